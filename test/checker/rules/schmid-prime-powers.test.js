import { it } from 'vitest';
import { draft } from '../support/draft.js';

it.each([
  ['Q8', 4, 2], ['Q8', 1, 1], ['F21', 3, 1], ['7:9', 11, 3], ['F20', 4, 2], ['5:16', 18, 4], ['Q8xC3', 13, 2],
])('gives the possible prime powers: %s, character %i', (name, chi, bound) => {
  draft(name).step('schmid-prime-powers', chi, { global: [1, bound] }).isSharp();
});

it('gives nothing at a place', () => {
  draft('Q8').step('schmid-prime-powers', 4, { 2: [1, 8] }).failsAtLast('the rule gives no bounds at 2');
});
