import { expect, it } from 'vitest';
import { schmidType } from '../../rules/local/schmid-type.js';
import { testRule } from '../../src/testing/index.js';
import { boundsBy } from '../support/proofs.js';

it('is sound on random groups', () => expect(testRule(schmidType)).toBeGreaterThan(0));

it('gives its bound with no other rule', () => {
  expect(boundsBy(schmidType, 'Q8', 2)).toEqual({ 2: [2, 2] });
});
