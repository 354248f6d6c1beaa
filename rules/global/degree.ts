import type { Rule } from '../../src/engine/rule.js';
import type { DegreeEvidence } from '../../src/generated/evidence.js';
import { cite, UNGER } from '../publications.js';
import { ifNew } from '../support/bounds.js';

export const degree: Rule<DegreeEvidence> = {
  id: 'degree',
  statement: 'The Schur index of χ divides χ(1).',
  citations: [cite(UNGER, 'Theorem 2.2 (1)')],
  cost: 1,
  apply: (goal) => ifNew(goal, [{ place: 'global', upper: goal.table.degree(goal.character) }], {}),
};
