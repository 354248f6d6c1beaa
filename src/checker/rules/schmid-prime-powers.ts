import { divides } from '../arithmetic/big-integers.js';
import { spend } from '../limits.js';
import { atMost } from '../steps/bounds.js';
import { at, type Rule } from '../steps/step.js';

/** Schmid: if q^a > 2 divides the index, some prime p ≡ 1 modulo q^a has an element of order p·q^a. */
export const rule: Rule = {
  verify({ table, chi }) {
    const orders = new Set(table.orders);
    const isPossible = (power: number): boolean =>
      power === 2 || table.primes.some((p) => p % power === 1 && orders.has(p * power));
    spend(50 * (table.orders.length + table.primes.length ** 2));
    let bound = 1n;
    for (const q of table.primes.filter((q) => divides(q, chi.degree))) {
      for (let power = q; isPossible(power); power *= q) bound *= BigInt(q);
    }
    return at('global', atMost(bound));
  },
};
