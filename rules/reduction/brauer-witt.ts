import { bigPPart, compare, coprimePart } from '../../src/arithmetic/big-integers.js';
import { isQuasiElementary, normaliserOrder } from '../../src/characters/structure.js';
import type { Goal, Inference, Rule } from '../../src/engine/rule.js';
import type { BrauerWittEvidence } from '../../src/generated/evidence.js';
import { cyclicExtension } from '../../src/subjects/subgroups.js';
import type { GroupSubject, Link } from '../../src/subjects/subject.js';
import { BRAUER, cite, UNGER, WITT } from '../publications.js';
import { constituents, isWitness, transfer } from '../support/brauer-lemma.js';
import { cyclicConstituent } from '../support/cyclic-search.js';

/**
 * Unger's search (§7.2), among the groups ⟨x⟩·S with S a Sylow q-subgroup of N_G(⟨x⟩), small ones first.
 * Phase one takes the x that the table shows to be promising. Phase two takes every x of order prime
 * to q: that is the set E_q, in which Solomon's induction theorem guarantees a witness.
 */
function* search(goal: Goal, subject: GroupSubject, q: number): Generator<Link | undefined> {
  const { table } = subject;
  const bySize = table.galois.rationalClasses
    .map((classes) => ({
      c: classes[0],
      order: coprimePart(BigInt(table.orders[classes[0]]), q) * bigPPart(normaliserOrder(table, classes), q),
    }))
    .sort((a, b) => compare(a.order, b.order));
  for (const { c } of bySize) if (cyclicConstituent(goal, c, q) !== undefined) yield cyclicExtension(subject, q, c);
  for (const { c } of bySize) if (table.orders[c] % q !== 0) yield cyclicExtension(subject, q, c);
}

function* subgroups(goal: Goal, q: number): Generator<Link | undefined> {
  const { subject } = goal;
  if (subject.kind === 'group') {
    if (!isQuasiElementary(subject.table, q)) yield* search(goal, subject, q);
    return;
  }
  for (const link of subject.relatives?.links('subgroup') ?? []) if (link.to === subject) yield link;
  yield* subject.relatives?.quasiElementarySubgroups?.(q) ?? [];
}

function* reduce(goal: Goal, q: number): Generator<Inference<BrauerWittEvidence>> {
  const reduced = new Set<number>();
  const wanted = (): number[] => goal.openPrimes().filter((p) => !reduced.has(p) && goal.openParts(p).includes(q));
  if (wanted().length === 0) return;
  for (const link of subgroups(goal, q)) {
    for (const constituent of link === undefined ? [] : constituents(goal, link)) {
      const { from } = constituent.link;
      for (const p of wanted()) {
        if (!wanted().includes(p) || !isWitness(goal, constituent, p, q)) continue;
        // Given generators, the rules finish the work, so a second witness could add nothing.
        if (from.kind === 'group') reduced.add(p);
        goal.settle(from, constituent.eta, from.kind === 'group' ? undefined : brauerWitt.cost);
        const inference = transfer(goal, constituent, p, q);
        yield { ...inference, evidence: { prime: q, ...inference.evidence } };
      }
      if (wanted().length === 0) return;
    }
  }
}

export const brauerWitt: Rule<BrauerWittEvidence> = {
  id: 'brauer-witt',
  statement:
    'Let K be the p-adic field of χ, and η an irreducible character of a subgroup. If q does not divide ' +
    '⟨χ, η⟩·[K(η) : K], then the Schur indices of χ and η over K have the same q-part. ' +
    'Some quasi-elementary subgroup has such an η.',
  citations: [cite(BRAUER, '2A'), cite(WITT), cite(UNGER, 'Lemma 3.2 and Theorem 3.3')],
  cost: 80,
  *apply(goal) {
    for (const q of goal.table.primes) yield* reduce(goal, q);
  },
};
