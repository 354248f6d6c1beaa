import { mod } from '../arithmetic/integers.js';
import { MAX_POINT, spend } from '../limits.js';
import { reject } from '../rejection.js';
import { type Json, list, whole, written } from '../shape.js';
import type { Table } from '../tables/table.js';
import { Chain, type Element, IDENTITY, NOT_AN_ELEMENT } from './chain.js';
import { Classes } from './classes.js';
import { cheapestCosets } from './cosets.js';
import {
  applyTo, inverse, largestPoint, type Moves, type Permutation, readMoves, toPermutation,
} from './permutations.js';

/** The generators, followed by the product of each word. */
function strongGenerators(generators: Permutation[], words: unknown[], width: number): Permutation[] {
  const strong = [...generators];
  for (const word of words) {
    const letters = list(word, 'a word');
    spend(letters.length * (50 + 2 * width));
    const product = toPermutation(new Map(), width);
    for (const letter of letters) {
      const i = whole(letter, 'a letter of a word', -strong.length, strong.length);
      if (i === 0) reject('a letter of a word is 0');
      applyTo(product, i > 0 ? strong[i - 1] : inverse(strong[-i - 1]));
    }
    strong.push(product);
  }
  return strong;
}

/** A permutation group whose order, classes and power maps are verified to be those of a table. */
export class Group {
  /** The generators as they are written, and as elements. */
  readonly written: readonly Moves[];
  readonly generators: readonly Element[];
  /** The further strong generators, as the certificate has them. */
  readonly words: readonly (readonly number[])[];
  readonly chain: Chain;
  readonly representatives: readonly Element[];
  readonly classes: Classes;

  constructor(json: Json, readonly table: Table) {
    this.written = list(json.generators, 'generators').map((g) => readMoves(written(g, 'a generator')));
    const base = list(json.base, 'base').map((point) => whole(point, 'a base point', 1, MAX_POINT));
    if (new Set(base).size !== base.length) reject('a base point is repeated');
    const width = 1 + base.reduce((a, b) => Math.max(a, b), largestPoint(this.written));
    const permutations = this.written.map((moves) => toPermutation(moves, width));
    const strong = strongGenerators(permutations, list(json.strong, 'strong'), width);
    this.words = json.strong as number[][];
    this.chain = new Chain(new Uint16Array(base), strong, width);
    const { order } = this.chain;
    if (BigInt(order) !== table.order) reject(`the generators give a group of order ${order}, not ${table.order}`);

    this.generators = permutations.map((g) => this.chain.find(g));
    this.representatives = list(json.representatives, 'representatives', table.classes.length)
      .map((x) => this.readElement(x, 'a representative'));
    // These generate G, since the transversals are made from them. People paste thousands of redundant generators.
    const named = new Set<number>();
    for (const word of this.words) for (const letter of word) named.add(Math.abs(letter));
    const needed = this.generators.filter((_, i) => named.has(i + 1) || this.chain.uses(permutations[i]));
    const cosets = cheapestCosets(this.chain, needed, table.classes.length);
    this.classes = new Classes(this.chain, cosets, this.representatives, table.sizes.map(Number));
    this.verifyPowers();
  }

  /** The element orders follow: see "Classes" in docs/certificate.md. */
  private verifyPowers(): void {
    const { chain, classes, representatives, table } = this;
    if (representatives[0] !== IDENTITY) reject('the representative of class 1 does not have order 1');
    for (const [p, map] of table.powerMaps) {
      const c = representatives.findIndex((x, c) => classes.classOf(chain.power(x, p)) !== map[c]);
      if (c !== -1) reject(`the power map for ${p} is wrong on class ${c + 1}`);
    }
  }

  /** Reads an element from its base images. */
  readElement(json: unknown, what: string): Element {
    const { base, width, cost } = this.chain;
    spend(cost);
    const images = list(json, what, base.length).map((point) => whole(point, `a point of ${what}`, 1, width - 1));
    const x = this.chain.withImages(images);
    if (x === NOT_AN_ELEMENT) reject(`${what} is not an element of the group`);
    return x;
  }

  orderOf(x: Element): number {
    return this.table.orders[this.classes.classOf(x)];
  }

  /** x^e, for any integer e. */
  power(x: Element, e: number): Element {
    const n = this.orderOf(x);
    return this.chain.power(x, mod(e, n));
  }

  product(...factors: Element[]): Element {
    return factors.reduce((x, y) => this.chain.multiply(x, y));
  }

  /** x·y·x⁻¹·y⁻¹ */
  commutator(x: Element, y: Element): Element {
    return this.product(x, y, this.power(this.product(y, x), -1));
  }

  commute(x: Element, y: Element): boolean {
    return this.product(x, y) === this.product(y, x);
  }

  /** The exponent of each power of x. */
  logarithms(x: Element): Map<Element, number> {
    const exponents = new Map<Element, number>();
    spend(200 * this.orderOf(x));
    for (let y = IDENTITY; !exponents.has(y); y = this.chain.multiply(y, x)) exponents.set(y, exponents.size);
    return exponents;
  }
}
