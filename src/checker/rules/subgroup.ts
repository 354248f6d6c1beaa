import { bigPart, divides } from '../arithmetic/big-integers.js';
import { primesOf } from '../arithmetic/integers.js';
import { reject } from '../rejection.js';
import { whole } from '../shape.js';
import { linkedCharacter, multiplicity, overCompositum } from '../steps/reductions.js';
import { atPrimes, type Rule } from '../steps/step.js';

/** Over K(η), the Brauer classes of χ and η differ by a class whose order divides their multiplicity. */
export const rule: Rule = {
  evidence: ['character', 'multiplicity'],
  links: ['subgroup'],
  verify(step) {
    const eta = linkedCharacter(step);
    const n = step.confirm('multiplicity', multiplicity(step, eta));
    if (n === 0n) reject('the multiplicity is 0');
    return atPrimes((p) => {
      const { d, lower, upper } = overCompositum(step, eta, p);
      const primes = primesOf(whole(Number(lower), 'a lower bound')).filter((q) => !divides(q, n));
      return { lower: primes.reduce((product, q) => product * bigPart(lower * d, q), 1n), upper: n * d * upper };
    });
  },
};
