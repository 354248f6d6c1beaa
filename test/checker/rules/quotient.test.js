import { it } from 'vitest';
import { draft } from '../support/draft.js';

const all = { global: [1, 2], inf: [1, 1], 3: [1, 2] };
const known = (on, chi) => draft('Q12').quotient('Q12/Z')
  .step('degree', chi, { global: [1, 2] }, {}, { on })
  .step('frobenius-schur', chi, { inf: [1, 1] }, { indicator: 1 }, { on })
  .step('witt', chi, { 3: [1, 2] }, {}, { on });
const step = (start, on, chi, character, bounds = all) =>
  start.step('quotient', chi, bounds, { character }, { on, links: [0] });

it('passes bounds up', () => step(known('Q12/Z', 2), 'Q12', 4, 2).isSharp());
it('passes bounds down', () => step(known('Q12', 4), 'Q12/Z', 2, 4).isSharp());

it("gives 1 at a prime that does not divide the quotient's order", () => {
  step(draft('F21').link('quotient', 'F21', 'C3', [0, 1, 2, 0, 0]).state('C3'), 'F21', 1, 1, { 7: [1, 1] }).isSharp(2);
});

it('needs the characters to agree', () => {
  step(known('Q12/Z', 2), 'Q12', 5, 2).failsAtLast("the quotient's character does not inflate to the group's");
  step(known('Q12', 4), 'Q12/Z', 2, 5).failsAtLast("the quotient's character does not inflate to the group's");
});

it('needs the subject to be at an end', () => {
  step(known('Q12', 4), 'S3', 2, 4).failsAtLast('at neither end of the link');
});

it('needs a quotient link', () => {
  step(draft('Q12').subgroup('Q12>1'), 'Q12', 0, 0).failsAtLast('link 1 must have kind quotient');
});

it('gives nothing over the field', () => {
  step(known('Q12/Z', 2), 'Q12', 4, 2, { field: [1, 0] }).failsAtLast('gives no bounds at field');
});
