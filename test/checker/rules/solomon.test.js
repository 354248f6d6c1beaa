import { it } from 'vitest';
import { draft } from '../support/draft.js';

it.each([
  ['Q8', 4, 2], ['F21', 3, 12], ['F21', 1, 2], ['A5', 1, 16], ['A5', 0, 1],
])('gives φ(2p₁…p_t): %s, character %i', (name, chi, bound) => {
  draft(name).step('solomon', chi, { global: [1, bound] }).isSharp();
});

it('gives nothing at a place', () => {
  draft('Q8').step('solomon', 4, { 2: [1, 8] }).failsAtLast('the rule gives no bounds at 2');
});
