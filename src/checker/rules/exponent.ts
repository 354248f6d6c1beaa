import { atMost } from '../steps/bounds.js';
import { at, type Rule } from '../steps/step.js';

/** Fein and Yamada: the index divides the exponent of G. */
export const rule: Rule = {
  verify: ({ table }) => at('global', atMost(table.exponent)),
};
