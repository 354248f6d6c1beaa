import { expect, it } from 'vitest';
import { tensorProduct } from '../../rules/local/tensor-product.js';
import { subjectOf, testRule } from '../../src/testing/index.js';
import { watched } from '../support/watched.js';

it('is sound on random groups, with none, one and two factors of index 2', () => {
  const cases = new Set();
  const rule = watched(tensorProduct, ({ claims: [{ lower }], premises: [, left, , right] }) =>
    cases.add(`${left.value * right.value} gives ${lower}`));
  testRule(rule, { runs: 15 });
  // One factor of index 2 gives no lower bound if it splits over L, or if the multiplicity is even.
  expect([...cases]).toEqual(expect.arrayContaining(['1 gives 1', '2 gives 1', '2 gives 2', '4 gives 1']));
});

it('leaves out factors of larger index', () => {
  const subjects = ['Turull(3)', 'Turull(4)'].map(subjectOf);
  expect(testRule(tensorProduct, { runs: 0, subjects })).toBeGreaterThan(0);
});
