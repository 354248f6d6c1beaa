import { expect, it } from 'vitest';
import { exponent } from '../../rules/global/exponent.js';
import { testRule } from '../../src/testing/index.js';
import { boundsBy } from '../support/proofs.js';

it('is sound on random groups', () => expect(testRule(exponent)).toBeGreaterThan(0));

it('gives its bound with no other rule', () => {
  expect(boundsBy(exponent, 'A5', 5)).toEqual({ global: [1, 30] });
});
