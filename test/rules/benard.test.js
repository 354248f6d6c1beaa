import { expect, it } from 'vitest';
import { benard } from '../../rules/local/benard.js';
import { testRule } from '../../src/testing/index.js';
import { boundsBy } from '../support/proofs.js';

it('is sound on random groups', () => expect(testRule(benard)).toBeGreaterThan(0));

it('gives its bound with no other rule', () => {
  expect(boundsBy(benard, 'H4', 48)).toEqual({ 3: [2, 2] });
});
