import { rootOfUnity } from '../../src/arithmetic/galois.js';
import { localRelativeDegree } from '../../src/characters/places.js';
import type { Rule } from '../../src/engine/rule.js';
import type { WittEvidence } from '../../src/generated/evidence.js';
import { cite, UNGER, WITT } from '../publications.js';
import { ifNew } from '../support/bounds.js';

export const witt: Rule<WittEvidence> = {
  id: 'witt',
  statement:
    'At an odd prime p the Schur index of χ divides p − 1. At 2 it divides 2, and is 1 if √−1 lies in Q₂(χ).',
  citations: [cite(WITT, 'Satz 10 and Satz 11'), cite(UNGER, 'Theorem 4.4')],
  cost: 14,
  apply(goal) {
    const chi = goal.table.galois.character(goal.character);
    const bound = (p: number): number => (p === 2 ? localRelativeDegree(2, [chi], [rootOfUnity(4)]) : p - 1);
    return ifNew(goal, goal.openPrimes().map((p) => ({ place: p, upper: BigInt(bound(p)) })), {});
  },
};
