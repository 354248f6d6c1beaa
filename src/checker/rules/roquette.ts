import { coprimePart } from '../arithmetic/big-integers.js';
import { degreeOver, rootOfUnity } from '../arithmetic/galois.js';
import { reject } from '../rejection.js';
import { prime } from '../shape.js';
import { atMost } from '../steps/bounds.js';
import { at, type Rule } from '../steps/step.js';

/** Roquette: a character of a q-group has index 1 if q is odd or √−1 ∈ Q(χ). */
export const rule: Rule = {
  evidence: ['prime'],
  verify({ chi, evidence }) {
    const q = prime(evidence.prime, 'prime');
    if (coprimePart(chi.imageOrder(), q) !== 1n) reject(`|G/ker χ| is not a power of ${q}`);
    if (q === 2 && degreeOver('Q', chi, [rootOfUnity(4)]) !== 1) reject('the prime is 2, and √−1 is not in Q(χ)');
    return at('global', atMost(1));
  },
};
