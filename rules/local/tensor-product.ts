import { toJsonInteger } from '../../src/arithmetic/big-integers.js';
import { localRelativeDegree } from '../../src/characters/places.js';
import { byDegree, productMultiplicities } from '../../src/characters/products.js';
import { isDecided } from '../../src/engine/facts.js';
import type { Fact, Goal, Inference, Rule } from '../../src/engine/rule.js';
import type { TensorProductEvidence } from '../../src/generated/evidence.js';
import { cite, UNGER } from '../publications.js';
import { effort, indexAbove, mayTransfer, transfer } from '../support/transfer.js';
import { LINK_COST } from '../support/walk.js';

const COST = 50;

/** The products whose multiplicity and field could tell something new, those with a small factor first. */
function* products(goal: Goal, p: number): Iterable<{ factors: number[]; multiplicity: bigint }> {
  const { table, character } = goal;
  const chi = [table.galois.character(character)];
  const factors = byDegree(table).filter((alpha) =>
    mayTransfer(goal, p, 1n, localRelativeDegree(p, chi, [table.galois.character(alpha)])),
  );
  const multiplicityIn = productMultiplicities(table, character);
  let left = effort(goal.subject);
  for (const [i, alpha] of factors.entries()) {
    const degree = table.degree(alpha);
    for (const beta of factors.slice(i)) {
      // χ lies in αβ exactly when β lies in χᾱ.
      if (degree * table.degree(beta) < table.degree(character)) continue;
      if (degree * table.degree(character) < table.degree(beta)) break;
      if ((left -= table.size) < 0) return;
      const multiplicity = multiplicityIn(alpha, beta);
      if (mayTransfer(goal, p, multiplicity, 1)) yield { factors: [alpha, beta], multiplicity };
    }
  }
}

/** What the rules that cost less than `below` decide of a factor, if that is an index of 1 or 2. */
function smallIndex(goal: Goal, p: number, factor: number, below: number): Fact | undefined {
  if (!isDecided(goal.fact(p, factor))) goal.settle(goal.subject, factor, below);
  const fact = goal.fact(p, factor);
  return isDecided(fact) && fact.upper.value <= 2n ? fact : undefined;
}

function* search(goal: Goal, p: number, below: number): Iterable<Inference<TensorProductEvidence>> {
  const { galois } = goal.table;
  const chi = galois.character(goal.character);
  for (const { factors, multiplicity } of products(goal, p)) {
    const left = smallIndex(goal, p, factors[0], below);
    const right = left && smallIndex(goal, p, factors[1], below);
    if (left === undefined || right === undefined) continue;
    const fields = factors.map((factor) => galois.character(factor));
    const degree = localRelativeDegree(p, [chi], fields);
    const [a, b] = [left, right].map(({ upper }, i) =>
      indexAbove(upper.value, localRelativeDegree(p, [fields[i]], [chi, ...fields])),
    );
    const index = a === b ? 1n : 2n;
    yield {
      claims: [transfer(p, multiplicity, degree, { lower: index, upper: index })],
      evidence: { left: factors[0], right: factors[1], multiplicity: toJsonInteger(multiplicity), degree },
      premises: [left.lower, left.upper, right.lower, right.upper],
    };
    if (!goal.isOpen(p)) return;
  }
}

export const tensorProduct: Rule<TensorProductEvidence> = {
  id: 'tensor-product',
  statement:
    'Over L = Q_p(χ,α,β), the Brauer class of χ differs from the sum of those of α and β by a class whose order ' +
    'divides ⟨αβ, χ⟩.',
  citations: [cite(UNGER, 'Theorems 2.1 (4) and 4.3 (2)')],
  cost: COST,
  *apply(goal) {
    // Factors that need a tensor product themselves make a longer proof, so they come second.
    for (const below of goal.subject.kind === 'group' ? [COST] : [COST, LINK_COST]) {
      for (const p of goal.openPrimes()) if (goal.isOpen(p)) yield* search(goal, p, below);
    }
  },
};
