import { expect, it } from 'vitest';
import { roquette } from '../../rules/global/roquette.js';
import { testRule } from '../../src/testing/index.js';
import { boundsBy } from '../support/proofs.js';

it('is sound on random groups', () => expect(testRule(roquette)).toBeGreaterThan(0));

it('gives its bound with no other rule', () => {
  expect(boundsBy(roquette, 'C4', 1, 'faithful')).toEqual({ global: [1, 1] });
});
