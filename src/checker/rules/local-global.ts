import { atMost, lcmOf, placesOf } from '../steps/bounds.js';
import type { Rule } from '../steps/step.js';

/** Brauer, Hasse, Noether and Albert: the index is the lcm of the local indices. */
export const rule: Rule = {
  verify: (step) => (place) => {
    if (place === 'field') return undefined;
    if (place === 'global') return lcmOf(placesOf(step.table).map((local) => step.known(local)));
    return atMost(step.known('global').upper);
  },
};
