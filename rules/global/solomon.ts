import { imageOrder } from '../../src/characters/structure.js';
import type { Rule } from '../../src/engine/rule.js';
import type { SolomonEvidence } from '../../src/generated/evidence.js';
import { cite, UNGER } from '../publications.js';
import { ifNew } from '../support/bounds.js';

export const solomon: Rule<SolomonEvidence> = {
  id: 'solomon',
  statement:
    'The Schur index of χ divides φ(2n), where n is the product of the primes that divide |G/ker χ| (Solomon).',
  citations: [cite(UNGER, 'Theorem 2.2 (5) and Lemma 3.5')],
  cost: 6,
  apply(goal) {
    if (!goal.isOpen('global')) return [];
    const order = imageOrder(goal.table, goal.character);
    const upper = goal.table.primes
      .map(BigInt)
      .filter((p) => order % p === 0n)
      .reduce((totient, p) => totient * (p === 2n ? 2n : p - 1n), 1n);
    return ifNew(goal, [{ place: 'global', upper }], {});
  },
};
