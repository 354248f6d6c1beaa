// The types of Schmid, J. Algebra 169 (1994), with the letters of "Schmid types" in docs/certificate.md.
import { isPrime, part, unitOrder } from '../arithmetic/integers.js';
import { spend } from '../limits.js';
import { reject } from '../rejection.js';
import { list } from '../shape.js';
import { isQuasiElementary } from '../tables/structure.js';
import { type Element, IDENTITY } from './chain.js';
import type { Group } from './group.js';

export const SCHMID_TYPES = ['Q8', 'Q8,r', 'QD,r'] as const;

/** A subgroup, as the list of all its elements. */
type Subgroup = Element[];

const NOT_SYLOW = 'sylow does not generate a Sylow 2-subgroup';

/** The subgroup that some elements generate, and those of them that were needed. It stops once that passes |G|_2. */
function span(G: Group, elements: Element[]): { members: Set<Element>; generators: Element[] } {
  const most = part(G.chain.order, 2);
  const members = new Set([IDENTITY]);
  const generators: Element[] = [];
  for (const element of elements) {
    if (members.has(element)) continue;
    generators.push(element);
    for (const x of members) {
      spend(4000);
      for (const g of generators) members.add(G.product(x, g));
      if (members.size > most) reject(NOT_SYLOW);
    }
  }
  return { members, generators };
}

function centraliser(G: Group, H: Subgroup, elements: Element[]): Subgroup {
  return H.filter((h) => elements.every((x) => G.commute(h, x)));
}

function isAbelian(G: Group, H: Subgroup): boolean {
  const { generators } = span(G, H);
  return centraliser(G, generators, generators).length === generators.length;
}

function isQ8(G: Group, H: Subgroup): boolean {
  return H.length === 8 && !isAbelian(G, H) && H.filter((x) => G.orderOf(x) === 2).length === 1;
}

function isTypeQ8r(G: Group, P: Subgroup, X: Subgroup, o: number): boolean {
  // X meets its centraliser in its centre, which has index 4.
  return isQ8(G, X) && 4 * centraliser(G, P, X).length === P.length
    && P.length > X.length && part(o, 2) === P.length / X.length;
}

function isTypeQDr(G: Group, P: Subgroup, X: Subgroup, o: number): boolean {
  const Z = span(G, span(G, P).generators.flatMap((g) => P.map((x) => G.commutator(x, g)))).members;
  const z = [...Z].find((x) => G.orderOf(x) === Z.size);
  if (z === undefined || Z.size < 4) return false;
  const Y = centraliser(G, P, [G.power(z, Z.size / 4)]);
  // A group of order 2^k > 1 is cyclic exactly when some power y^(2^(k−1)) is not trivial.
  const isCyclicOverZ = Y.length === Z.size || Y.some((y) => !Z.has(G.power(y, Y.length / Z.size / 2)));
  const index = P.length / X.length;
  return isCyclicOverZ && !isAbelian(G, X) && X.length === 2 * Z.size && o % index === 0
    && !(isQ8(G, X) && (o / index) % 2 === 1);
}

/** The type of G, if it has one, and r = |G|_2′. `sylow` is the evidence: generators of a Sylow 2-subgroup. */
export function schmidType(G: Group, sylow: unknown): { type?: (typeof SCHMID_TYPES)[number]; r: number } {
  const P = [...span(G, list(sylow, 'sylow').map((x) => G.readElement(x, 'a generator in sylow'))).members];
  if (P.length !== part(G.chain.order, 2)) reject(NOT_SYLOW);
  const r = G.chain.order / P.length;
  if (r === 1) return { type: isQ8(G, P) ? 'Q8' : undefined, r };
  if (!isPrime(r) || !isQuasiElementary(G.table, 2)) return { r };
  const X = centraliser(G, P, [G.representatives[G.table.orders.indexOf(r)]]);
  const o = unitOrder(2, r);
  if (isTypeQ8r(G, P, X, o)) return { type: 'Q8,r', r };
  return { type: isTypeQDr(G, P, X, o) ? 'QD,r' : undefined, r };
}
