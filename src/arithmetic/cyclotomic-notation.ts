import { SchurcertError } from '../errors.js';
import { Cyclotomic } from './cyclotomic.js';
import { lcm } from './integers.js';

/** Past this, one root of unity could take too many terms in the basis. */
export const MAX_CONDUCTOR = 1_000_000;

const TERM = /([+-]?)(?:(?:(\d+)\*)?E\((\d{1,7})\)(?:\^(\d{1,9}))?|(\d+))/y;

/** Reads a sum of terms `c`, `E(n)`, `E(n)^k` and `c*E(n)^k`, as GAP prints a cyclotomic integer. */
export function parseCyclotomic(text: string): Cyclotomic {
  if (/^-?\d+$/.test(text)) return Cyclotomic.integer(BigInt(text));
  const terms: { order: number; exponent: number; coefficient: bigint }[] = [];
  let n = 1;
  TERM.lastIndex = 0;
  do {
    const match = TERM.exec(text);
    const order = Number(match?.[3] ?? 1);
    if (match === null || order === 0 || (terms.length > 0 && match[1] === '')) {
      throw new SchurcertError('input', `${JSON.stringify(text.slice(0, 60))} is not a sum of terms like 2*E(5)^3`);
    }
    n = lcm(n, order);
    if (n > MAX_CONDUCTOR) throw new SchurcertError('limit', `a root of unity has order above ${MAX_CONDUCTOR}`);
    const size = BigInt(match[2] ?? match[5] ?? 1);
    terms.push({ order, exponent: Number(match[4] ?? 1) % order, coefficient: match[1] === '-' ? -size : size });
  } while (TERM.lastIndex < text.length);
  return Cyclotomic.sum(n, terms.map(({ order, exponent, coefficient }) => [exponent * (n / order), coefficient]));
}
