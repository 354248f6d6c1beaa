import type { PermutationGroup } from './group.js';
import { identity } from './permutation.js';

/** Sets `results[i]` to the image of `elements[from + i]`, for each i below `count`. */
export type BulkMap = (elements: Int32Array, from: number, count: number, results: Int32Array) => void;

/**
 * Products for long lists of elements. The stabiliser chain is cut in two, so that each element is h·t, with h in the
 * stabiliser of the first few base points and t in a transversal. Tables for the two halves then take the place of
 * a pass over every level. Only the orbits of the base points matter, so they may be all that the tables cover.
 */
export class BulkArithmetic {
  /** The number of base points that the stabiliser fixes. */
  private readonly cut: number;
  private readonly stabiliserOrder: number;
  /** The points that the tables cover, and the place of each among them. */
  private readonly points: Uint16Array;
  private readonly places: Uint16Array;
  /** For each t, the images of those points under it and under its inverse. */
  private readonly forward: Uint16Array;
  private readonly backward: Uint16Array;
  /** For each h, the images of the base. */
  private readonly baseImages: Uint16Array;
  /** From the images of the first base points to t, and from those of the others to h. */
  private readonly upperTrie: Int32Array;
  private readonly lowerTrie: Int32Array;

  constructor(private readonly group: PermutationGroup) {
    const { levels, base, degree } = group;
    const lengths = levels.map(({ orbit }) => orbit.length);
    this.cut = cheapestCut(lengths);
    this.stabiliserOrder = product(lengths.slice(this.cut));
    const isFirstLevel = this.cut === 1 && degree <= 8 * lengths[0];
    this.points = isFirstLevel ? identity(degree) : baseOrbits(group);
    this.places = new Uint16Array(degree);
    for (let i = 0; i < this.points.length; i++) this.places[this.points[i]] = i;
    const width = this.points.length;
    const cosets = group.order / this.stabiliserOrder;
    this.forward = isFirstLevel ? levels[0].forward : this.images(this.points, cosets, this.stabiliserOrder);
    this.backward = isFirstLevel ? levels[0].backward : invertRows(this.forward, width);
    this.baseImages = this.images(base, this.stabiliserOrder, 1);
    const [upper, lower] = [base.slice(0, this.cut), base.slice(this.cut)];
    this.upperTrie = trie(this.images(upper, cosets, this.stabiliserOrder), lengths.slice(0, this.cut), width);
    this.lowerTrie = trie(this.images(lower, this.stabiliserOrder, 1), lengths.slice(this.cut), width);
  }

  /** x ↦ x·g. */
  times(g: number): BulkMap {
    const after = this.images(this.points, 1, 0, g);
    return (elements, from, count, results) => this.map(this.baseImages, after, elements, from, count, results);
  }

  /** x ↦ g⁻¹·x·g. */
  conjugation(g: number): BulkMap {
    const { group } = this;
    const before = this.images(group.baseImages(group.inverse(g)), this.stabiliserOrder, 1);
    const after = this.images(this.points, 1, 0, g);
    return (elements, from, count, results) => this.map(before, after, elements, from, count, results);
  }

  /** The element whose base images are the row of `before` for h, moved by t and then by `after`. */
  private map(
    before: Uint16Array,
    after: Uint16Array,
    elements: Int32Array,
    from: number,
    count: number,
    results: Int32Array,
  ): void {
    const { cut, stabiliserOrder, forward, backward, upperTrie, lowerTrie } = this;
    const width = this.points.length;
    const length = this.group.base.length;
    for (let m = 0; m < count; m++) {
      const element = elements[from + m];
      const coset = (element / stabiliserOrder) | 0;
      const row = Math.imul(coset, width);
      const at = Math.imul(element - Math.imul(coset, stabiliserOrder), length);
      let t = 0;
      for (let i = 0; i < cut; i++) t = upperTrie[t + after[forward[row + before[at + i]]]];
      const back = Math.imul(t, width);
      let h = 0;
      for (let i = cut; i < length; i++) h = lowerTrie[h + backward[back + after[forward[row + before[at + i]]]]];
      results[m] = Math.imul(t, stabiliserOrder) + h;
    }
  }

  /** The places of the images of some points, under each of `count` evenly spaced ranks in turn. */
  private images(points: ArrayLike<number>, count: number, step: number, first = 0): Uint16Array {
    const { length } = points;
    const table = new Uint16Array(count * length);
    const moved = count === 1 ? table : new Uint16Array(length);
    for (let row = 0; row < count; row++) {
      for (let i = 0; i < length; i++) moved[i] = points[i];
      this.group.move(moved, first + row * step);
      for (let i = 0; i < length; i++) table[row * length + i] = this.places[moved[i]];
    }
    return table;
  }
}

function product(lengths: readonly number[]): number {
  return lengths.reduce((a, b) => a * b, 1);
}

/** The number of inner nodes in a tree with these numbers of branches. */
function innerNodes(lengths: readonly number[]): number {
  return lengths.reduceRight((below, length) => 1 + length * below, 0);
}

/** The cut whose tables have the fewest rows. The first level has its transversal already. */
function cheapestCut(lengths: readonly number[]): number {
  const rows = lengths.map((_, last) => {
    const upper = lengths.slice(0, last + 1);
    return (last === 0 ? 0 : product(upper)) + innerNodes(upper) + innerNodes(lengths.slice(last + 1));
  });
  return rows.indexOf(Math.min(...rows)) + 1;
}

function baseOrbits({ base, generators }: PermutationGroup): Uint16Array {
  const points = new Set(base);
  for (const point of points) for (const generator of generators) points.add(generator[point]);
  return new Uint16Array([...points]);
}

function invertRows(table: Uint16Array, width: number): Uint16Array {
  const inverses = new Uint16Array(table.length);
  for (let row = 0; row < table.length; row += width) {
    for (let i = 0; i < width; i++) inverses[row + table[row + i]] = i;
  }
  return inverses;
}

/** Leads from 0, by `state = trie[state + point]` for each point of a list, to the number of that list. */
function trie(lists: Uint16Array, lengths: readonly number[], width: number): Int32Array {
  const states = new Int32Array(innerNodes(lengths) * width);
  for (let at = 0, list = 0, used = 0; at < lists.length; list++) {
    let state = 0;
    for (let i = 1; i < lengths.length; i++) state = states[state + lists[at++]] ||= used += width;
    states[state + lists[at++]] = list;
  }
  return states;
}
