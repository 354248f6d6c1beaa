import { divides } from '../arithmetic/big-integers.js';
import { times } from '../arithmetic/cyclotomic.js';
import { degreeOver } from '../arithmetic/galois.js';
import { reject } from '../rejection.js';
import { oneOf } from '../shape.js';
import { atMost } from '../steps/bounds.js';
import { at, type Rule } from '../steps/step.js';
import { innerProduct, onSquares } from '../tables/inner-products.js';

/** If the index of α divides 2, its symmetric and exterior squares are realised over its field. */
export const rule: Rule = {
  evidence: ['character', 'kind', 'multiplicity', 'degree'],
  verify(step) {
    const { table, chi } = step;
    const p = step.onlyPrime();
    const alpha = step.readCharacter('character');
    const sign = oneOf(step.evidence.kind, 'kind', ['symmetric', 'exterior']) === 'symmetric' ? 1n : -1n;
    const { upper } = step.known(p, alpha);
    if (!divides(upper, 2)) reject(`the index of character ${alpha.id + 1} is not known to divide 2`);
    const twice = innerProduct(table, alpha.values.map((value) => times(value, value)), chi.values)
      + sign * innerProduct(table, onSquares(alpha), chi.values);
    if (!divides(2, twice)) reject('the multiplicity in the square is not an integer');
    const n = step.confirm('multiplicity', twice / 2n);
    return at(p, atMost(n * BigInt(step.confirm('degree', degreeOver(p, chi, [alpha])))));
  },
};
