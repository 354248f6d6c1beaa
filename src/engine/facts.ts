import { bigGcd, bigLcm, divides } from '../arithmetic/big-integers.js';
import { SchurcertError } from '../errors.js';
import type { Subject } from '../subjects/subject.js';
import type { Bound, Claim, Fact, Place, Step } from './rule.js';
import type { Proofs } from './trim.js';

const ONE: Bound = { value: 1n, support: [] };
const UNKNOWN: Fact = { lower: ONE, upper: { value: 0n, support: [] } };
/** At a prime that does not divide the group's order. */
const UNRAMIFIED: Fact = { lower: ONE, upper: ONE };

export function isDecided(fact: Fact): boolean {
  return fact.lower.value === fact.upper.value;
}

/** The bound with a claim added, less the older claims that it makes needless. */
function tighten(bound: Bound, side: 'lower' | 'upper', step: Step, claim: Claim): Bound {
  if (claim[side] === bound.value) return bound;
  const combine = side === 'lower' ? bigLcm : bigGcd;
  const value = combine(bound.value, claim[side]!);
  if (value === bound.value) return bound;
  if (value === claim[side]) return { value, support: [{ step, claim }] };
  let support = [...bound.support, { step, claim }];
  for (const old of bound.support) {
    const rest = support.filter((entry) => entry !== old);
    if (rest.map((entry) => entry.claim[side]!).reduce(combine) === value) support = rest;
  }
  return { value, support };
}

/** What is known of one Galois class of characters. Facts only tighten. */
export class Facts {
  /** The serial numbers of the first and the last step that changed a fact. */
  startedAt = -1;
  changedAt = -1;
  /** By `slot`. */
  private readonly known: Fact[] = [];
  /** The cheapest rules give these, so an argument has them anyway. */
  private readonly firstUpper: Bound[] = [];
  private readonly primes: readonly number[];

  constructor(
    readonly subject: Subject,
    readonly character: number,
  ) {
    this.primes = subject.table.primes;
    for (let i = 0; i < this.primes.length + 3; i++) {
      this.known.push(UNKNOWN);
      this.firstUpper.push(UNKNOWN.upper);
    }
    this.known.push(UNRAMIFIED);
  }

  at(place: Place): Fact {
    return this.known[this.slot(place)];
  }

  /** Whether the index is decided over Q and at every place, and if asked over the field. */
  isClosed(hasField: boolean): boolean {
    for (let i = hasField ? 0 : 1; i < this.known.length; i++) if (!isDecided(this.known[i])) return false;
    return true;
  }

  /** Those that rest on some step. */
  bounds(): Bound[] {
    const bounds: Bound[] = [];
    for (const { lower, upper } of this.known) {
      if (lower.support.length > 0) bounds.push(lower);
      if (upper.support.length > 0) bounds.push(upper);
    }
    return bounds;
  }

  /** The upper bounds that these steps prove afresh, with the help of the first bound at the same place at most. */
  proofsBy(steps: readonly Step[]): Proofs {
    const proofs = new Map<Bound, Bound['support']>();
    for (const step of steps) {
      const [claim] = step.claims;
      const [first, { upper }] = [this.firstUpper[this.slot(claim.place)], this.at(claim.place)];
      const { value, support } = tighten(first === upper ? UNKNOWN.upper : first, 'upper', step, claim);
      if (value === upper.value) proofs.set(upper, support);
    }
    return proofs;
  }

  improves({ place, lower, upper }: Claim): boolean {
    const fact = this.at(place);
    return (
      (lower !== undefined && !divides(lower, fact.lower.value)) ||
      (upper !== undefined && !divides(fact.upper.value, upper))
    );
  }

  /** Returns whether the step told anything new. */
  record(step: Step): boolean {
    for (const claim of step.claims) {
      const slot = this.slot(claim.place);
      const old = this.known[slot];
      const lower = claim.lower === undefined ? old.lower : tighten(old.lower, 'lower', step, claim);
      const upper = claim.upper === undefined ? old.upper : tighten(old.upper, 'upper', step, claim);
      if (lower === old.lower && upper === old.upper) continue;
      if (!divides(lower.value, upper.value)) throw this.contradiction(claim.place, { lower, upper });
      this.known[slot] = { lower, upper };
      if (old.upper.value === 0n) this.firstUpper[slot] = upper;
      if (this.startedAt < 0) this.startedAt = step.serial;
      this.changedAt = step.serial;
    }
    return this.changedAt === step.serial;
  }

  /** All primes that do not divide the order share the last. */
  private slot(place: Place): number {
    if (typeof place !== 'number') return place === 'global' ? 1 : place === 'inf' ? 2 : 0;
    let i = 0;
    while (i < this.primes.length && this.primes[i] !== place) i++;
    return 3 + i;
  }

  private contradiction(place: Place, { lower, upper }: Fact): SchurcertError {
    const rules = (bound: Bound): string => bound.support.map(({ step }) => step.rule).join(' and ') || 'definition';
    return new SchurcertError(
      'contradiction',
      `two steps contradict each other on character ${this.character + 1} of ${this.subject.name}: ` +
        `its index at ${place} is a multiple of ${lower.value} by ${rules(lower)}, ` +
        `but divides ${upper.value} by ${rules(upper)}`,
    );
  }
}
