import { coprimePart } from '../../src/arithmetic/big-integers.js';
import type { Claim, Goal, Inference, Place } from '../../src/engine/rule.js';

/** An inference with no premises, from those of the claims that tell something new. */
export function ifNew<Evidence>(goal: Goal, claims: readonly Claim[], evidence: Evidence): Inference<Evidence>[] {
  const news = claims.filter((claim) => goal.improves(claim));
  return news.length === 0 ? [] : [{ claims: news, evidence }];
}

export function exactly(place: Place, index: bigint): Claim {
  return { place, lower: index, upper: index };
}

/** "q does not divide the index", as a bound: every index divides χ(1). */
export function primeTo(goal: Goal, place: Place, q: number): Claim {
  return { place, upper: coprimePart(goal.table.degree(goal.character), q) };
}
