import { hasRootsOfUnity } from '../../src/characters/places.js';
import { hasPrimePowerImage } from '../../src/characters/structure.js';
import type { Rule } from '../../src/engine/rule.js';
import type { RoquetteEvidence } from '../../src/generated/evidence.js';
import { cite, UNGER } from '../publications.js';

export const roquette: Rule<RoquetteEvidence> = {
  id: 'roquette',
  statement: 'If G/ker χ is a q-group, and q is odd or Q(χ) contains √−1, then the Schur index of χ is 1 (Roquette).',
  citations: [cite(UNGER, 'Theorem 2.2 (6) and Lemma 3.5')],
  cost: 3,
  apply(goal) {
    if (!goal.isOpen('global')) return [];
    const { table, character } = goal;
    const prime = table.primes.find((q) => hasPrimePowerImage(table, character, q));
    if (prime === undefined || (prime === 2 && !hasRootsOfUnity(table, character, 4))) return [];
    return [{ claims: [{ place: 'global', upper: 1n }], evidence: { prime } }];
  },
};
