import { it } from 'vitest';
import { draft } from '../support/draft.js';

const step = (name, chi, p, c, bound = 1) => draft(name).step('feit', chi, { [p]: [1, bound] }, { class: c });

it('looks only at the block', () => step('A5', 3, 3, 3).isSharp());
it('gives the value', () => step('A5', 3, 3, 0, 4).isSharp());
it('gives no bound from a zero', () => step('A5', 3, 3, 1, 0).isSharp());
it('gives the content of an irrational value', () => step('Q8xC3', 13, 2, 2, 2).isSharp());
it('needs a p-regular class', () => step('Q12', 5, 3, 2).failsAtLast('3 divides the element order of the class'));
it("needs the block's values to be in K", () => step('A5', 4, 2, 3).failsAtLast('that is not in Q_2(χ)'));
it('needs a class', () => step('A5', 4, 2, 5).failsAtLast('class must be an integer from 0 to 4'));
