// Each subgroup is a group on the same points as its parent, with no redundant generator.
import { pPart } from '../arithmetic/integers.js';
import { PermutationGroup } from './group.js';
import { fewGenerators, scatter, Span, spanWhere } from './span.js';

function toGroup(parent: PermutationGroup, { generators }: Span): PermutationGroup {
  return new PermutationGroup(parent.degree, generators.map((rank) => parent.element(rank)), parent.base);
}

export function subgroup(group: PermutationGroup, elements: Iterable<number>): PermutationGroup {
  return toGroup(group, new Span(group, elements));
}

/** The members of the subgroup that some elements generate, which should be small. */
export function closure(group: PermutationGroup, elements: readonly number[]): Set<number> {
  const members = new Set([0]);
  for (const member of members) for (const element of elements) members.add(group.multiply(member, element));
  return members;
}

/** The subgroup of known order whose members pass a test. */
export function subgroupWhere(
  group: PermutationGroup,
  order: number,
  isMember: (element: number) => boolean,
): PermutationGroup {
  return toGroup(group, spanWhere(group, order, isMember));
}

export function centraliser(group: PermutationGroup, x: number): PermutationGroup {
  return toGroup(group, walkClass(group, x).stabiliser);
}

/** The normaliser of ⟨x⟩. */
export function cyclicNormaliser(group: PermutationGroup, x: number): PermutationGroup {
  const { stabiliser, conjugators } = walkClass(group, x);
  for (let power = x; power !== 0; power = group.multiply(power, x)) {
    if (conjugators[power] > 0) stabiliser.add(conjugators[power] - 1);
  }
  return toGroup(group, stabiliser);
}

/** The centraliser of x, and for each conjugate of x, 1 more than an element that conjugates x to it. */
function walkClass(group: PermutationGroup, x: number): { stabiliser: Span; conjugators: Int32Array } {
  const generators = fewGenerators(group);
  const stabiliser = new Span(group, [x]);
  const conjugators = new Int32Array(group.order);
  const orbit = [x];
  conjugators[x] = 1;
  for (const y of orbit) {
    for (const by of generators) {
      const image = group.conjugate(y, by);
      if (conjugators[image] > 0) continue;
      conjugators[image] = group.multiply(conjugators[y] - 1, by) + 1;
      orbit.push(image);
    }
  }
  scatter(group, (element) => {
    stabiliser.add(group.multiply(element, group.inverse(conjugators[group.conjugate(x, element)] - 1)));
    return stabiliser.order * orbit.length === group.order;
  });
  return { stabiliser, conjugators };
}

/** A q-subgroup that is not Sylow is normalised by a q-element outside it, and so can be enlarged. */
export function sylowSubgroup(group: PermutationGroup, q: number): PermutationGroup {
  const order = pPart(group.order, q);
  if (order === group.order) return subgroup(group, group.essentialRanks);
  const sylow = new Span(group);
  while (sylow.order < order) {
    scatter(group, (element) => {
      const normalises = sylow.generators.every((generator) => sylow.has(group.conjugate(generator, element)));
      if (normalises) sylow.add(group.power(element, group.order / order));
      return sylow.order === order;
    });
  }
  return toGroup(group, sylow);
}
