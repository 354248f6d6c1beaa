import { expect, it } from 'vitest';
import { quasiElementaryDegree } from '../../rules/global/quasi-elementary-degree.js';
import { testRule } from '../../src/testing/index.js';
import { boundsBy } from '../support/proofs.js';

it('is sound on random groups', () => expect(testRule(quasiElementaryDegree)).toBeGreaterThan(0));

it('gives its bound with no other rule', () => {
  expect(boundsBy(quasiElementaryDegree, 'Q12', 2, 'faithful')).toEqual({ global: [1, 4] });
});
