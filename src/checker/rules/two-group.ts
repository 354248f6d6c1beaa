import { coprimePart } from '../arithmetic/big-integers.js';
import { reject } from '../rejection.js';
import { exactly } from '../steps/bounds.js';
import { atPrimes, type Rule } from '../steps/step.js';
import { indicator } from '../tables/inner-products.js';

/** Yamada: for a character of a 2-group, m_2 = 2 exactly when it is rational with indicator −1. */
export const rule: Rule = {
  evidence: ['indicator'],
  verify(step) {
    const { chi } = step;
    if (coprimePart(chi.imageOrder(), 2) !== 1n) reject('|G/ker χ| is not a power of 2');
    const isQuaternionic = step.confirm('indicator', indicator(chi)) === -1 && chi.conductor === 1;
    return atPrimes((p) => exactly(p === 2 && isQuaternionic ? 2 : 1));
  },
};
