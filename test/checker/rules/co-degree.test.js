import { it } from 'vitest';
import { draft } from '../support/draft.js';

it.each([['Q8', 4, 4], ['A5', 4, 12]])('gives |G|/χ(1): %s, character %i', (name, chi, bound) => {
  draft(name).step('co-degree', chi, { global: [1, bound] }).isSharp();
});

it('gives nothing at a place', () => {
  draft('Q8').step('co-degree', 4, { 2: [1, 8] }).failsAtLast('the rule gives no bounds at 2');
});
