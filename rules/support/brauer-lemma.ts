// Brauer's lemma (Unger, Lemma 3.2): a constituent on a subgroup can carry the q-part of a local index.
import { bigGcd, bigPPart, toJsonInteger } from '../../src/arithmetic/big-integers.js';
import { innerProduct, irreducible, pullBack } from '../../src/characters/inner-product.js';
import { localRelativeDegree } from '../../src/characters/places.js';
import type { Goal, Inference } from '../../src/engine/rule.js';
import type { MaximalDescentEvidence } from '../../src/generated/evidence.js';
import type { Link } from '../../src/subjects/subject.js';
import { primeTo } from './bounds.js';

export interface Constituent {
  readonly link: Link;
  readonly eta: number;
  readonly multiplicity: bigint;
}

/** The irreducible constituents of χ on a subgroup. */
export function* constituents({ table, character }: Goal, link: Link): Generator<Constituent> {
  const subgroup = link.from.table;
  const restriction = pullBack(table, character, link.map);
  let missing = table.degree(character);
  for (let eta = 0; eta < subgroup.size && missing > 0n; eta++) {
    const multiplicity = innerProduct(subgroup, restriction, irreducible(subgroup, eta));
    missing -= multiplicity * subgroup.degree(eta);
    if (multiplicity > 0n) yield { link, eta, multiplicity };
  }
}

/** Whether q does not divide ⟨χ, η⟩·[Q_p(χ,η) : Q_p(χ)]. */
export function isWitness(goal: Goal, { link, eta, multiplicity }: Constituent, p: number, q: number): boolean {
  if (multiplicity % BigInt(q) === 0n) return false;
  const chi = goal.table.galois.character(goal.character);
  return localRelativeDegree(p, [chi], [link.from.table.galois.character(eta)]) % q !== 0;
}

/** A constituent that shows condition (∗) to fail on this subgroup. */
export function dyadicWitness(goal: Goal, link: Link): Constituent | undefined {
  for (const constituent of constituents(goal, link)) if (isWitness(goal, constituent, 2, 2)) return constituent;
  return undefined;
}

/** The q-part of m_p(χ) from a witness: it is that of η's index over Q_p(χ,η). */
export function transfer(goal: Goal, witness: Constituent, p: number, q: number): Inference<MaximalDescentEvidence> {
  const { link, eta, multiplicity } = witness;
  const { lower, upper } = goal.fact(p, eta, link.from);
  const chi = goal.table.galois.character(goal.character);
  const k = BigInt(localRelativeDegree(p, [link.from.table.galois.character(eta)], [chi]));
  const extended = (index: bigint): bigint => (index === 0n ? 0n : bigPPart(index / bigGcd(index, k), q));
  const claim = { place: p, lower: extended(lower.value), upper: extended(upper.value) * primeTo(goal, p, q).upper! };
  return {
    claims: [claim],
    premises: claim.lower > 1n ? [lower, upper] : [upper],
    links: [link],
    evidence: { character: eta, multiplicity: toJsonInteger(multiplicity) },
  };
}
