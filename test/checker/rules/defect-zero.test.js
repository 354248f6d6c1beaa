import { it } from 'vitest';
import { draft } from '../support/draft.js';

it('gives 1 at a prime of defect zero', () => draft('A5').step('defect-zero', 3, { 2: [1, 1] }).isSharp());
it('needs defect zero', () => draft('Q12').step('defect-zero', 5, { 3: [1, 1] }).failsAtLast('gives no bounds at 3'));
it('gives nothing at ∞', () => {
  draft('Q8').step('defect-zero', 4, { inf: [1, 1] }).failsAtLast('gives no bounds at inf');
});
