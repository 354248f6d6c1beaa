// "Classes" in docs/certificate.md. Only the elements of the root cosets are listed. If L is G, that is all of them.
import { reserve, spend } from '../limits.js';
import { reject } from '../rejection.js';
import { type Chain, type Element, IDENTITY } from './chain.js';
import type { Cosets } from './cosets.js';
import { applyTo, inverse, type Permutation } from './permutations.js';
import { type Products, productsIn } from './products.js';

/** A prime above the limit on orders, so that its multiples run through all residues modulo |L|, scattered. */
const STRIDE = 61_803_419;

/** The map x ↦ d·x·d⁻¹, by the base images of d and the permutation d⁻¹. */
interface Conjugation { images: Uint16Array; back: Permutation }

/** The conjugacy classes of some representatives, verified to be distinct and to have these sizes, whose sum is |G|. */
export class Classes {
  /** Room to count products by class. Whoever uses it leaves it all 0. */
  readonly tally: Int32Array;
  private readonly products: Products;
  private readonly identity: Permutation;
  /** For each coset: a conjugation by a member of L that takes it to its root. */
  private readonly toRoot: Conjugation[];
  /** For each element of a root: its class, counted from 1. It is 0 until that is known. */
  private readonly labels: Uint16Array;
  /** The elements of each class that are in the roots. */
  private readonly members: Int32Array[] = [];
  /** The base images of each representative, and room for those of a conjugate. */
  private readonly images: Uint16Array[];
  private readonly scratch: Uint16Array;

  constructor(
    private readonly chain: Chain,
    private readonly cosets: Cosets,
    private readonly representatives: readonly Element[],
    readonly sizes: readonly number[],
  ) {
    reserve(2 * chain.order + 4 * cosets.listed);
    this.products = productsIn(chain, cosets.listed + cosets.count * sizes.length);
    this.identity = chain.permutation(IDENTITY);
    this.toRoot = cosets.fromRoot.map((d) => this.conjugation(d));
    this.labels = new Uint16Array(chain.order);
    this.images = representatives.map((g) => chain.imagesOf(g));
    this.scratch = chain.base.slice();
    this.tally = new Int32Array(sizes.length);
    this.list();
  }

  private conjugation(d: Element): Conjugation {
    const { chain } = this;
    if (d === IDENTITY) return { images: chain.base, back: this.identity };
    reserve(500 + 4 * chain.width);
    return { images: chain.imagesOf(d), back: inverse(chain.permutation(d)) };
  }

  /** A conjugate of x under L, in a root. The caller pays. */
  private inRoot(x: Element): Element {
    if (this.cosets.count === 1) return x;
    const { images, back } = this.toRoot[this.cosets.cosetOf(x)];
    return back === this.identity ? x : this.products(images, x, back);
  }

  /**
   * Generators of the stabiliser in L of the root of an orbit, whose order is |L| over the orbit's length.
   * Scattered members give few of them. It must be the whole stabiliser, or one class could pass for two.
   */
  private stabiliser(orbit: readonly number[]): Element[] {
    const { chain, cosets, products, identity } = this;
    const order = cosets.size / orbit.length;
    const generators: Element[] = [];
    const span = [IDENTITY];
    spend(200 + cosets.size);
    const isInSpan = new Uint8Array(cosets.size).fill(1, 0, 1);
    // By Lagrange's theorem, a subgroup with more than half of the elements is the whole.
    for (let l = 0; 2 * span.length <= order; l = (l + STRIDE) % cosets.size) {
      // g is l, followed by the way back to the root. It is l itself if l fixes the root, so no member is missed.
      const image = cosets.cosetOf(chain.multiply(orbit[0] * cosets.size, l));
      const g = products(chain.imagesOf(l), IDENTITY, this.toRoot[image].back);
      if (isInSpan[g]) continue;
      generators.push(g);
      const factors = generators.map((s) => chain.imagesOf(s));
      for (let i = 0; i < span.length && 2 * span.length <= order; i++) {
        spend(factors.length * chain.cost);
        for (const s of factors) {
          const x = products(s, span[i], identity);
          if (!isInSpan[x]) span.push(x);
          isInSpan[x] = 1;
        }
      }
    }
    return generators;
  }

  /** The class of g is the union of the classes under L of the u·g·u⁻¹, for one u in each coset. */
  private list(): void {
    const { chain, cosets, labels, products } = this;
    const conjugations = (elements: readonly Element[]): Conjugation[] => elements.map((d) => this.conjugation(d));
    const ofL = conjugations(cosets.count === 1 ? cosets.generators : this.stabiliser([0]));
    const stabilisers = cosets.orbits.map((orbit) => (orbit.length === 1 ? ofL : conjugations(this.stabiliser(orbit))));
    const transversal = conjugations(cosets.fromRoot.map((_, u) => u * cosets.size));
    spend(stabilisers.reduce((sum, { length }) => sum + length, 0) * cosets.size * chain.cost);
    const queue = new Int32Array(cosets.listed);
    let end = 0;
    this.representatives.forEach((g, c) => {
      spend(2 * cosets.count * chain.cost);
      const start = end;
      let size = 0;
      for (const { images, back } of transversal) {
        const x = this.inRoot(back === this.identity ? g : products(images, g, back));
        if (labels[x] === c + 1) continue;
        if (labels[x] !== 0) reject(`the representatives of classes ${labels[x]} and ${c + 1} are conjugate`);
        // The class of x under L has equally many elements in each coset of the orbit.
        const orbit = cosets.orbitOf[cosets.cosetOf(x)];
        const before = end;
        end = this.close(x, c + 1, stabilisers[orbit], queue, end);
        size += (end - before) * cosets.orbits[orbit].length;
      }
      if (size !== this.sizes[c]) reject(`class ${c + 1} has size ${size} in the group`);
      // In this order the elements of one root are together, and `countProducts` takes them at once.
      this.members.push(cosets.count === 1 ? queue.subarray(start, end) : queue.subarray(start, end).sort());
    });
  }

  /** Labels the orbit of x under some conjugations, and adds it to the queue. Returns the new end. The caller pays. */
  private close(x: Element, label: number, conjugations: Conjugation[], queue: Int32Array, end: number): number {
    const { labels, products } = this;
    const start = end;
    labels[x] = label;
    queue[end++] = x;
    for (let next = start; next < end; next++) {
      for (let i = 0; i < conjugations.length; i++) {
        const y = products(conjugations[i].images, queue[next], conjugations[i].back);
        if (labels[y] === label) continue;
        labels[y] = label;
        queue[end++] = y;
      }
    }
    return end;
  }

  classOf(x: Element): number {
    spend(this.chain.cost);
    return this.labels[this.inRoot(x)] - 1;
  }

  /** The base images of d·g·d⁻¹, until the next call. */
  private conjugateImages(g: Element, { images, back }: Conjugation): Uint16Array {
    const { scratch } = this;
    for (let i = 0; i < images.length; i++) scratch[i] = images[i];
    this.chain.apply(scratch, g);
    applyTo(scratch, back);
    return scratch;
  }

  /** Adds to `tally` how often x·g_j is in each class, as x runs over class r. A class that was at 0 is put on `met`. */
  countProducts(r: number, j: number, tally: Int32Array, met: number[]): void {
    const { chain, cosets, labels, products, identity } = this;
    const elements = this.members[r];
    for (let start = 0, end = 0; start < elements.length; start = end) {
      const root = cosets.cosetOf(elements[start]);
      while (end < elements.length && cosets.cosetOf(elements[end]) === root) end++;
      for (const u of cosets.orbits[cosets.orbitOf[root]]) {
        spend((u === root ? 1 : 2) * (1 + end - start) * chain.cost);
        // Here x is d⁻¹·y·d with y in the root, and x·g_j is conjugate to (d·g_j·d⁻¹)·y.
        const images = u === root ? this.images[j] : this.conjugateImages(this.representatives[j], this.toRoot[u]);
        for (let i = start; i < end; i++) {
          const c = labels[this.inRoot(products(images, elements[i], identity))] - 1;
          if (tally[c]++ === 0) met.push(c);
        }
      }
    }
  }
}
