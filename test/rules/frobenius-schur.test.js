import { expect, it } from 'vitest';
import { frobeniusSchur } from '../../rules/local/frobenius-schur.js';
import { testRule } from '../../src/testing/index.js';
import { boundsBy } from '../support/proofs.js';

it('is sound on random groups', () => expect(testRule(frobeniusSchur)).toBeGreaterThan(0));

it('gives its bound with no other rule', () => {
  expect(boundsBy(frobeniusSchur, 'Q8', 2)).toEqual({ inf: [2, 2] });
});
