import { bigLcm } from '../../src/arithmetic/big-integers.js';
import type { Rule } from '../../src/engine/rule.js';
import type { LocalGlobalEvidence } from '../../src/generated/evidence.js';
import { cite, PIERCE, UNGER } from '../publications.js';

export const localGlobal: Rule<LocalGlobalEvidence> = {
  id: 'local-global',
  statement: 'The Schur index of χ over Q is the least common multiple of its local indices.',
  citations: [cite(PIERCE, 'Corollary 18.6'), cite(UNGER, 'Theorem 4.1')],
  cost: 10,
  *apply(goal) {
    const places = [...goal.table.primes, 'inf' as const];
    const global = goal.fact('global').upper;
    const claims = places.map((place) => ({ place, upper: global.value })).filter((claim) => goal.improves(claim));
    if (global.value !== 0n && claims.length > 0) yield { claims, premises: [global], evidence: {} };

    const facts = places.map((place) => goal.fact(place));
    for (const { lower } of facts) {
      const claim = { place: 'global' as const, lower: lower.value };
      if (lower.value > 1n && goal.improves(claim)) yield { claims: [claim], premises: [lower], evidence: {} };
    }

    const premises = facts.map(({ upper }) => upper);
    const claim = { place: 'global' as const, upper: premises.reduce((lcm, { value }) => bigLcm(lcm, value), 1n) };
    if (claim.upper !== 0n && goal.improves(claim)) yield { claims: [claim], premises, evidence: {} };
  },
};
