import { it } from 'vitest';
import { draft } from '../support/draft.js';

const square = (start, chi, character, kind, multiplicity, degree = 1, p = 2) =>
  start.step('square', chi, { [p]: [1, multiplicity * degree] }, { character, kind, multiplicity, degree });
const bounded = (name, alpha) => draft(name).step('witt', alpha, { 2: [1, 2] });

it.each([
  ['Q8', 0, 4, 'exterior', 1], ['Q8', 0, 4, 'symmetric', 0], ['Q8', 1, 4, 'symmetric', 1], ['Q8', 1, 4, 'exterior', 0],
  ['SL(2,5)', 0, 1, 'exterior', 1, 2], ['A5', 4, 4, 'symmetric', 2],
])('bounds %s, character %i, in a square of character %i: %s', (name, chi, alpha, ...rest) => {
  square(bounded(name, alpha), chi, alpha, ...rest).isSharp();
});

it('needs the index of α to divide 2', () => {
  square(draft('Q8'), 0, 4, 'exterior', 1).failsAtLast('the index of character 5 is not known to divide 2');
  square(draft('F21').step('witt', 3, { 7: [1, 6] }), 4, 3, 'exterior', 1, 1, 7).failsAtLast('not known to divide 2');
});

it('needs the right evidence', () => {
  square(bounded('Q8', 4), 4, 4, 'symmetric', 1).failsAtLast('multiplicity is 0, not 1');
  square(bounded('SL(2,5)', 1), 0, 1, 'exterior', 1).failsAtLast('degree is 2, not 1');
  square(bounded('Q8', 4), 0, 4, 'round', 1).failsAtLast('kind must be one of: symmetric, exterior');
});
