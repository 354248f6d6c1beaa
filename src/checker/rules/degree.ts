import { atMost } from '../steps/bounds.js';
import { at, type Rule } from '../steps/step.js';

/** Schur: the index divides the degree. */
export const rule: Rule = {
  verify: ({ chi }) => at('global', atMost(chi.degree)),
};
