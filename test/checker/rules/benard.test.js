import { it } from 'vitest';
import { draft } from '../support/draft.js';

const step = (name, chi, p, m, defect, c, character = chi) =>
  draft(name).step('benard', chi, { [p]: [m, m] }, { defect, class: c, character });

it.each([
  ['Q12', 5, 3, 2, 1, 2], ['Q12', 4, 3, 1, 1, 2], ['7:9', 11, 7, 3, 1, 3], ['Q36', 9, 3, 2, 2, 6],
  ['5:16', 18, 5, 4, 1, 4], ['A5', 3, 2, 1, 0, 0], ['Q12', 5, 3, 2, 1, 5],
])('decides %s, character %i, at %i', (...row) => step(...row).isSharp());

it('takes any witness in the block', () => step('Q12', 5, 3, 2, 1, 2, 2).isSharp());
it('needs the right defect', () => step('Q12', 5, 3, 2, 2, 2).failsAtLast('defect is 1, not 2'));
it("takes the block's defect, not χ's", () => step('Q8', 4, 2, 1, 2, 2, 0).failsAtLast('defect is 3, not 2'));
it('needs a witness in the block', () => step('Q12', 5, 3, 2, 1, 2, 0).failsAtLast('character 1 is not in the block'));
it('needs an element of full order', () => step('Q8', 4, 2, 1, 3, 2, 0).failsAtLast('does not have 2-part 8'));
it('needs a value that is not 0', () => {
  step('GL(2,3)>3', 4, 2, 1, 1, 2).failsAtLast('character 5 is zero on the class');
});
