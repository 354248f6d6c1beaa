import { prime } from '../shape.js';
import { brauerWitt } from '../steps/reductions.js';
import type { Rule } from '../steps/step.js';

/** Brauer (Unger 3.2): the q-part of a local index, from a character of a subgroup. */
export const rule: Rule = {
  evidence: ['prime', 'character', 'multiplicity'],
  links: ['subgroup'],
  verify: (step) => brauerWitt(step, prime(step.evidence.prime, 'prime')),
};
