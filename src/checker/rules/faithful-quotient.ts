import { reject } from '../rejection.js';
import { linkedCharacter, throughQuotient } from '../steps/reductions.js';
import type { Rule } from '../steps/step.js';

/** Unger 3.5: χ has the indices of the faithful character of G/ker χ that it comes from. */
export const rule: Rule = {
  evidence: ['character'],
  links: ['quotient'],
  verify(step) {
    const eta = linkedCharacter(step, 'from');
    if (!eta.isFaithful()) reject("the quotient's character is not faithful");
    return throughQuotient(step, eta);
  },
};
