import { expect, it } from 'vitest';
import { schmidType } from '../../rules/local/schmid-type.js';
import { subjectOf, testRule } from '../../src/testing/index.js';
import { readKey } from '../support/keys.js';
import { boundsBy } from '../support/proofs.js';

it('is sound on random groups, and on groups of each type', () => {
  const subjects = readKey('hard-groups').filter(({ order }) => order <= 320).map(({ input }) => subjectOf(input));
  expect(testRule(schmidType, { subjects: [subjectOf('Q8'), ...subjects] })).toBeGreaterThan(5);
});

it('gives its bound with no other rule', () => {
  expect(boundsBy(schmidType, 'Q8', 2)).toEqual({ 2: [2, 2] });
});
