// The class maps of an inclusion and of a homomorphism, found from generators.
import { reserve, spend } from '../limits.js';
import { reject } from '../rejection.js';
import { IDENTITY, NOT_AN_ELEMENT } from './chain.js';
import type { Group } from './group.js';
import { largestPoint, type Moves, toPermutation } from './permutations.js';

/** Verifies that H is a subgroup of G, and returns the class in G of each of its representatives. */
export function fusion(H: Group, G: Group): number[] {
  const { base, width, cost } = G.chain;
  spend((H.written.length + H.representatives.length) * (cost + H.chain.cost) + H.written.length * width * base.length);
  const isMember = (h: Moves): boolean => G.chain.find(toPermutation(h, width)) !== NOT_AN_ELEMENT;
  if (largestPoint(H.written) >= width || !H.written.every(isMember)) {
    reject('a generator of the subgroup is not in the group');
  }
  // H fixes the base points of G that are beyond its own points.
  const known = base.map((point) => (point < H.chain.width ? point : 0));
  return H.representatives.map((x) => {
    const images = known.slice();
    H.chain.apply(images, x);
    return G.classes.classOf(G.chain.sift(images.map((image, i) => image || base[i])));
  });
}

/**
 * Verifies that sending each generator of G to its counterpart in Q is a homomorphism, by following every edge of
 * G's Cayley graph. Returns the class in Q of the image of each representative.
 */
export function projection(G: Group, Q: Group): number[] {
  if (G.generators.length !== Q.generators.length) reject('the two groups have different numbers of generators');
  reserve(8 * G.chain.order);
  const images = new Int32Array(G.chain.order).fill(NOT_AN_ELEMENT);
  const queue = new Int32Array(G.chain.order);
  images[IDENTITY] = IDENTITY;
  let end = 1;
  for (const x of queue) {
    G.generators.forEach((g, i) => {
      const y = G.chain.multiply(x, g);
      const image = Q.chain.multiply(images[x], Q.generators[i]);
      if (images[y] === NOT_AN_ELEMENT) {
        images[y] = image;
        queue[end++] = y;
      }
      if (images[y] !== image) reject('the map on generators is not a homomorphism');
    });
  }
  return G.representatives.map((x) => Q.classes.classOf(images[x]));
}
