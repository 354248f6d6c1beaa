import { it } from 'vitest';
import { draft } from '../support/draft.js';

const step = (name, chi, indicator, bounds) => draft(name).step('two-group', chi, bounds, { indicator });

it('gives 2 for a rational quaternionic character', () => step('Q8xC3', 12, -1, { 2: [2, 2], 3: [1, 1] }).isSharp());
it('gives 1 for an irrational one', () => step('Q16', 5, -1, { 2: [1, 1] }).isSharp());
it('gives 1 for an orthogonal one', () => step('D8', 4, 1, { 2: [1, 1] }).isSharp());
it('needs a 2-group', () => step('Q12', 5, -1, { 2: [2, 2] }).failsAtLast('|G/ker χ| is not a power of 2'));
it('needs the right indicator', () => step('Q8', 4, 1, { 2: [1, 1] }).failsAtLast('indicator is -1, not 1'));
it('gives nothing at ∞', () => step('Q8', 4, -1, { inf: [1, 1] }).failsAtLast('gives no bounds at inf'));
