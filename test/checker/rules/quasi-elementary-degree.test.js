import { it } from 'vitest';
import { draft } from '../support/draft.js';

const step = (name, chi, prime, bound) =>
  draft(name).step('quasi-elementary-degree', chi, { global: [1, bound] }, { prime });

it('gives |G|_q', () => step('Q12', 5, 2, 4).isSharp());
it('holds at an odd prime', () => step('F21', 3, 3, 3).isSharp());
it('needs a prime', () => step('C4', 2, 4, 4).failsAtLast('prime is 4, which is not prime'));
it('needs the complement to be normal', () => step('A4', 3, 2, 4).failsAtLast('not quasi-elementary at 2'));
it('needs the complement to be cyclic', () => step('3^3', 9, 2, 1).failsAtLast('not quasi-elementary at 2'));
