import { brauerWitt } from '../steps/reductions.js';
import type { Rule } from '../steps/step.js';

/** Unger §5: Brauer's lemma with q = 2, at the place 2. */
export const rule: Rule = {
  evidence: ['character', 'multiplicity'],
  links: ['subgroup'],
  verify(step) {
    const gives = brauerWitt(step, 2);
    return (place) => (place === 2 ? gives(place) : undefined);
  },
};
