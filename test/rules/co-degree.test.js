import { expect, it } from 'vitest';
import { coDegree } from '../../rules/global/co-degree.js';
import { testRule } from '../../src/testing/index.js';
import { boundsBy } from '../support/proofs.js';

it('is sound on random groups', () => expect(testRule(coDegree)).toBeGreaterThan(0));

it('gives its bound with no other rule', () => {
  expect(boundsBy(coDegree, 'A5', 5)).toEqual({ global: [1, 12] });
});
