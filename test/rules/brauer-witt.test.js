import { expect, it } from 'vitest';
import { brauerWitt } from '../../rules/reduction/brauer-witt.js';
import { testRule } from '../../src/testing/index.js';

it('is sound on random groups', () => expect(testRule(brauerWitt)).toBeGreaterThan(0));
