import { Automorphism } from '../../src/arithmetic/galois.js';
import { innerProduct, irreducible, pullBack } from '../../src/characters/inner-product.js';
import { isVariant } from '../../src/characters/isoclinism.js';
import { localDegree } from '../../src/characters/places.js';
import { isDecided } from '../../src/engine/facts.js';
import type { Goal, Inference, Rule } from '../../src/engine/rule.js';
import type { IsoclinicEvidence } from '../../src/generated/evidence.js';
import { memoBy } from '../../src/memo.js';
import { type Link, otherEnd, type Subject } from '../../src/subjects/subject.js';
import { cite, UNGER } from '../publications.js';
import { exactly } from '../support/bounds.js';
import { counterpart, LINK_COST, type Neighbour, neighbours } from '../support/walk.js';

/** How one end of an isoclinic link is built from the other. */
interface Construction {
  /** From N to the end that the construction starts at. */
  readonly fusion: Link;
  readonly centre: number;
}

/** The link's bijection, read from this end. */
function mapFrom({ from, map }: Link, end: Subject): number[] {
  const forwards = Array.from(map);
  return end === from ? forwards : forwards.map((_, c) => forwards.indexOf(c));
}

function* halves(subject: Subject): Iterable<Link> {
  for (const link of subject.relatives?.links('subgroup') ?? []) {
    if (link.to === subject && 2n * link.from.table.order === subject.table.order) yield link;
  }
}

/** The variants share N, so its fusion into either of them will do. */
function* fusionsInto(start: Subject, link: Link): Iterable<Link> {
  yield* halves(start);
  const variant = otherEnd(link, start);
  const back = mapFrom(link, variant);
  for (const fusion of halves(variant)) {
    const source = `the fusion into ${variant.name} (${fusion.source ?? 'stated'}), carried over to its variant`;
    yield { ...fusion, to: start, map: Array.from(fusion.map, (c) => back[c]), source };
  }
}

/** A link does not name N or z, so they are found by comparing the tables. */
const construction = memoBy((link: Link, start: Subject): Construction | undefined => {
  const { table } = start;
  const map = mapFrom(link, start);
  for (const fusion of fusionsInto(start, link)) {
    const inner = new Set(Array.from(fusion.map));
    for (const centre of inner) {
      if (table.sizes[centre] !== 1n || table.orders[centre] !== 2) continue;
      if (isVariant(table, otherEnd(link, start).table, map, { centre, inner })) return { fusion, centre };
    }
  }
  return undefined;
});

/** A character ψ of N with ψ^G = η, or −1. */
function inducing({ from, to, map }: Link, eta: number): number {
  return from.table.rows.findIndex(
    (_, psi) =>
      2n * from.table.degree(psi) === to.table.degree(eta) &&
      innerProduct(from.table, pullBack(to.table, eta, map), irreducible(from.table, psi)) === 1n,
  );
}

function* compare(goal: Goal, { link, other, settle }: Neighbour): Iterable<Inference<IsoclinicEvidence>> {
  const character = counterpart(goal, link);
  if (character < 0) return;
  const found = construction(link, other);
  if (found === undefined || other.table.inKernel(character, found.centre)) return;
  const { fusion, centre } = found;
  const constituent = inducing(fusion, character);
  if (constituent < 0) return;
  settle(character);
  const psi = fusion.from.table.galois.character(constituent);
  for (const p of goal.openPrimes()) {
    const fact = goal.fact(p, character, other);
    if (!isDecided(fact) || fact.upper.value > 2n) continue;
    // The norm residue symbol of −1 over Q_p inverts the roots of unity of p-power order.
    const isRamified =
      localDegree(p, [goal.table.galois.character(goal.character)]) % 2 === 1 &&
      psi.move(constituent, new Automorphism(p, -1, 1)) !== constituent;
    const index = isRamified ? 3n - fact.upper.value : fact.upper.value;
    yield {
      claims: [exactly(p, index)],
      evidence: { character, centre, constituent },
      premises: [fact.lower, fact.upper],
      links: [link, fusion],
    };
  }
}

export const isoclinic: Rule<IsoclinicEvidence> = {
  id: 'isoclinic',
  statement:
    'If χ is induced from a character ψ of a subgroup of index 2, with Q(ψ) = Q(χ)(√d), then the Brauer classes of ' +
    'χ in two isoclinic variants differ by the quaternion algebra (d, −1).',
  citations: [cite(UNGER, '§6.3, for an example')],
  cost: LINK_COST,
  *apply(goal) {
    for (const neighbour of neighbours(goal, 'isoclinic')) yield* compare(goal, neighbour);
  },
};
