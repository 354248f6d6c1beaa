import { it } from 'vitest';
import { draft } from '../support/draft.js';

const step = (name, chi, p, evidence, bound = 1) =>
  draft(name)
    .step('cyclic-power-map', chi, { [p]: [1, bound] }, { prime: 2, exponent: 1, multiplicity: 1, ...evidence });

it('removes q from the degree', () => step('A5', 3, 5, { class: 2, power: 2 }).isSharp());
it('works over K', () => step('A5', 1, 3, { class: 3, power: 4 }, 3).isSharp());
it('reads the power modulo n', () => step('A5', 3, 5, { class: 2, power: 5 }).isSharp());
it('takes the q-part of the degree', () => step('A5', 3, 5, { prime: 3, class: 2, power: 1 }, 4).isSharp());

it.each([
  ['prime is 4, which is not prime', 'A5', 3, 5, { prime: 4, class: 2, power: 1 }],
  ['the prime must differ from the place', 'Q8', 4, 2, { class: 2, power: 3 }],
  ['the prime must differ from the place', 'S3', 2, 2, { class: 2, power: 2 }],
  ['3 divides the element order of the class', 'Q12', 5, 3, { prime: 5, class: 5, power: 1 }],
  ['power is not a power of 3 modulo 8', '2.S4', 7, 3, { class: 6, power: 7 }],
  ['power does not have order 2 modulo 8', '2.S4', 7, 3, { class: 6, power: 1 }],
  ['the class does not contain that power', '2.S4', 7, 3, { class: 6, power: 3 }],
  ['2 divides the index of ⟨x⟩ in its centraliser', 'S4', 3, 3, { class: 2, power: 1 }],
  ['exponent is not prime to 5', 'A5', 1, 3, { class: 3, power: 4, exponent: 0 }],
  ['multiplicity is 2, not 1', 'A5', 4, 5, { class: 2, power: 2 }],
  ['2 divides the multiplicity', 'A5', 4, 5, { class: 2, power: 2, multiplicity: 2 }],
])('rejects: %s', (reason, ...row) => step(...row).failsAtLast(reason));
