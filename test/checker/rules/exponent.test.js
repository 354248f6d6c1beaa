import { it } from 'vitest';
import { draft } from '../support/draft.js';

it.each([['Q8', 4, 4], ['S4', 3, 12]])('gives the exponent: %s, character %i', (name, chi, bound) => {
  draft(name).step('exponent', chi, { global: [1, bound] }).isSharp();
});

it('gives nothing at a place', () => {
  draft('Q8').step('exponent', 4, { 2: [1, 8] }).failsAtLast('the rule gives no bounds at 2');
});
