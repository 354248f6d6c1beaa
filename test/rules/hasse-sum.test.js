import { expect, it } from 'vitest';
import { hasseSum } from '../../rules/global/hasse-sum.js';
import { testRule } from '../../src/testing/index.js';

it('is sound on random groups', () => expect(testRule(hasseSum)).toBeGreaterThan(0));
