// The orbits of a stabiliser L of the chain on its own right cosets: "Classes" in docs/certificate.md.
//
// Conjugation by a member c of L takes the coset L·u onto L·u·c. So one coset of each orbit shows the classes.
import { reserve } from '../limits.js';
import { type Chain, type Element, IDENTITY } from './chain.js';

/** Each coset takes a few permutations, so this bounds their number times the width. */
const MAX_CELLS = 2 ** 25;

/** What it takes to start on any cosets at all, counted in products. */
const OVERHEAD = 10_000;

/** The chain numbers the elements coset by coset, so that x is in coset ⌊x/|L|⌋. */
export class Cosets {
  /** |L| */
  readonly size: number;
  /** Each orbit, as a list of cosets. The first is its root. */
  readonly orbits: number[][] = [];
  /** For each coset: the position of its orbit, and a member of L that takes the root to it. */
  readonly orbitOf: number[];
  readonly fromRoot: Element[];

  /** There are `count` cosets, and `generators` generate L. */
  constructor(chain: Chain, readonly count: number, readonly generators: readonly Element[]) {
    reserve(100 * count);
    const size = (this.size = chain.order / count);
    const orbitOf = (this.orbitOf = new Array<number>(count).fill(-1));
    const fromRoot = (this.fromRoot = new Array<Element>(count).fill(IDENTITY));
    for (let root = 0; root < count; root++) {
      if (orbitOf[root] !== -1) continue;
      const orbit = [root];
      orbitOf[root] = this.orbits.push(orbit) - 1;
      // L fixes the coset L.
      if (root === 0) continue;
      for (const u of orbit) {
        for (const s of generators) {
          const v = this.cosetOf(chain.multiply(u * size, s));
          if (orbitOf[v] !== -1) continue;
          orbitOf[v] = orbitOf[root];
          fromRoot[v] = chain.multiply(fromRoot[u], s);
          orbit.push(v);
        }
      }
    }
  }

  cosetOf(x: Element): number {
    return x < this.size ? 0 : (x / this.size) | 0;
  }

  /** How many elements the roots have together. */
  get listed(): number {
    return this.orbits.length * this.size;
  }
}

/** The cosets that should take the fewest products, for a group with these generators. Any would be as sound. */
export function cheapestCosets(chain: Chain, generators: readonly Element[], classes: number): Cosets {
  let best = new Cosets(chain, 1, generators);
  let least = chain.order * generators.length;
  let count = 1;
  for (const [j, length] of chain.orbitLengths.entries()) {
    if (length === 1) continue;
    count *= length;
    const fixedCost = OVERHEAD + count * (2 * classes + 40 + (chain.width >> 3));
    if (fixedCost >= least || count * (200 + chain.width) > MAX_CELLS) break;
    const cosets = new Cosets(chain, count, chain.generatorsFrom(j + 1));
    const cost = fixedCost + 2 * (cosets.listed + cosets.size);
    if (cost < least) [best, least] = [cosets, cost];
  }
  return best;
}
