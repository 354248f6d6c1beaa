import { expect, it } from 'vitest';
import { abelianSylow2 } from '../../rules/local/abelian-sylow-2.js';
import { testRule } from '../../src/testing/index.js';
import { boundsBy } from '../support/proofs.js';

it('is sound on random groups', () => expect(testRule(abelianSylow2)).toBeGreaterThan(0));

it('gives its bound with no other rule', () => {
  expect(boundsBy(abelianSylow2, 'Q12', 2, 'faithful')).toEqual({ 2: [1, 1] });
});
