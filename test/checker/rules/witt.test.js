import { it } from 'vitest';
import { draft } from '../support/draft.js';

it('gives p − 1 at odd primes', () => draft('F21').step('witt', 3, { 3: [1, 2], 7: [1, 6] }).isSharp());
it('gives 2 at 2', () => draft('Q8').step('witt', 4, { 2: [1, 2] }).isSharp());
it('gives 1 at 2 with √−1', () => draft('M16').step('witt', 8, { 2: [1, 1] }).isSharp());
it('needs √−1 for that', () => draft('SD16').step('witt', 5, { 2: [1, 1] }).failsAtLast('the upper bound 2, not 1'));
it('gives nothing at ∞', () => draft('Q8').step('witt', 4, { inf: [1, 2] }).failsAtLast('gives no bounds at inf'));
