import { expect, it } from 'vitest';
import { degree } from '../../rules/global/degree.js';
import { testRule } from '../../src/testing/index.js';
import { boundsBy } from '../support/proofs.js';

it('is sound on random groups', () => expect(testRule(degree)).toBeGreaterThan(0));

it('gives its bound with no other rule', () => {
  expect(boundsBy(degree, 'A5', 5)).toEqual({ global: [1, 5] });
});
