import { parse } from '../../generated/grammar.js';
import { pastLimit, type Budget } from '../limits.js';
import { at, quote, Refusal, refuse } from '../refusal.js';
import type { Expression, Statement } from './tree.js';

interface Bounds {
  readonly limits: { readonly maxDepth: number };
  readonly spend: Budget;
}

function run(text: string, base: number, { limits: { maxDepth }, spend }: Bounds, options: object): unknown {
  const fail = (message: string, offset: number, sayWhatIsThere = false): never => {
    const found = /^(\w+|\S)/u.exec(text.slice(offset - base, offset - base + 50).trimStart())?.[0];
    const ending = found === undefined ? ', but the text ends here' : `, but found ${quote(found)}`;
    return refuse(sayWhatIsThere ? message + ending : message, offset);
  };
  const tooDeep = (offset: number): never => {
    throw new Refusal(pastLimit(`brackets are nested more than ${maxDepth} deep`, 'maxDepth'), offset);
  };
  const spendAt = (steps: number, offset: number): void => at(offset, () => spend(steps));
  // The text outside all brackets is the first level.
  return parse(text, { base, fail, tooDeep, spend: spendAt, maxDepth: maxDepth + 1, ...options });
}

/** `base` is where the text starts in the whole, if it is the content of a string. */
export function parseStatements(text: string, base: number, bounds: Bounds): Statement[] {
  return run(text, base, bounds, {}) as Statement[];
}

export function parseRelations(text: string, base: number, bounds: Bounds, letters: readonly string[]): Expression[] {
  return run(text, base, bounds, { startRule: 'RelationsOnly', letters }) as Expression[];
}
