import { expect, it } from 'vitest';
import { witt } from '../../rules/local/witt.js';
import { testRule } from '../../src/testing/index.js';
import { boundsBy } from '../support/proofs.js';

it('is sound on random groups', () => expect(testRule(witt)).toBeGreaterThan(0));

it('gives its bound with no other rule', () => {
  expect(boundsBy(witt, 'A5', 5)).toEqual({ 2: [1, 2], 3: [1, 2], 5: [1, 4] });
});
