import { it } from 'vitest';
import { draft } from '../support/draft.js';

const step = (name, chi, prime) => draft(name).step('roquette', chi, { global: [1, 1] }, { prime });

it('holds for an odd prime', () => step('3^3', 9, 3).isSharp());
it('holds for 2 when the field has √−1', () => step('M16', 8, 2).isSharp());
it('looks at G/ker χ', () => step('A4', 1, 3).isSharp());
it('needs a prime', () => step('Q8', 4, 8).failsAtLast('prime is 8, which is not prime'));
it('needs a q-group', () => step('7:9', 11, 3).failsAtLast('|G/ker χ| is not a power of 3'));
it('needs √−1 for 2', () => step('Q8', 4, 2).failsAtLast('√−1 is not in Q(χ)'));
