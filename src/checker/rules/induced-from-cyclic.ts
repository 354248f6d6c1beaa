import { degreeOver, rootOfUnity } from '../arithmetic/galois.js';
import { whole } from '../shape.js';
import { atMost } from '../steps/bounds.js';
import { at, type Rule } from '../steps/step.js';
import { cyclicMultiplicity } from '../tables/inner-products.js';

/** A character induced from a linear character λ is realised over K(λ), so m_p divides ⟨λ^G, χ⟩·[K(λ):K]. */
export const rule: Rule = {
  evidence: ['class', 'exponent', 'multiplicity', 'degree'],
  verify(step) {
    const { table, chi } = step;
    const p = step.onlyPrime();
    const c = step.readClass('class');
    const j = whole(step.evidence.exponent, 'exponent');
    const n = step.confirm('multiplicity', cyclicMultiplicity(chi, c, j));
    const d = step.confirm('degree', degreeOver(p, chi, [rootOfUnity(table.orders[c], j)]));
    return at(p, atMost(n * BigInt(d)));
  },
};
