import { divides } from '../arithmetic/big-integers.js';
import { atMost } from '../steps/bounds.js';
import { at, type Rule } from '../steps/step.js';

/** Solomon: the index divides φ(2p₁…p_t), for the primes that divide |G/ker χ|. */
export const rule: Rule = {
  verify({ table, chi }) {
    const order = chi.imageOrder();
    const factors = table.primes.filter((p) => divides(p, order)).map((p) => BigInt(p === 2 ? 2 : p - 1));
    return at('global', atMost(factors.reduce((a, b) => a * b, 1n)));
  },
};
