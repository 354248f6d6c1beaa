import { expect, it } from 'vitest';
import { maximalDescent } from '../../rules/reduction/maximal-descent.js';
import { testRule } from '../../src/testing/index.js';

it('is sound on random groups', () => expect(testRule(maximalDescent)).toBeGreaterThan(0));
