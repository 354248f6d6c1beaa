import { isQuasiElementary } from '../../src/characters/structure.js';
import type { Rule } from '../../src/engine/rule.js';
import type { FaithfulQuotientEvidence } from '../../src/generated/evidence.js';
import { deflate, groupQuotient, tableQuotient } from '../../src/subjects/quotients.js';
import { cite, UNGER } from '../publications.js';
import { sameIndices } from '../support/same-indices.js';

export const faithfulQuotient: Rule<FaithfulQuotientEvidence> = {
  id: 'faithful-quotient',
  statement: 'χ has the same Schur indices as the faithful character of G/ker χ that lifts to it.',
  citations: [cite(UNGER, 'Lemma 3.5')],
  cost: 45,
  apply(goal) {
    const { subject, table, character } = goal;
    if (goal.openPrimes().length === 0 || table.isFaithful(character)) return [];
    // Only the end of the reduction needs elements. Before that, the quotient's table is enough.
    const needsElements = subject.kind === 'group' && table.primes.some((q) => isQuasiElementary(table, q));
    const link = needsElements ? groupQuotient(subject, character) : tableQuotient(subject, character);
    const eta = deflate(link, character);
    // Where G has generators, a subgroup of G is quicker than a long search in the quotient's table.
    goal.settle(link.to, eta, subject.kind === 'group' && !needsElements ? faithfulQuotient.cost : undefined);
    return sameIndices(goal, link, eta, goal.openPrimes());
  },
};
