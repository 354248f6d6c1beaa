import { it } from 'vitest';
import { draft } from '../support/draft.js';

const step = (name, chi, prime, bound = 1) =>
  draft(name).step('elementary-abelian-sylow', chi, { global: [1, bound] }, { prime });

it('removes q from the degree', () => step('SL(2,5)', 8, 3, 2).isSharp());
it('holds for a Sylow subgroup of order q²', () => step('C3^2', 1, 3).isSharp());
it('holds for any order when q = 2', () => step('C2^3', 1, 2).isSharp());
it('needs a prime', () => step('5:16', 18, 6).failsAtLast('prime is 6, which is not prime'));
it('needs exponent q', () => step('7:9', 11, 3).failsAtLast('an element order is divisible by 9'));
it('needs exponent 2', () => step('Q8', 4, 2).failsAtLast('an element order is divisible by 4'));
it('needs order at most q²', () => step('3^3', 9, 3).failsAtLast('a Sylow 3-subgroup has order above 9'));
