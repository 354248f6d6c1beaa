import { expect, it } from 'vitest';
import { schmidPrimePowers } from '../../rules/global/schmid-prime-powers.js';
import { testRule } from '../../src/testing/index.js';
import { boundsBy } from '../support/proofs.js';

it('is sound on random groups', () => expect(testRule(schmidPrimePowers)).toBeGreaterThan(0));

it('gives its bound with no other rule', () => {
  expect(boundsBy(schmidPrimePowers, 'Turull(4)', 4, 'faithful')).toEqual({ global: [1, 4] });
});
