import { linkedCharacter, throughQuotient } from '../steps/reductions.js';
import type { Rule } from '../steps/step.js';

/** Unger 3.5: a character of a quotient has the indices of its inflation. */
export const rule: Rule = {
  evidence: ['character'],
  links: ['quotient'],
  verify: (step) => throughQuotient(step, linkedCharacter(step)),
};
