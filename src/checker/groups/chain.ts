// A stabiliser chain, verified by Schreier's lemma. It numbers the elements of the group 0, 1, …, with 0 the identity.
import { MAX_GROUP_ORDER, MAX_TRANSVERSAL_CELLS, reserve, spend } from '../limits.js';
import { reject } from '../rejection.js';
import { applyTo, type Permutation } from './permutations.js';

/** An element is t_last·…·t_1·t_0, with t_j in the transversal of level j. Their positions are its number's digits. */
export type Element = number;

export const IDENTITY: Element = 0;
export const NOT_AN_ELEMENT = -1;

class Level {
  readonly orbit: number[];
  /** The position of each point in the orbit, or −1. */
  readonly positions: Int32Array;
  /** The transversal, one permutation after another: the i-th takes the base point to `orbit[i]`. And the inverses. */
  forward = new Uint16Array();
  backward = new Uint16Array();
  /** The generators that the transversal is made from. Each at least doubles the group of those before it. */
  readonly used: Permutation[] = [];
  /** How each later point of the orbit was first reached. */
  private readonly edges: { from: number; by: Permutation }[] = [];

  constructor(point: number, readonly generators: Permutation[], private readonly width: number) {
    reserve(1000 + 8 * width);
    this.orbit = [point];
    this.positions = new Int32Array(width).fill(-1);
    this.positions[point] = 0;
    const leavesOrbit = (g: Permutation): boolean => {
      spend(10 * this.orbit.length);
      return this.orbit.some((reached) => this.positions[g[reached]] === -1);
    };
    for (let g = generators.find(leavesOrbit); g !== undefined; g = generators.find(leavesOrbit)) this.enlargeBy(g);
  }

  private enlargeBy(g: Permutation): void {
    this.used.push(g);
    for (let from = 0; from < this.orbit.length; from++) {
      const reached = this.orbit[from];
      for (const by of this.used) {
        if (this.positions[by[reached]] !== -1) continue;
        this.positions[by[reached]] = this.orbit.push(by[reached]) - 1;
        this.edges.push({ from, by });
      }
    }
  }

  makeTransversal(): void {
    const { width } = this;
    const forward = (this.forward = new Uint16Array(this.orbit.length * width));
    const backward = (this.backward = new Uint16Array(forward.length));
    for (let point = 0; point < width; point++) forward[point] = backward[point] = point;
    this.edges.forEach(({ from, by }, i) => {
      const start = (i + 1) * width;
      for (let point = 0; point < width; point++) {
        const image = by[forward[from * width + point]];
        forward[start + point] = image;
        backward[start + image] = point;
      }
    });
  }
}

export class Chain {
  readonly order: number;
  readonly orbitLengths: number[] = [];
  /** What one product of elements costs. */
  readonly cost: number;
  private readonly levels: Level[] = [];
  private readonly images: Uint16Array;
  private readonly powerImages: Uint16Array;
  private readonly everyPoint: Uint16Array;

  /** Rejects unless `strong` is a strong generating set for the base. Each permutation has length `width`. */
  constructor(readonly base: Uint16Array, strong: Permutation[], readonly width: number) {
    this.cost = 30 + 3 * base.length ** 2;
    this.images = new Uint16Array(base.length);
    this.powerImages = new Uint16Array(base.length);
    this.everyPoint = new Uint16Array(width);
    let generators = strong;
    let cells = 0;
    this.order = 1;
    for (const point of base) {
      const level = new Level(point, generators, width);
      this.levels.push(level);
      this.orbitLengths.push(level.orbit.length);
      this.order *= level.orbit.length;
      cells += (width - 1) * level.orbit.length;
      if (this.order > MAX_GROUP_ORDER) reject(`the order of the group is above the limit of ${MAX_GROUP_ORDER}`);
      if (cells > MAX_TRANSVERSAL_CELLS) reject('the stabiliser chain is above the limit on its size');
      generators = generators.filter((g) => g[point] === point);
    }
    reserve(4 * cells);
    const sifts = this.levels.reduce((sum, level) => sum + level.orbit.length * level.generators.length, strong.length);
    spend(sifts * (this.cost + width * (4 + base.length)));
    for (const level of this.levels) level.makeTransversal();
    if (strong.some((g) => this.find(g) === NOT_AN_ELEMENT)) reject('a generator does not sift to the identity');
    for (const level of this.levels) this.verifySchreierGenerators(level);
  }

  /** The Schreier generator of t and s is what is left of t·s after sifting through t's level. */
  private verifySchreierGenerators({ forward, generators }: Level): void {
    const { width } = this;
    const product = new Uint16Array(width);
    for (let start = 0; start < forward.length; start += width) {
      for (const s of generators) {
        for (let point = 0; point < width; point++) product[point] = s[forward[start + point]];
        if (this.find(product) === NOT_AN_ELEMENT) reject('a Schreier generator does not sift to the identity');
      }
    }
  }

  /** Whether a strong generator went into a transversal. Those that did generate the group. */
  uses(g: Permutation): boolean {
    return this.levels.some(({ used }) => used.includes(g));
  }

  /** Those of them that went into level j or a later one. They generate the stabiliser of the first j base points. */
  generatorsFrom(j: number): Element[] {
    const used = [...new Set(this.levels.slice(j).flatMap(({ used }) => used))];
    spend(used.length * (this.cost + this.width * (4 + this.base.length)));
    return [...new Set(used.map((g) => this.find(g)))];
  }

  /** Replaces each point by its image under x. */
  apply(points: Uint16Array, x: Element): void {
    const { levels, width } = this;
    const count = points.length | 0;
    for (let j = levels.length - 1; x !== IDENTITY; j--) {
      const { orbit, forward } = levels[j];
      const rest = (x / orbit.length) | 0;
      const start = ((x - rest * orbit.length) * width) | 0;
      if (start > 0) for (let i = 0; i < count; i++) points[i] = forward[start + points[i]];
      x = rest;
    }
  }

  /** The element with these base images, if there is one. The images are used up. */
  sift(images: Uint16Array): Element {
    const { levels, width } = this;
    const count = images.length | 0;
    let x = 0;
    for (let j = 0; j < count; j++) {
      const { orbit, positions, backward } = levels[j];
      const digit = positions[images[j]];
      if (digit === -1) return NOT_AN_ELEMENT;
      const start = digit * width;
      if (start > 0) for (let i = j + 1; i < count; i++) images[i] = backward[start + images[i]];
      x = x * orbit.length + digit;
    }
    return x;
  }

  withImages(images: readonly number[]): Element {
    return this.sift(this.load(images));
  }

  /** The base images of x. */
  imagesOf(x: Element): Uint16Array {
    spend(this.cost);
    const { base } = this;
    const images = new Uint16Array(base.length);
    for (let i = 0; i < base.length; i++) images[i] = base[i];
    this.apply(images, x);
    return images;
  }

  /** The element that equals g on all points, if there is one. */
  find(g: Permutation): Element {
    const { everyPoint, width } = this;
    applyTo(this.load(this.base), g);
    const x = this.sift(this.images);
    if (x === NOT_AN_ELEMENT) return x;
    for (let point = 0; point < width; point++) everyPoint[point] = point;
    this.apply(everyPoint, x);
    for (let point = 0; point < width; point++) if (everyPoint[point] !== g[point]) return NOT_AN_ELEMENT;
    return x;
  }

  /** Copies one point for each level into the working space. */
  private load(points: ArrayLike<number>): Uint16Array {
    for (let i = 0; i < points.length; i++) this.images[i] = points[i];
    return this.images;
  }

  multiply(x: Element, y: Element): Element {
    spend(this.cost);
    this.apply(this.load(this.base), x);
    this.apply(this.images, y);
    return this.sift(this.images);
  }

  /** x^e, for e ≥ 0. */
  power(x: Element, e: number): Element {
    if (e <= 1) return e === 0 ? IDENTITY : x;
    return this.sift(this.imagesOfPower(x, e));
  }

  /** The base images of x^e, for e ≥ 1, until the next call. */
  private imagesOfPower(x: Element, e: number): Uint16Array {
    const { base, powerImages } = this;
    if (e === 1) {
      for (let i = 0; i < base.length; i++) powerImages[i] = base[i];
    } else {
      const half = Math.floor(e / 2);
      spend((e % 2 === 1 ? 2 : 1) * this.cost);
      this.imagesOfPower(x, half);
      this.apply(powerImages, half === 1 ? x : this.sift(this.load(powerImages)));
    }
    if (e % 2 === 1) this.apply(powerImages, x);
    return powerImages;
  }

  permutation(x: Element): Permutation {
    spend(200 + this.width * this.base.length);
    const g = new Uint16Array(this.width);
    for (let point = 0; point < this.width; point++) g[point] = point;
    this.apply(g, x);
    return g;
  }
}
