import { coprimePart, divides } from '../arithmetic/big-integers.js';
import { degree, isReal } from '../arithmetic/galois.js';
import { reject } from '../rejection.js';
import { atMost, type Place, placesOf } from '../steps/bounds.js';
import { at, type Rule } from '../steps/step.js';
import type { Character } from '../tables/table.js';

/** The number of places of Q(χ) over a prime, or of real places. */
function placesOver(chi: Character, place: number | 'inf'): number {
  if (place === 'inf') return isReal(chi) ? chi.family.length : 0;
  return chi.family.length / degree(place, [chi]);
}

/** Hasse: if no local index is divisible by 4, Q(χ) has an even number of places with even index. */
export const rule: Rule = {
  evidence: ['places', 'others'],
  verify(step) {
    const { table, chi } = step;
    const p = step.onlyPrime();
    const allowsFour = (place: Place): boolean => divides(4, step.known(place).upper);
    if (allowsFour('global') && table.primes.some(allowsFour)) reject('a local index may be divisible by 4');
    if (step.confirm('places', placesOver(chi, p)) % 2 === 0) reject(`the number of places over ${p} is even`);
    let others = 0;
    for (const place of placesOf(table)) {
      if (place === p || placesOver(chi, place) % 2 === 0) continue;
      const { lower, upper } = step.known(place);
      if (divides(2, lower)) others++;
      else if (divides(2, upper)) reject(`it is not known whether the index at ${place} is even`);
    }
    step.confirm('others', others);
    return at(p, others % 2 === 1 ? { lower: 2n, upper: 0n } : atMost(coprimePart(chi.degree, 2)));
  },
};
