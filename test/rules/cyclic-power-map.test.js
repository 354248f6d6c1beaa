import { expect, it } from 'vitest';
import { cyclicPowerMap } from '../../rules/local/cyclic-power-map.js';
import { testRule } from '../../src/testing/index.js';

it('is sound on random groups', () => expect(testRule(cyclicPowerMap)).toBeGreaterThan(0));
