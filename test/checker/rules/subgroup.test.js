import { it } from 'vitest';
import { draft } from '../support/draft.js';

const step = (start, chi, bounds, character, multiplicity = 1, on = undefined) =>
  start.step('subgroup', chi, bounds, { character, multiplicity }, { on, links: [0] });
const withQ8 = (name, map) => draft(name).state('Q8').link('subgroup', 'Q8', name, map)
  .step('two-group', 4, { 2: [2, 2] }, { indicator: -1 }, { on: 'Q8' });
const tetrahedral = () => withQ8('SL(2,3)', [0, 1, 4, 4, 4]);

it('passes an index up', () => step(tetrahedral(), 3, { 2: [2, 2], 3: [1, 1] }, 4).isSharp(2));
it('extends the field of η', () => step(tetrahedral(), 4, { 2: [1, 1] }, 4).isSharp(2));
it('loses the primes of n', () => step(withQ8('2.S4', [0, 1, 3, 3, 3]), 7, { 2: [1, 4] }, 4, 2).isSharp(2));
it('multiplies by d', () => step(draft('Q12').subgroup('Q12>2'), 5, { 3: [1, 2] }, 2).isSharp());

it('passes an index down', () => {
  const start = step(withQ8('Q8xC7', [0, 1, 2, 3, 4]), 29, { 2: [2, 2] }, 4);
  step(start, 4, { 2: [2, 6] }, 29, 1, 'Q8').isSharp(2);
});

it('needs the right multiplicity', () => {
  step(tetrahedral(), 6, { 2: [2, 2] }, 4).failsAtLast('multiplicity is 0, not 1');
});
it('needs it not to be 0', () => step(tetrahedral(), 6, { 2: [1, 0] }, 4, 0).failsAtLast('the multiplicity is 0'));
it('gives nothing at ∞', () => step(tetrahedral(), 3, { inf: [1, 0] }, 4).failsAtLast('gives no bounds at inf'));
it('needs the subject to be at an end', () => {
  step(tetrahedral(), 4, { 2: [2, 2] }, 3, 1, 'D8').failsAtLast('neither end');
});
