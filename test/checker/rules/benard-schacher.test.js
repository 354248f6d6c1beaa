import { it } from 'vitest';
import { draft } from '../support/draft.js';

it.each([
  ['Q8', 4, 2], ['C3', 1, 6], ['C4', 2, 4], ['C8', 4, 8], ['C9', 3, 18], ['SD16', 5, 2], ['F21', 3, 2], ['Q24', 7, 2],
])('counts the roots of unity: %s, character %i', (name, chi, roots) => {
  draft(name).step('benard-schacher', chi, { global: [1, roots] }, { roots }).isSharp();
});

it('rejects a wrong count', () => {
  draft('7:9').step('benard-schacher', 11, { global: [1, 2] }, { roots: 2 }).failsAtLast('roots is 6, not 2');
});
