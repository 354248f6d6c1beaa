import { expect, it } from 'vitest';
import { sectionDescent } from '../../rules/reduction/section-descent.js';
import { testRule } from '../../src/testing/index.js';

it('is sound on random groups', () => expect(testRule(sectionDescent)).toBeGreaterThan(0));
