import { expect, it } from 'vitest';
import { localGlobal } from '../../rules/global/local-global.js';
import { testRule } from '../../src/testing/index.js';

it('is sound on random groups', () => expect(testRule(localGlobal)).toBeGreaterThan(0));
