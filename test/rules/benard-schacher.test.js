import { expect, it } from 'vitest';
import { benardSchacher } from '../../rules/global/benard-schacher.js';
import { testRule } from '../../src/testing/index.js';
import { boundsBy } from '../support/proofs.js';

it('is sound on random groups', () => expect(testRule(benardSchacher)).toBeGreaterThan(0));

it('gives its bound with no other rule', () => {
  expect(boundsBy(benardSchacher, 'Turull(4)', 4, 'faithful')).toEqual({ global: [1, 4] });
});
