import { it } from 'vitest';
import { draft } from '../support/draft.js';

/** SL(2,3), with the index at 2 of its subgroup Q8. */
const start = () => draft('SL(2,3)').subgroup('SL(2,3)>1')
  .step('two-group', 4, { 2: [2, 2] }, { indicator: -1 }, { on: 'SL(2,3)>1' });
const step = (from, chi, bounds, evidence, on) =>
  from.step('brauer-witt', chi, bounds, { prime: 2, character: 4, multiplicity: 1, ...evidence }, { on, links: [0] });

it('lifts the q-part of an index', () => step(start(), 3, { 2: [2, 2], 3: [1, 1] }).isSharp());
it('extends the field of η', () => step(start(), 4, { 2: [1, 1] }).isSharp());
it('leaves the rest of the degree', () => step(start(), 6, { 3: [1, 3] }, { character: 1 }).isSharp());
it('lifts only the q-part', () => step(start(), 3, { 2: [1, 2] }, { prime: 3 }).isSharp());
it('gives no upper bound without one', () => step(start(), 6, { 2: [1, 0] }, { character: 1 }).isSharp());
it('gives nothing at ∞', () => step(start(), 3, { inf: [1, 0] }).failsAtLast('gives no bounds at inf'));

it.each([
  ['prime is 4, which is not prime', { prime: 4 }],
  ['multiplicity is 0, not 1', { character: 0 }],
  ['2 divides the multiplicity', { character: 0, multiplicity: 0 }],
])('rejects: %s', (reason, evidence) => step(start(), 3, { 3: [1, 1] }, evidence).failsAtLast(reason));

it('needs q not to divide [K(η):K]', () => {
  step(draft('Q12').subgroup('Q12>2'), 5, { 3: [1, 1] }, { character: 2 })
    .failsAtLast('2 divides the degree of Q_3(χ,η) over Q_3(χ)');
});

it('goes up only', () => {
  step(start(), 4, { 2: [1, 0] }, { character: 3 }, 'SL(2,3)>1').failsAtLast('must be the link\'s "to"');
});
