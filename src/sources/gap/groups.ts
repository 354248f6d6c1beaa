import { SchurcertError } from '../../errors.js';
import { brief } from '../../stated/refusal.js';
import type { Generators, LibraryGroup } from '../../subjects/sources.js';
import type { Gap } from './session.js';

/** Permutations as GAP sends them. */
export interface SentGenerators {
  readonly degree: number;
  readonly generators: readonly (readonly number[])[];
}

export function received({ degree, generators }: SentGenerators): Generators {
  return { degree, generators: generators.map((images) => Uint16Array.from(images)) };
}

const FAMILIES: readonly LibraryGroup['family'][] =
  ['SmallGroup', 'TransitiveGroup', 'PrimitiveGroup', 'PerfectGroup', 'PcGroupCode'];

/** The order and number of a group in the small groups library. */
export type SmallGroupId = readonly [order: bigint, number: bigint];

export class GapGroups {
  private expected: readonly SmallGroupId[] = [];
  private readonly fetched = new Map<string, SentGenerators | null>();

  constructor(private readonly gap: Gap) {}

  /** Names the groups that are likely to be asked for next. It changes no answer. */
  expect(ids: readonly SmallGroupId[]): void {
    this.expected = ids;
    this.fetched.clear();
  }

  generators(group: LibraryGroup): Generators {
    const { family, parameters } = group;
    const name = `${family}(${parameters.map(brief).join(',')})`;
    if (!FAMILIES.includes(family) || parameters.length !== 2) {
      throw new SchurcertError('input', `${name} is not one of ${FAMILIES.join(', ')} with two integers`);
    }
    const sent = family === 'SmallGroup' ? this.smallGroup(name, parameters) : this.ask(name, group);
    if (sent === null) throw new SchurcertError('limit', `no action of ${name} on at most 65,535 points was found`);
    return received(sent);
  }

  /** On a shared core, GAP and the prover each slow down if they take turns for every group. So some come ahead. */
  private smallGroup(name: string, [order, number]: readonly bigint[]): SentGenerators | null {
    const known = this.fetched.get(`${order},${number}`);
    if (known !== undefined) return known;
    const ahead = this.expected.filter((id) => id[0] === order && id[1] > number).map((id) => id[1]);
    const [first, ...rest] = this.gap.ask<(SentGenerators | null)[]>(name, 'smallGroups', order, [number, ...ahead]);
    rest.forEach((sent, i) => this.fetched.set(`${order},${ahead[i]}`, sent));
    return first;
  }

  private ask(name: string, { family, parameters }: LibraryGroup): SentGenerators | null {
    try {
      return this.gap.ask(name, family, ...parameters);
    } catch (error) {
      // GAP has no test of a code but to try it.
      const isGapError = error instanceof SchurcertError && error.message.includes('Error, ');
      if (family !== 'PcGroupCode' || !isGapError) throw error;
      throw new SchurcertError('input', `that is not the code of a group of that order, since ${error.message}`);
    }
  }
}
