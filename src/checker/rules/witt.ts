import { degreeOver, rootOfUnity } from '../arithmetic/galois.js';
import { atMost } from '../steps/bounds.js';
import { atPrimes, type Rule } from '../steps/step.js';

/** Witt: m_p divides p − 1 for odd p. And m_2 divides 2, and is 1 if √−1 ∈ Q_2(χ). */
export const rule: Rule = {
  verify: ({ chi }) => atPrimes((p) => atMost(p === 2 ? degreeOver(2, chi, [rootOfUnity(4)]) : p - 1)),
};
