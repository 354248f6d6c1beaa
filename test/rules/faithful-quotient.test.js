import { expect, it } from 'vitest';
import { faithfulQuotient } from '../../rules/reduction/faithful-quotient.js';
import { testRule } from '../../src/testing/index.js';

it('is sound on random groups', () => expect(testRule(faithfulQuotient)).toBeGreaterThan(0));
