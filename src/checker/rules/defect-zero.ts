import { divides } from '../arithmetic/big-integers.js';
import { atMost } from '../steps/bounds.js';
import { atPrimes, type Rule } from '../steps/step.js';

/** Brauer: m_p = 1 if χ has p-defect zero. */
export const rule: Rule = {
  verify: ({ table, chi }) => atPrimes((p) => (divides(p, table.order / chi.degree) ? undefined : atMost(1))),
};
