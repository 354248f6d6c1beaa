import { it } from 'vitest';
import { draft } from '../support/draft.js';

/** SL(2,3), with the index at 2 of its subgroup Q8. */
const start = () => draft('SL(2,3)').subgroup('SL(2,3)>1')
  .step('two-group', 4, { 2: [2, 2] }, { indicator: -1 }, { on: 'SL(2,3)>1' });
const step = (from, chi, bounds, character = 4, multiplicity = 1, on = undefined) =>
  from.step('maximal-descent', chi, bounds, { character, multiplicity }, { on, links: [0] });

it('lifts the index at 2', () => step(start(), 3, { 2: [2, 2] }).isSharp());
it('gives nothing at 3', () => step(start(), 3, { 3: [1, 1] }).failsAtLast('gives no bounds at 3'));
it('needs the right multiplicity', () => step(start(), 6, { 2: [2, 0] }).failsAtLast('multiplicity is 0, not 1'));
it('needs it to be odd', () => step(start(), 6, { 2: [2, 0] }, 4, 0).failsAtLast('2 divides the multiplicity'));
it('needs an odd degree', () => {
  step(draft('Q8').subgroup('Q8>1'), 4, { 2: [1, 0] }, 2).failsAtLast('2 divides the degree');
});
it('goes up only', () => step(start(), 4, { 2: [1, 0] }, 3, 1, 'SL(2,3)>1').failsAtLast('must be the link\'s "to"'));
