import { lcm, mod } from '../arithmetic/integers.js';
import { StabiliserChain } from './chain.js';
import type { Level } from './level.js';
import { identity, type Permutation } from './permutation.js';

/**
 * A permutation group whose elements are *ranks*: numbers in [0, order), with 0 the identity. The digits of a rank
 * choose one transversal element from each level of the stabiliser chain. Arithmetic follows the base points only.
 */
export class PermutationGroup {
  readonly order: number;
  readonly base: number[];
  readonly generatorRanks: number[];
  /** Those generators that are not in the group that the earlier ones generate. */
  readonly essentialRanks: number[];
  readonly levels: readonly Level[];
  private readonly chain: StabiliserChain;
  private readonly images: Uint16Array;
  /** The deepest levels as one, with a row for each element of their stabiliser, and then the others from the deepest up. */
  private readonly factors: { readonly length: number; readonly forward: Uint16Array }[];

  /** The base of a group that holds this one, if one is known, makes the chain quicker to build. */
  constructor(
    readonly degree: number,
    readonly generators: readonly Permutation[],
    knownBase?: readonly number[],
  ) {
    const chain = (this.chain = new StabiliserChain(degree, knownBase));
    for (const generator of generators) chain.add(generator);
    this.order = chain.order;
    this.levels = chain.levels;
    this.base = chain.levels.map((level) => level.point);
    this.images = new Uint16Array(this.base.length);
    this.factors = mergedLevels(chain.levels, degree);
    this.generatorRanks = generators.map((generator) => this.rankByBase(generator));
    this.essentialRanks = chain.generators.map((generator) => this.rankByBase(generator));
  }

  /** The further strong generators, as words: the certificate's `strong`. */
  get strongWords(): number[][] {
    return this.chain.strongWords(this.generators);
  }

  element(rank: number): Permutation {
    return this.move(identity(this.degree), rank);
  }

  /** −1 if the permutation is not a member. */
  rankOf(permutation: Permutation): number {
    const rank = permutation.length === this.degree ? this.rankByBase(permutation) : -1;
    return rank >= 0 && this.element(rank).every((image, point) => image === permutation[point]) ? rank : -1;
  }

  baseImages(rank: number): number[] {
    const images = this.move(this.basePoints(), rank);
    return this.base.map((_, i) => images[i]);
  }

  multiply(a: number, b: number): number {
    return this.sift(this.move(this.move(this.basePoints(), a), b));
  }

  inverse(a: number): number {
    return this.sift(this.moveBack(this.basePoints(), a));
  }

  power(a: number, exponent: number): number {
    let result = 0;
    for (let bits = mod(exponent, this.order); bits > 0; bits >>= 1) {
      if (bits & 1) result = this.multiply(result, a);
      if (bits > 1) a = this.multiply(a, a);
    }
    return result;
  }

  /** by⁻¹·a·by. */
  conjugate(a: number, by: number): number {
    return this.sift(this.move(this.move(this.moveBack(this.basePoints(), by), a), by));
  }

  /** a⁻¹·b⁻¹·a·b. */
  commutator(a: number, b: number): number {
    return this.sift(this.move(this.move(this.moveBack(this.moveBack(this.basePoints(), a), b), a), b));
  }

  /** The least common multiple of the lengths of the cycles through the base points. */
  elementOrder(a: number): number {
    const images = this.basePoints();
    let order = 1;
    for (let steps = 1, away = (1 << images.length) - 1; away !== 0; steps++) {
      this.move(images, a);
      for (let i = 0; i < images.length; i++) {
        if (images[i] !== this.base[i] || (away & (1 << i)) === 0) continue;
        away ^= 1 << i;
        order = lcm(order, steps);
      }
    }
    return order;
  }

  /** The base, in a buffer that the next operation overwrites. */
  basePoints(): Uint16Array {
    for (let i = 0; i < this.base.length; i++) this.images[i] = this.base[i];
    return this.images;
  }

  image(point: number, rank: number): number {
    for (let k = 0; rank > 0; k++) {
      const { length, forward } = this.factors[k];
      const rest = rank < length ? 0 : (rank / length) | 0;
      point = forward[(rank - rest * length) * this.degree + point];
      rank = rest;
    }
    return point;
  }

  /** Replaces points by their images under an element. */
  move(points: Uint16Array, rank: number): Uint16Array {
    for (let k = 0; rank > 0; k++) {
      const { length, forward } = this.factors[k];
      const rest = rank < length ? 0 : (rank / length) | 0;
      const row = (rank - rest * length) * this.degree;
      if (row > 0) for (let i = 0; i < points.length; i++) points[i] = forward[row + points[i]];
      rank = rest;
    }
    return points;
  }

  /** The rank of the element with these base images, or −1 if there is none. It overwrites them. */
  sift(images: Uint16Array): number {
    let rank = 0;
    for (let depth = 0; depth < this.levels.length; depth++) {
      const { orbit, position, backward } = this.levels[depth];
      const digit = position[images[depth]];
      if (digit < 0) return -1;
      const row = digit * this.degree;
      for (let i = depth + 1; i < images.length; i++) images[i] = backward[row + images[i]];
      rank = rank * orbit.length + digit;
    }
    return rank;
  }

  private moveBack(points: Uint16Array, rank: number): Uint16Array {
    for (let depth = 0, weight = this.order; rank > 0; depth++) {
      const { orbit, backward } = this.levels[depth];
      weight = (weight / orbit.length) | 0;
      const digit = (rank / weight) | 0;
      for (let i = 0; i < points.length; i++) points[i] = backward[digit * this.degree + points[i]];
      rank -= digit * weight;
    }
    return points;
  }

  private rankByBase(permutation: Permutation): number {
    for (let i = 0; i < this.base.length; i++) this.images[i] = permutation[this.base[i]];
    return this.sift(this.images);
  }
}

const MAX_MERGED_ENTRIES = 2 ** 13;

function mergedLevels(levels: readonly Level[], degree: number): { length: number; forward: Uint16Array }[] {
  const factors: { length: number; forward: Uint16Array }[] = [];
  for (let depth = levels.length - 1; depth >= 0; depth--) {
    const { orbit: { length }, forward } = levels[depth];
    if (factors.length !== 1 || factors[0].forward.length * length > MAX_MERGED_ENTRIES) {
      factors.push({ length, forward });
      continue;
    }
    const inner = factors[0].forward;
    const products = new Uint16Array(inner.length * length);
    for (let row = 0, at = 0; row < length * degree; row += degree) {
      for (let i = 0; i < inner.length; i++) products[at++] = forward[row + inner[i]];
    }
    factors[0] = { length: factors[0].length * length, forward: products };
  }
  return factors;
}
