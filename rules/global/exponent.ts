import type { Rule } from '../../src/engine/rule.js';
import type { ExponentEvidence } from '../../src/generated/evidence.js';
import { cite, UNGER } from '../publications.js';
import { ifNew } from '../support/bounds.js';

export const exponent: Rule<ExponentEvidence> = {
  id: 'exponent',
  statement: 'The Schur index of χ divides the exponent of G (Fein and Yamada).',
  citations: [cite(UNGER, 'Theorem 2.2 (3)')],
  cost: 5,
  apply: (goal) => (goal.isOpen('global') ? ifNew(goal, [{ place: 'global', upper: goal.table.exponent }], {}) : []),
};
