import { expect, it } from 'vitest';
import { noSchmidType } from '../../rules/local/no-schmid-type.js';
import { testRule } from '../../src/testing/index.js';
import { boundsBy } from '../support/proofs.js';

it('is sound on random groups', () => expect(testRule(noSchmidType)).toBeGreaterThan(0));

it('gives its bound with no other rule', () => {
  expect(boundsBy(noSchmidType, 'Q12', 2, 'faithful')).toEqual({ 2: [1, 1] });
});
