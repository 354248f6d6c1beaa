import { atMost } from '../steps/bounds.js';
import { at, type Rule } from '../steps/step.js';

/** Feit: the index divides |G|/χ(1). */
export const rule: Rule = {
  verify: ({ table, chi }) => at('global', atMost(table.order / chi.degree)),
};
