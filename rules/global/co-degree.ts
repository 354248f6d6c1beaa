import type { Rule } from '../../src/engine/rule.js';
import type { CoDegreeEvidence } from '../../src/generated/evidence.js';
import { cite, UNGER } from '../publications.js';
import { ifNew } from '../support/bounds.js';

export const coDegree: Rule<CoDegreeEvidence> = {
  id: 'co-degree',
  statement: 'The Schur index of χ divides |G|/χ(1) (Feit).',
  citations: [cite(UNGER, 'Theorem 2.2 (2)')],
  cost: 4,
  apply(goal) {
    if (!goal.isOpen('global')) return [];
    return ifNew(goal, [{ place: 'global', upper: goal.table.order / goal.table.degree(goal.character) }], {});
  },
};
