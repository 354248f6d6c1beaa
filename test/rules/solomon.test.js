import { expect, it } from 'vitest';
import { solomon } from '../../rules/global/solomon.js';
import { testRule } from '../../src/testing/index.js';
import { boundsBy } from '../support/proofs.js';

it('is sound on random groups', () => expect(testRule(solomon)).toBeGreaterThan(0));

it('gives its bound with no other rule', () => {
  expect(boundsBy(solomon, 'A5', 5)).toEqual({ global: [1, 16] });
});
