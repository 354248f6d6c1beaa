import { expect, it } from 'vitest';
import { projective } from '../../rules/local/projective.js';
import { testRule } from '../../src/testing/index.js';
import { boundsBy } from '../support/proofs.js';

it('is sound on random groups', () => expect(testRule(projective, { runs: 30 })).toBeGreaterThan(0));

it('gives the degree in a p-group, whose only projective is the regular character', () => {
  expect(boundsBy(projective, 'D8', 2)).toEqual({ 2: [1, 2] });
});

it('takes only projectives with values in the field of χ', () => {
  // In Q12 the two 3-projectives that contain χ once need √−1, so over Q_3 they come as a sum.
  expect(boundsBy(projective, 'Q12', 2, 'faithful')).toEqual({ 2: [1, 1], 3: [1, 2] });
  expect(boundsBy(projective, 'D12', 2, 'faithful')).toEqual({ 2: [1, 1], 3: [1, 1] });
});
