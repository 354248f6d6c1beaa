import type { Rule } from '../../src/engine/rule.js';
import type { QuotientEvidence } from '../../src/generated/evidence.js';
import { cite, UNGER } from '../publications.js';
import { sameIndices } from '../support/same-indices.js';
import { counterpart, LINK_COST, neighbours } from '../support/walk.js';

export const quotient: Rule<QuotientEvidence> = {
  id: 'quotient',
  statement: 'A character of G/N has the same Schur indices as its lift to G.',
  citations: [cite(UNGER, 'Lemma 3.5')],
  cost: LINK_COST + 2,
  *apply(goal) {
    for (const { link, settle } of neighbours(goal, 'quotient')) {
      const character = counterpart(goal, link);
      if (character < 0) continue;
      settle(character);
      yield* sameIndices(goal, link, character, goal.openPrimes());
    }
  },
};
