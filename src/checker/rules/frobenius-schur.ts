import { exactly } from '../steps/bounds.js';
import { at, type Rule } from '../steps/step.js';
import { indicator } from '../tables/inner-products.js';

/** Frobenius and Schur: the index over R is 2 exactly when the indicator is −1. */
export const rule: Rule = {
  evidence: ['indicator'],
  verify: (step) => at('inf', exactly(step.confirm('indicator', indicator(step.chi)) === -1 ? 2 : 1)),
};
