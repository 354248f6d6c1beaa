import { placeCount } from '../../src/characters/places.js';
import type { Bound, Goal, Rule } from '../../src/engine/rule.js';
import type { HasseSumEvidence } from '../../src/generated/evidence.js';
import { cite, FEIT, UNGER } from '../publications.js';
import { primeTo } from '../support/bounds.js';

/** Bounds which show that no local index is divisible by 4. */
function excludingFour(goal: Goal): Bound[] | undefined {
  const global = [goal.fact('global').upper];
  const local = goal.table.primes.map((p) => goal.fact(p).upper);
  return [global, local].find((bounds) => bounds.every(({ value }) => value % 4n !== 0n));
}

export const hasseSum: Rule<HasseSumEvidence> = {
  id: 'hasse-sum',
  statement:
    'If no local index of χ is divisible by 4, then Q(χ) has an even number of places at which the index is even.',
  citations: [cite(FEIT, '2.15'), cite(UNGER, 'Theorem 4.7')],
  cost: 24,
  apply(goal) {
    const { table, character } = goal;
    const premises = excludingFour(goal);
    if (premises === undefined) return [];
    const unknown: (number | 'inf')[] = [];
    let others = 0;
    for (const place of [...table.primes, 'inf' as const]) {
      if (placeCount(table, character, place) % 2 === 0) continue;
      const { lower, upper } = goal.fact(place);
      if (lower.value % 2n === 0n) {
        premises.push(lower);
        others++;
      } else if (upper.value % 2n === 1n) {
        premises.push(upper);
      } else {
        unknown.push(place);
      }
    }
    const [p] = unknown;
    if (unknown.length !== 1 || p === 'inf') return [];
    const claim = others % 2 === 1 ? { place: p, lower: 2n } : primeTo(goal, p, 2);
    return [{ claims: [claim], premises, evidence: { places: placeCount(table, character, p), others } }];
  },
};
