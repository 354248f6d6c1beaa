import { degreeOver, rootOfUnity } from '../arithmetic/galois.js';
import { primesOf } from '../arithmetic/integers.js';
import { atMost } from '../steps/bounds.js';
import { at, type Rule } from '../steps/step.js';

/** Benard and Schacher: Q(χ) contains a root of unity whose order is the index. */
export const rule: Rule = {
  evidence: ['roots'],
  verify(step) {
    const { chi } = step;
    let roots = 1;
    for (const p of primesOf(2 * chi.conductor)) {
      for (let q = p; (2 * chi.conductor) % q === 0 && degreeOver('Q', chi, [rootOfUnity(q)]) === 1; q *= p) roots *= p;
    }
    return at('global', atMost(step.confirm('roots', roots)));
  },
};
