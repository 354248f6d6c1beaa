// "Links" in docs/certificate-large-groups.md: the class map of a link with a large group at either end.
import { NOT_AN_ELEMENT } from '../groups/chain.js';
import type { Group } from '../groups/group.js';
import { borrowing, spend } from '../limits.js';
import { reject } from '../rejection.js';
import { list } from '../shape.js';
import type { AnyGroup } from '../subjects.js';
import type { Table } from '../tables/table.js';
import { LargeGroup } from './large-group.js';
import { completeChain } from './order.js';
import { multiplyOut, type Permutation, times, widen } from './permutations.js';

/** One end of a link. */
interface End {
  table: Table;
  width: number;
  base: Int32Array;
  generators: readonly Permutation[];
  representative(c: number): Permutation;
  contains(g: Permutation): boolean;
  /** The class of the member with these base images. */
  classOf(images: Int32Array, likely: number): number;
}

function large({ classes }: LargeGroup): End {
  const { table, group: { width, base, generators, chain } } = classes;
  return {
    table, width, base, generators,
    representative: (c) => classes.all[c].x(),
    contains: (g) => chain.contains([g]),
    classOf: (images, likely) => classes.classOf(multiplyOut(chain.withImages(images)!, width), likely),
  };
}

function listed({ table, chain, generators, representatives, classes }: Group): End {
  const { width, base } = chain;
  return {
    table, width,
    base: Int32Array.from(base),
    generators: generators.map((g) => widen(chain.permutation(g), width)),
    representative: (c) => Int32Array.from(chain.permutation(representatives[c])),
    contains: (g) => chain.find(Uint16Array.from(g)) !== NOT_AN_ELEMENT,
    classOf: (images) => classes.classOf(chain.sift(Uint16Array.from(images))),
  };
}

/** Takes a member of A to the base images of a member of B. */
type Homomorphism = (x: Permutation) => Int32Array;

function inclusion(H: End, G: End): Homomorphism {
  const isMember = (h: Permutation): boolean => h.every((image, point) => point < G.width || image === point)
    && G.contains(widen(h.subarray(0, G.width), G.width));
  if (!H.generators.every(isMember)) reject('a generator of the subgroup is not in the group');
  return (x) => G.base.map((point) => x[point] ?? point);
}

/** The pairs generate a group that maps onto A. If it is no larger, it is the graph of a homomorphism. */
function homomorphism(A: End, B: End, images: readonly Permutation[]): Homomorphism {
  if (images.length !== A.generators.length) reject('the two groups have different numbers of generators');
  // The images act faithfully on the orbits of B's base points. Those are numbered after the points of A.
  const points = [...B.base];
  const numbers = new Int32Array(B.width);
  points.forEach((point, i) => (numbers[point] = A.width + i));
  for (const point of points) {
    spend(20 * images.length);
    for (const g of images) numbers[g[point]] ||= A.width + points.push(g[point]) - 1;
  }
  const width = A.width + points.length;
  const pairs = A.generators.map((a, i) => {
    const pair = widen(a, width);
    for (const point of points) pair[numbers[point]] = numbers[images[i][point]];
    return pair;
  });
  const baseOfB = B.base.map((point) => numbers[point]);
  const graph = completeChain(pairs, width, [...A.base], A.table.order, Int32Array.of(...A.base, ...baseOfB))
    ?? reject('the map on generators is not a homomorphism');
  return (x) => times(baseOfB, graph.withImages(times(A.base, [x]))!).map((number) => points[number - A.width]);
}

/** The class of each image. Both tables have verified power maps, so the powers of a class need no search. */
function classMap(A: End, B: End, image: Homomorphism, stated: readonly number[]): number[] {
  const { classes, orders } = A.table;
  const map: number[] = [];
  for (const c of classes.toSorted((c, d) => orders[d] - orders[c])) {
    if (c in map) continue;
    const d = B.classOf(image(A.representative(c)), stated[c]);
    for (let t = 0; t < orders[c]; t++) map[A.table.power(c, t)] ??= B.table.power(d, t);
  }
  return map;
}

const end = (group: AnyGroup): End => (group instanceof LargeGroup ? large(group) : listed(group));

/**
 * Verifies the inclusion, or the homomorphism that `images` gives into a large group, and returns its class map.
 * The caller verifies that it keeps element orders.
 */
export function largeFusion(from: AnyGroup, to: AnyGroup, stated: readonly number[], images: unknown): number[] {
  return borrowing(() => {
    const [H, G] = [end(from), end(to)];
    if (images === undefined) return classMap(H, G, inclusion(H, G), stated);
    const { group } = (to as LargeGroup).classes;
    const members = list(images, 'images', H.generators.length)
      .map((g) => multiplyOut(group.readElement(g, 'an image'), G.width));
    return classMap(H, G, homomorphism(H, G, members), stated);
  });
}

/** Verifies that sending each generator to its counterpart is a homomorphism, and returns its class map. */
export function largeProjection(from: AnyGroup, to: AnyGroup, stated: readonly number[]): number[] {
  return borrowing(() => {
    const [G, Q] = [end(from), end(to)];
    return classMap(G, Q, homomorphism(G, Q, Q.generators), stated);
  });
}
