// Groups for the kernel's tests, and brute force on lists of images that shares no code with the kernel.
import fc from 'fast-check';
import { PermutationGroup } from '../../src/groups/group.js';

export const range = (n) => Array.from({ length: n }, (_, i) => i);
export const times = (a, b) => Array.from(a, (point) => b[point]);
export const inverse = (a) => range(a.length).map((point) => a.indexOf(point));
export const conjugate = (a, by) => times(times(inverse(by), a), by);
export const key = (a) => a.join();
export const keys = (list) => list.map(key).sort();

/** All products of the generators, of which there is at least one. */
export function generate(generators) {
  const one = range(generators[0].length);
  const found = new Map([[key(one), one]]);
  for (const element of found.values()) {
    for (const generator of generators) {
      const product = times(element, generator);
      if (!found.has(key(product))) found.set(key(product), product);
    }
  }
  return [...found.values()];
}

export function groupOf(generators) {
  return new PermutationGroup(generators[0].length, generators.map((images) => Uint16Array.from(images)));
}

/** The members of a group, by rank. */
export const elementsOf = (group) => range(group.order).map((rank) => Array.from(group.element(rank)));

export const cyclic = (n) => [range(n).map((i) => (i + 1) % n)];
export const symmetric = (n) => [...cyclic(n), range(n).map((i) => (i < 2 ? 1 - i : i))];
export const QUATERNION = [[1, 2, 3, 0, 7, 4, 5, 6], [4, 5, 6, 7, 2, 3, 0, 1]];

/** The maps x ↦ x + 1 and x ↦ r·x modulo n. */
export const affine = (n, r) => [...cyclic(n), range(n).map((i) => (i * r) % n)];

/** SL(2,p) on all vectors. */
export function specialLinear(p) {
  const matrix = (a, b, c, d) =>
    range(p).flatMap((y) => range(p).map((x) => ((a * x + c * y) % p) + p * ((b * x + d * y) % p)));
  return [matrix(1, 1, 0, 1), matrix(0, 1, p - 1, 0)];
}

/** The extraspecial group of order p^(2n+1) and type +. */
export function extraspecial(p, n) {
  const digit = (v, i) => Math.floor(v / p ** i) % p;
  const add = (i, amount) =>
    range(p ** (n + 1)).map((v) => v + (((digit(v, i) + amount(v)) % p) - digit(v, i)) * p ** i);
  return range(n).flatMap((i) => [add(i, () => 1), add(n, (v) => digit(v, i))]);
}

export function directProduct(...factors) {
  const degree = factors.reduce((sum, [generator]) => sum + generator.length, 0);
  let end = 0;
  return factors.flatMap((factor) => {
    const start = end;
    end += factor[0].length;
    return factor.map((g) => range(degree).map((i) => (i >= start && i < end ? start + g[i - start] : i)));
  });
}

export function wreath(bottom, top) {
  const [n, m] = [bottom[0].length, top[0].length];
  return [
    ...bottom.map((g) => range(n * m).map((i) => (i < n ? g[i] : i))),
    ...top.map((h) => range(n * m).map((i) => h[Math.floor(i / n)] * n + (i % n))),
  ];
}

export function regular(generators) {
  const elements = generate(generators);
  const positions = new Map(elements.map((element, i) => [key(element), i]));
  return generators.map((generator) => elements.map((element) => positions.get(key(times(element, generator)))));
}

/** Between them, their subgroups are transitive or not, simple, nilpotent, and with short and long bases. */
const OVERGROUPS = [
  symmetric(6),
  directProduct(symmetric(4), symmetric(3), cyclic(4)),
  wreath(wreath(cyclic(2), cyclic(2)), cyclic(2)),
  wreath(symmetric(3), cyclic(3)),
  directProduct(affine(13, 2), cyclic(6)),
  directProduct(QUATERNION, affine(9, 2)),
  affine(32, 3),
  specialLinear(5),
  regular(specialLinear(3)),
];

export const choice = fc.noBias(fc.nat(1_000_000));
export const pick = (list, n) => list[n % list.length];
const overgroups = OVERGROUPS.map(generate);

/** Generators of a group of at most 720 elements. Some may be redundant, repeated or trivial. */
export const someGenerators = fc
  .tuple(choice, fc.array(choice, { minLength: 1, maxLength: 5, size: 'max' }))
  .map(([n, picks]) => picks.map((m) => pick(pick(overgroups, n), m)));

/** Runs a seeded property of generators and two further choices. */
export function forGroups(numRuns, property) {
  fc.assert(fc.property(someGenerators, choice, choice, property), { numRuns, seed: 2026, endOnFailure: true });
}

export const limitError = (message) => ({ code: 'limit', message: new RegExp(message) });
