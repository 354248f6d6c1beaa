import type { Rule } from '../../src/engine/rule.js';
import type { SchmidTypeEvidence } from '../../src/generated/evidence.js';
import { cite, RIESE_SCHMID, SCHMID_1994, UNGER } from '../publications.js';
import { exactly } from '../support/bounds.js';
import { schmidTypeOf } from '../support/schmid-types.js';

export const schmidType: Rule<SchmidTypeEvidence> = {
  id: 'schmid-type',
  statement:
    'If G is Q8, or has type (Q8,r) or (QD,r), then each faithful irreducible character has Schur index 2 at 2.',
  citations: [cite(SCHMID_1994, 'Theorem 4.3'), cite(RIESE_SCHMID, 'Theorem 5'), cite(UNGER, 'Theorem 5.1')],
  cost: 38,
  apply(goal) {
    const { subject, table, character } = goal;
    if (subject.kind !== 'group' || !goal.isOpen(2) || !table.isFaithful(character)) return [];
    const evidence = schmidTypeOf(subject);
    return evidence === undefined ? [] : [{ claims: [exactly(2, 2n)], evidence }];
  },
};
