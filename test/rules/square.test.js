import { expect, it } from 'vitest';
import { square } from '../../rules/local/square.js';
import { subjectOf, testRule } from '../../src/testing/index.js';
import { watched } from '../support/watched.js';

it('is sound on random groups, for both squares, and where α has index 2', () => {
  const cases = new Set();
  const rule = watched(square, ({ evidence, premises }) => cases.add(`${evidence.kind} ${premises[0].value}`));
  testRule(rule, { runs: 20 });
  expect([...cases].sort()).toEqual(['exterior 1', 'exterior 2', 'symmetric 1', 'symmetric 2']);
});

it('leaves out an α of larger index, whose squares are not realised over its field', () => {
  expect(testRule(square, { runs: 0, subjects: ['Turull(3)', 'Turull(4)'].map(subjectOf) })).toBeGreaterThan(0);
});
