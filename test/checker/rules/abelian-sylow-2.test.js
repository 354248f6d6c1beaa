import { it } from 'vitest';
import { draft } from '../support/draft.js';

const step = (name, chi, place = 2) => draft(name).step('abelian-sylow-2', chi, { [place]: [1, 1] });

it('holds when the 2-elements have classes of odd size', () => step('Q12', 5).isSharp());
it('needs that', () => step('Q8', 4).failsAtLast('class 3 consists of 2-elements, and has even size'));
it('gives nothing at 3', () => step('Q12', 5, 3).failsAtLast('gives no bounds at 3'));
