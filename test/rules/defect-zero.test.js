import { expect, it } from 'vitest';
import { defectZero } from '../../rules/local/defect-zero.js';
import { testRule } from '../../src/testing/index.js';
import { boundsBy } from '../support/proofs.js';

it('is sound on random groups', () => expect(testRule(defectZero)).toBeGreaterThan(0));

it('gives its bound with no other rule', () => {
  expect(boundsBy(defectZero, 'A5', 5)).toEqual({ 5: [1, 1] });
});
