import { it } from 'vitest';
import { draft } from '../support/draft.js';

const step = (name, chi, p, c, exponent, multiplicity, degree) => draft(name)
  .step('induced-from-cyclic', chi, { [p]: [1, multiplicity * degree] }, { class: c, exponent, multiplicity, degree });

it.each([
  ['Q12', 5, 3, 3, 1, 1, 2], ['Q12', 4, 3, 3, 2, 1, 1], ['F21', 3, 7, 3, 1, 1, 3], ['F21', 3, 7, 3, 8, 1, 3],
  ['F21', 3, 7, 3, 6, 0, 3], ['F21', 3, 3, 1, 0, 1, 1], ['A5', 4, 5, 2, 1, 2, 2], ['A5', 4, 5, 0, 0, 5, 1],
])('bounds %s, character %i, at %i by class %i and exponent %i', (...row) => step(...row).isSharp());

it('needs the right multiplicity', () => step('F21', 3, 7, 3, 6, 1, 3).failsAtLast('multiplicity is 0, not 1'));
it('needs the right degree', () => step('Q12', 5, 3, 3, 1, 1, 1).failsAtLast('degree is 2, not 1'));
