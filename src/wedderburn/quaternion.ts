// Quaternion algebras (a,b) with small integers a and b, found by Hilbert symbols.
import { mod, primeDivisors } from '../arithmetic/integers.js';
import { localDegree } from '../characters/places.js';
import { SchurcertError } from '../errors.js';
import { abelianDegree, isReal, primitiveElement } from '../fields/abelian.js';
import type { AbelianField } from '../fields/field.js';
import { jacobi } from '../fields/quadratic.js';

type Place = number | 'inf';

/** Hilbert's symbol over Q_p or R, for square-free a and b (Serre, A Course in Arithmetic, Chapter III, Theorem 1). */
export function hilbertSymbol(a: number, b: number, place: Place): number {
  if (place === 'inf') return a < 0 && b < 0 ? -1 : 1;
  const [u, v] = [a, b].map((n) => (n % place === 0 ? n / place : n));
  if (place === 2) {
    const overTwo = (n: number): number => jacobi(2, Math.abs(n));
    return (mod(u, 4) === 3 && mod(v, 4) === 3 ? -1 : 1) * (u === a ? 1 : overTwo(v)) * (v === b ? 1 : overTwo(u));
  }
  const [s, t] = [jacobi(u, place), jacobi(v, place)];
  return (u !== a && v !== b ? jacobi(-1, place) : 1) * (u === a ? 1 : t) * (v === b ? 1 : s);
}

const squareFreeDivisors = (n: number): number[] =>
  primeDivisors(n).reduce((divisors, p) => [...divisors, ...divisors.map((d) => d * p)], [1]).sort((a, b) => a - b);

/** The square-free pairs with |a| ≤ |b| and |ab| = n, the least |a| first and negative numbers first. */
function* pairsWithProduct(n: number): Iterable<[number, number]> {
  const divisors = squareFreeDivisors(n);
  for (const a of divisors) {
    const b = n / a;
    if (a <= b && divisors.includes(b)) yield* [[-a, -b], [-a, b], [a, -b], [a, b]] as [number, number][];
  }
}

/**
 * Integers with |ab| least for which (a,b) over the centre has index 2 at exactly the places over these.
 * An algebra from Q splits wherever the local degree is even, so if one of these is such, there are none.
 * Otherwise there are: an odd number of places needs a centre of even degree, where one more ramified prime can hide.
 */
export function quaternionPair(centre: AbelianField, ramified: readonly Place[]): [number, number] | undefined {
  const hasOddDegree = (place: Place): boolean =>
    place === 'inf' ? isReal(centre) : localDegree(place, [primitiveElement(centre)]) % 2 === 1;
  if (!ramified.every(hasOddDegree)) return undefined;
  if (ramified.length % 2 === 1 && abelianDegree(centre) % 2 === 1) {
    throw new SchurcertError(
      'input',
      `no algebra has index 2 at an odd number of places, those over ${ramified.join(', ')}`,
    );
  }
  const oddPart = ramified.reduce((product: number, p) => (p === 'inf' || p === 2 ? product : product * p), 1);
  for (let n = oddPart; ; n += oddPart) {
    const places = ['inf' as const, ...primeDivisors(2 * n)].filter(hasOddDegree);
    for (const [a, b] of pairsWithProduct(n)) {
      if (places.every((place) => (hilbertSymbol(a, b, place) === -1) === ramified.includes(place))) return [a, b];
    }
  }
}
