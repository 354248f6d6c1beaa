import { expect, it } from 'vitest';
import { cyclotomicSection } from '../../rules/local/cyclotomic-section.js';
import { testRule } from '../../src/testing/index.js';
import { boundsBy } from '../support/proofs.js';

it('is sound on random groups', () => expect(testRule(cyclotomicSection)).toBeGreaterThan(0));

it('gives its bound with no other rule', () => {
  expect(boundsBy(cyclotomicSection, 'Yamada(7,3)', 6, 'faithful')).toEqual({ 2: [1, 1], 3: [1, 1], 7: [3, 3] });
});
