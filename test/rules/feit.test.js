import { expect, it } from 'vitest';
import { feit } from '../../rules/local/feit.js';
import { testRule } from '../../src/testing/index.js';
import { boundsBy } from '../support/proofs.js';

it('is sound on random groups', () => expect(testRule(feit)).toBeGreaterThan(0));

it('gives its bound with no other rule', () => {
  expect(boundsBy(feit, 'S4', 2)).toEqual({ 2: [1, 1], 3: [1, 2] });
});
