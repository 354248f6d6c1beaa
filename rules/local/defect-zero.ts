import type { Rule } from '../../src/engine/rule.js';
import type { DefectZeroEvidence } from '../../src/generated/evidence.js';
import { cite, FEIT, UNGER } from '../publications.js';
import { ifNew } from '../support/bounds.js';

export const defectZero: Rule<DefectZeroEvidence> = {
  id: 'defect-zero',
  statement: 'If p does not divide |G|/χ(1), then the Schur index of χ at p is 1.',
  citations: [cite(FEIT), cite(UNGER, 'Theorem 4.5 (2)')],
  cost: 12,
  apply(goal) {
    const coDegree = goal.table.order / goal.table.degree(goal.character);
    const primes = goal.table.primes.filter((p) => coDegree % BigInt(p) !== 0n);
    return ifNew(goal, primes.map((place) => ({ place, upper: 1n })), {});
  },
};
