import { bigPart, divides } from '../arithmetic/big-integers.js';
import { times } from '../arithmetic/cyclotomic.js';
import { degreeOver } from '../arithmetic/galois.js';
import { at, type Rule } from '../steps/step.js';
import { innerProduct } from '../tables/inner-products.js';
import type { Character } from '../tables/table.js';

/** The Brauer class of a product αβ is the product of the classes of α and β. */
export const rule: Rule = {
  evidence: ['left', 'right', 'multiplicity', 'degree'],
  verify(step) {
    const { table, chi } = step;
    const p = step.onlyPrime();
    const [alpha, beta] = [step.readCharacter('left'), step.readCharacter('right')];
    const stays = (factor: Character): boolean =>
      step.smallIndex(p, factor) === 2n && degreeOver(p, factor, [chi, alpha, beta]) % 2 === 1;
    const e = stays(alpha) === stays(beta) ? 1n : 2n;
    const product = alpha.values.map((value, c) => times(value, beta.values[c]));
    const n = step.confirm('multiplicity', innerProduct(table, product, chi.values));
    const d = BigInt(step.confirm('degree', degreeOver(p, chi, [alpha, beta])));
    return at(p, { lower: e === 2n && !divides(2, n) ? 2n * bigPart(d, 2) : 1n, upper: n * d * e });
  },
};
