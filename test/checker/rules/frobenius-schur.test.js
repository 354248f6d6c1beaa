import { it } from 'vitest';
import { draft } from '../support/draft.js';

it.each([['Q8', 4, -1, 2], ['D8', 4, 1, 1], ['F21', 3, 0, 1], ['Q16', 5, -1, 2]])(
  'decides the real index: %s', (name, chi, indicator, m) => {
    draft(name).step('frobenius-schur', chi, { inf: [m, m] }, { indicator }).isSharp();
  });

it('rejects a wrong indicator', () => {
  draft('Q8').step('frobenius-schur', 4, { inf: [1, 1] }, { indicator: 1 }).failsAtLast('indicator is -1, not 1');
});

it('gives nothing at a prime', () => {
  draft('Q12').step('frobenius-schur', 5, { 2: [2, 2] }, { indicator: -1 }).failsAtLast('gives no bounds at 2');
});
