import type { Goal, Inference, Place } from '../../src/engine/rule.js';
import { type Link, otherEnd } from '../../src/subjects/subject.js';

/** Copies to χ, place by place, the bounds of a character across a link that has the same Brauer class. */
export function* sameIndices(
  goal: Goal,
  link: Link,
  character: number,
  places: readonly Place[],
): Generator<Inference<{ character: number }>> {
  for (const place of places) {
    const { lower, upper } = goal.fact(place, character, otherEnd(link, goal.subject));
    const claim = { place, lower: lower.value, upper: upper.value };
    if (goal.improves(claim))
      yield { claims: [claim], premises: [lower, upper], links: [link], evidence: { character } };
  }
}
