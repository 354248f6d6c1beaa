import { expect, it } from 'vitest';
import { inducedFromCyclic } from '../../rules/local/induced-from-cyclic.js';
import { testRule } from '../../src/testing/index.js';
import { boundsBy } from '../support/proofs.js';

it('is sound on random groups', () => expect(testRule(inducedFromCyclic, { runs: 30 })).toBeGreaterThan(0));

it('counts the degree of the field of λ', () => {
  // In Q8 only characters of order 4 occur, and √−1 is not in Q_2. In D8 a reflection has a rational eigenvalue.
  expect(boundsBy(inducedFromCyclic, 'Q8', 2)).toEqual({ 2: [1, 2] });
  expect(boundsBy(inducedFromCyclic, 'D8', 2)).toEqual({ 2: [1, 1] });
});
