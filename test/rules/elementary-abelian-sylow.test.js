import { expect, it } from 'vitest';
import { elementaryAbelianSylow } from '../../rules/global/elementary-abelian-sylow.js';
import { testRule } from '../../src/testing/index.js';
import { boundsBy } from '../support/proofs.js';

it('is sound on random groups', () => expect(testRule(elementaryAbelianSylow)).toBeGreaterThan(0));

it('gives its bound with no other rule', () => {
  expect(boundsBy(elementaryAbelianSylow, 'A5', 4)).toEqual({ global: [1, 1] });
});
