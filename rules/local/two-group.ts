import { indicator } from '../../src/characters/inner-product.js';
import { hasPrimePowerImage } from '../../src/characters/structure.js';
import type { Rule } from '../../src/engine/rule.js';
import type { TwoGroupEvidence } from '../../src/generated/evidence.js';
import { cite, UNGER, YAMADA_1979 } from '../publications.js';
import { exactly, ifNew } from '../support/bounds.js';

export const twoGroup: Rule<TwoGroupEvidence> = {
  id: 'two-group',
  statement:
    'If G/ker χ is a 2-group, then the Schur index of χ is 1 at each odd prime. ' +
    'At 2 it is 2 if χ is rational with indicator −1, and otherwise 1.',
  citations: [cite(YAMADA_1979), cite(UNGER, 'Lemma 4.8')],
  cost: 13,
  apply(goal) {
    const { table, character } = goal;
    if (!hasPrimePowerImage(table, character, 2)) return [];
    const sign = indicator(table, character);
    const isQuaternion = sign === -1 && table.galois.classOf(character).conductor === 1;
    const claims = table.primes.map((p) => exactly(p, p === 2 && isQuaternion ? 2n : 1n));
    return ifNew(goal, claims, { indicator: sign });
  },
};
