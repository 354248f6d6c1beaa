import { bigPart } from '../arithmetic/big-integers.js';
import { reject } from '../rejection.js';
import { prime } from '../shape.js';
import { atMost } from '../steps/bounds.js';
import { at, type Rule } from '../steps/step.js';
import { isQuasiElementary } from '../tables/structure.js';

/** Unger 3.1: if G is quasi-elementary at q, its degrees, and so its indices, divide |G|_q. */
export const rule: Rule = {
  evidence: ['prime'],
  verify({ table, evidence }) {
    const q = prime(evidence.prime, 'prime');
    if (!isQuasiElementary(table, q)) reject(`the group is not quasi-elementary at ${q}`);
    return at('global', atMost(bigPart(table.order, q)));
  },
};
