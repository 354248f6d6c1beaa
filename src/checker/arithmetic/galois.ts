// Degrees of abelian fields over Q and Q_p, as lengths of orbits under the Galois group.
import { borrowing, reserve, spend } from '../limits.js';
import { glue, primePowerGenerators, primesOf } from './integers.js';

/** Whatever units act on: a value, a character or a root of unity. Its conjugates have other ids. */
export interface Algebraic {
  readonly id: number;
  readonly conductor: number;
  conjugate(a: number): Algebraic;
}

/** The field Q, or a prime p for Q_p. */
export type Base = 'Q' | number;

/** An automorphism of all roots of unity, by the unit that it is modulo each n. So no large modulus is ever formed. */
export type Automorphism = (n: number) => number;

/** ζ_n^j */
export function rootOfUnity(n: number, j = 1): Algebraic {
  return { id: j % n, conductor: n, conjugate: (a) => rootOfUnity(n, (j % n) * a) };
}

function inertia(p: number): Automorphism[] {
  return primePowerGenerators(p).map((a) => (n) => glue(n, p, a, 1));
}

/** Generators of the automorphisms over Q_p. */
export function localGenerators(p: number): Automorphism[] {
  return [(n) => glue(n, p, 1, p), ...inertia(p)];
}

/** Generators of the Galois group over the base, as far as it acts on these conductors. */
function automorphisms(base: Base, conductors: number[]): Automorphism[] {
  if (base !== 'Q') return conductors.some((n) => n % base === 0) ? localGenerators(base) : [(n) => base % n];
  const primes = new Set<number>();
  for (const n of new Set(conductors)) for (const p of primesOf(n)) primes.add(p);
  const generators: Automorphism[] = [];
  for (const p of primes) generators.push(...inertia(p));
  return generators;
}

/** Tells apart tuples of one length, which is not 0. */
function keyOf(tuple: readonly Algebraic[]): number | string {
  let key: number | string = tuple[0].id;
  for (let i = 1; i < tuple.length; i++) key = `${key},${tuple[i].id}`;
  return key;
}

/** The number of conjugates that the tuple has under the group that these automorphisms generate. */
export function orbitLength(generators: readonly Automorphism[], things: readonly Algebraic[]): number {
  const start = things.filter(({ conductor }) => conductor > 1);
  // Automorphisms commute, so one that fixes the tuple fixes its whole orbit.
  spend(300 * start.length * generators.length);
  const moves = generators.map((automorphism) => start.map(({ conductor }) => automorphism(conductor)))
    .filter((units) => start.some((thing, i) => thing.conjugate(units[i]).id !== thing.id));
  if (moves.length === 0) return 1;
  const orbit = new Map<number | string, Algebraic[]>().set(keyOf(start), start);
  for (const tuple of orbit.values()) {
    spend(300 * tuple.length * moves.length);
    // The orbit must fit in memory, but is dropped after use.
    borrowing(() => reserve(orbit.size * (200 + 50 * tuple.length)));
    for (const units of moves) {
      const image = tuple.map((thing, i) => thing.conjugate(units[i]));
      orbit.set(keyOf(image), image);
    }
  }
  return orbit.size;
}

/** The degree over the base of the field that these generate. */
export function degree(base: Base, things: readonly Algebraic[]): number {
  if (things.every(({ conductor }) => conductor === 1)) return 1;
  return orbitLength(automorphisms(base, things.map(({ conductor }) => conductor)), things);
}

/** [K(others):K], where K is the field that `thing` generates over the base. */
export function degreeOver(base: Base, thing: Algebraic, others: readonly Algebraic[]): number {
  spend(50 * others.length);
  if (others.every(({ conductor }) => conductor === 1)) return 1;
  return degree(base, [thing, ...new Set(others)]) / degree(base, [thing]);
}

export function isReal(thing: Algebraic): boolean {
  return thing.conjugate(thing.conductor - 1).id === thing.id;
}
