import { it } from 'vitest';
import { draft } from '../support/draft.js';

const step = (chi, bound, ...terms) => draft('Q12')
  .step('projective', chi, { 3: [1, bound] }, {
    terms: terms.map(([character, coefficient]) => ({ character, coefficient })),
  });

it("gives χ's coefficient", () => step(5, 2, [2, 1], [3, 1], [5, 2]).isSharp());
it('allows a virtual character', () => step(4, 3, [0, -3], [4, '-3']).isSharp());
it('works over K', () => step(2, 1, [2, 1], [5, 1]).isSharp());
it('gives no bound if χ is absent', () => step(5, 0, [0, 1], [4, 1]).isSharp());
it('needs zeros on the p-singular classes', () => step(5, 1, [5, 1]).failsAtLast('the sum is not zero on class 3'));
it('needs values in K', () => step(5, 1, [2, 1], [5, 1]).failsAtLast('a value that is not in Q_3(χ)'));

it('needs each character once, in order', () => {
  step(5, 1, [2, 1], [3, 1], [5, 1], [5, 1]).failsAtLast('in increasing order');
  step(5, 2, [3, 1], [2, 1], [5, 2]).failsAtLast('in increasing order');
});
