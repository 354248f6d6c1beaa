import { divides, toJsonInteger } from '../../src/arithmetic/big-integers.js';
import { localRelativeDegree } from '../../src/characters/places.js';
import { byDegree, squareMultiplicities } from '../../src/characters/products.js';
import type { Goal, Inference, Rule } from '../../src/engine/rule.js';
import type { SquareEvidence } from '../../src/generated/evidence.js';
import { cite, UNGER } from '../publications.js';
import { effort, mayTransfer, SPLIT, transfer } from '../support/transfer.js';

const COST = 46;

function* search(goal: Goal, p: number): Iterable<Inference<SquareEvidence>> {
  const { subject, table, character } = goal;
  let left = effort(goal.subject);
  for (const alpha of byDegree(table)) {
    if (table.degree(alpha) ** 2n < table.degree(character)) continue;
    const degree = localRelativeDegree(p, [table.galois.character(character)], [table.galois.character(alpha)]);
    if (!mayTransfer(goal, p, 1n, degree)) continue;
    if ((left -= 2 * table.size) < 0) return;
    const multiplicities = squareMultiplicities(table, character, alpha);
    for (const kind of ['exterior', 'symmetric'] as const) {
      const multiplicity = multiplicities[kind];
      if (!mayTransfer(goal, p, multiplicity, degree)) continue;
      goal.settle(subject, alpha, COST);
      const { upper } = goal.fact(p, alpha);
      if (!divides(upper.value, 2n)) continue;
      yield {
        claims: [transfer(p, multiplicity, degree, SPLIT)],
        evidence: { character: alpha, kind, multiplicity: toJsonInteger(multiplicity), degree },
        premises: [upper],
      };
      if (!goal.isOpen(p)) return;
    }
  }
}

export const square: Rule<SquareEvidence> = {
  id: 'square',
  statement:
    'If m_p(α) divides 2, and θ is the symmetric or exterior square of α, then m_p(χ) divides ' +
    '⟨θ, χ⟩·[Q_p(χ,α):Q_p(χ)].',
  citations: [cite(UNGER, 'Theorem 2.1 (3, 4)')],
  cost: COST,
  *apply(goal) {
    for (const p of goal.openPrimes()) if (goal.isOpen(p)) yield* search(goal, p);
  },
};
