// Products of elements, which is where nearly all the time for a large group goes.
import { reserve } from '../limits.js';
import type { Chain, Element } from './chain.js';
import { applyTo, inverse, type Permutation } from './permutations.js';

/** The product f·x·g, where f has these base images and g is a member. The caller pays. */
export type Products = (f: Uint16Array, x: Element, g: Permutation) => Element;

const MAX_CELLS = 2 ** 25;

/**
 * Writes out the elements 0, step, 2·step, …, and makes a tree that finds one from its images of some base points.
 * A node has `width` cells. The first image picks a cell of the root, which says where the next node starts, and so on.
 * The cell that the last image picks holds the element's position.
 */
function tabulate(chain: Chain, count: number, step: Element, points: Uint16Array) {
  const { width } = chain;
  reserve(4 * count * width * (1 + points.length));
  const forward = new Uint16Array(count * width);
  const backward = new Uint16Array(count * width);
  const tree = new Int32Array(count * width * points.length);
  for (let i = 0, nodes = 1; i < count; i++) {
    const g = chain.permutation(i * step);
    forward.set(g, i * width);
    backward.set(inverse(g), i * width);
    points.reduce((node, point, j) => (tree[node + g[point]] ||= j + 1 < points.length ? width * nodes++ : i), 0);
  }
  return { forward, backward, tree };
}

/** An element is l·u, where u is from the first `cut` levels, and l is one of the `size` that fix their points. */
function byTwoTables(chain: Chain, cut: number, size: number): Products {
  const { base, width, order } = chain;
  const { forward: upper, backward, tree: upperTree } = tabulate(chain, order / size, size, base.subarray(0, cut));
  const { forward: lower, tree: lowerTree } = tabulate(chain, size, 1, base.subarray(cut));
  return (f, x, g) => {
    const u = (x / size) | 0;
    const l = x - u * size;
    let newU = 0;
    let newL = 0;
    for (let i = 0; i < f.length; i++) {
      const image = g[upper[u * width + lower[l * width + f[i]]]];
      if (i < cut) newU = upperTree[newU + image];
      else newL = lowerTree[newL + backward[newU * width + image]];
    }
    return newU * size + newL;
  };
}

function byLevels(chain: Chain): Products {
  const images = chain.base.slice();
  return (f, x, g) => {
    for (let i = 0; i < f.length; i++) images[i] = f[i];
    chain.apply(images, x);
    applyTo(images, g);
    return chain.sift(images);
  };
}

/** Both ways give the same products. Two tables are faster, if they are worth making for `count` elements. */
export function productsIn(chain: Chain, count: number): Products {
  const { base, width, order, orbitLengths } = chain;
  let [cut, size] = [0, order];
  const rows = (lowerSize: number): number => lowerSize + order / lowerSize;
  while (cut < base.length && rows(size / orbitLengths[cut]) <= rows(size)) size /= orbitLengths[cut++];
  const cells = rows(size) * width * base.length;
  return cells <= Math.min(16 * Math.min(order, count), MAX_CELLS) ? byTwoTables(chain, cut, size) : byLevels(chain);
}
