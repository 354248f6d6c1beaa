import { coprimePart, divides } from '../arithmetic/big-integers.js';
import { degreeOver, rootOfUnity } from '../arithmetic/galois.js';
import { gcd, part, unitOrder, unitSpan } from '../arithmetic/integers.js';
import { reject } from '../rejection.js';
import { prime, whole } from '../shape.js';
import { atMost } from '../steps/bounds.js';
import { at, type Rule } from '../steps/step.js';
import { cyclicMultiplicity } from '../tables/inner-products.js';

/** Unger §6.1: Brauer's lemma, for a p′-subgroup ⟨x⟩.⟨a⟩ that the power maps show. */
export const rule: Rule = {
  evidence: ['prime', 'class', 'exponent', 'multiplicity', 'power'],
  verify(step) {
    const { table, chi, evidence } = step;
    const p = step.onlyPrime();
    const q = prime(evidence.prime, 'prime');
    const c = step.readClass('class');
    const n = table.orders[c];
    const j = whole(evidence.exponent, 'exponent');
    const a = whole(evidence.power, 'power') % n;
    if (q === p) reject('the prime must differ from the place');
    if (n % p === 0) reject(`${p} divides the element order of the class`);
    if (!unitSpan([p], n).has(a)) reject(`power is not a power of ${p} modulo ${n}`);
    const order = part(degreeOver(p, chi, [rootOfUnity(n)]), q);
    if (unitOrder(a, n) !== order) reject(`power does not have order ${order} modulo ${n}`);
    if (table.power(c, a) !== c) reject('the class does not contain that power of its elements');
    const centraliser = table.order / table.sizes[c];
    if (divides(q, centraliser / BigInt(n))) reject(`${q} divides the index of ⟨x⟩ in its centraliser`);
    if (gcd(j, n) !== 1) reject(`exponent is not prime to ${n}`);
    const multiplicity = step.confirm('multiplicity', cyclicMultiplicity(chi, c, j));
    if (divides(q, multiplicity)) reject(`${q} divides the multiplicity`);
    return at(p, atMost(coprimePart(chi.degree, q)));
  },
};
