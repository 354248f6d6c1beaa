import { bigPart, coprimePart, divides } from '../arithmetic/big-integers.js';
import { reject } from '../rejection.js';
import { prime } from '../shape.js';
import { atMost } from '../steps/bounds.js';
import { at, type Rule } from '../steps/step.js';

/** Unger 2.2 (7): q does not divide the index if the Sylow q-subgroups are elementary abelian. */
export const rule: Rule = {
  evidence: ['prime'],
  verify({ table, chi, evidence }) {
    const q = prime(evidence.prime, 'prime');
    const square = BigInt(q) ** 2n;
    if (divides(square, table.exponent)) reject(`an element order is divisible by ${square}`);
    if (q !== 2 && bigPart(table.order, q) > square) reject(`a Sylow ${q}-subgroup has order above ${square}`);
    return at('global', atMost(coprimePart(chi.degree, q)));
  },
};
