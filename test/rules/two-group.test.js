import { expect, it } from 'vitest';
import { twoGroup } from '../../rules/local/two-group.js';
import { testRule } from '../../src/testing/index.js';
import { boundsBy } from '../support/proofs.js';

it('is sound on random groups', () => expect(testRule(twoGroup)).toBeGreaterThan(0));

it('gives its bound with no other rule', () => {
  expect(boundsBy(twoGroup, 'Q8', 2)).toEqual({ 2: [2, 2] });
});
