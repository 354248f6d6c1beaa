// The entries of matrices. Integers stay plain until they meet a finite ring or a fraction.
import { Cyclotomic } from '../../arithmetic/cyclotomic.js';
import { inverse, plus, quotient, times, type CyclotomicNumber } from '../../fields/cyclotomic-numbers.js';
import type { Budget } from '../limits.js';
import { refuse } from '../refusal.js';
import { commonRing, embed, type FiniteRing } from './finite-rings.js';
import { bounded, meterOf } from './fractions.js';

export interface Residue {
  readonly kind: 'residue';
  readonly ring: FiniteRing;
  readonly element: number;
}

export type Scalar = bigint | CyclotomicNumber | Residue;

export const residue = (ring: FiniteRing, element: number): Residue => ({ kind: 'residue', ring, element });

export const ringOf = (x: Scalar): FiniteRing | undefined =>
  (typeof x === 'object' && x.kind === 'residue' ? x.ring : undefined);

export const joinRings = (a?: FiniteRing, b?: FiniteRing): FiniteRing | undefined =>
  (a && b ? commonRing(a, b) : a ?? b);

export const toFraction = (x: Scalar): CyclotomicNumber =>
  (typeof x === 'bigint' ? quotient(Cyclotomic.integer(bounded(x))) : (x as CyclotomicNumber));

export const simplify = (x: CyclotomicNumber): Scalar => (x.denominator === 1n ? x.numerator.rational ?? x : x);

export function elementIn(ring: FiniteRing, x: Scalar): number {
  if (typeof x === 'bigint') {
    const n = BigInt(ring.characteristic);
    return Number(((x % n) + n) % n);
  }
  if (x.kind === 'residue') {
    if (commonRing(ring, x.ring).size !== ring.size) refuse(`an element of ${x.ring.name} is used in ${ring.name}`);
    return embed(x.element, x.ring, ring);
  }
  if (x.numerator.rational === undefined) refuse(`an irrational number is used in ${ring.name}`);
  const reciprocal = ring.inverse(elementIn(ring, x.denominator))
    ?? refuse(`${x.denominator} has no inverse in ${ring.name}`);
  return ring.multiply(elementIn(ring, x.numerator.rational), reciprocal);
}

export function addScalars(a: Scalar, b: Scalar, spend: Budget): Scalar {
  spend(5);
  if (typeof a === 'bigint' && typeof b === 'bigint') return a + b;
  const ring = joinRings(ringOf(a), ringOf(b));
  if (ring) return residue(ring, ring.add(elementIn(ring, a), elementIn(ring, b)));
  return simplify(plus(toFraction(a), toFraction(b), meterOf(spend)));
}

export function multiplyScalars(a: Scalar, b: Scalar, spend: Budget): Scalar {
  spend(5);
  if (typeof a === 'bigint' && typeof b === 'bigint') {
    const product = bounded(a * b);
    if (BigInt.asIntN(64, product) !== product) spend(200);
    return product;
  }
  const ring = joinRings(ringOf(a), ringOf(b));
  if (ring) return residue(ring, ring.multiply(elementIn(ring, a), elementIn(ring, b)));
  return a === 0n || b === 0n ? 0n : simplify(times(toFraction(a), toFraction(b), meterOf(spend)));
}

export function inverseOfScalar(x: Scalar, spend: Budget): Scalar | undefined {
  if (x === 0n) return undefined;
  if (typeof x === 'bigint' || x.kind === 'fraction') return simplify(inverse(toFraction(x), meterOf(spend)));
  const element = x.ring.inverse(x.element);
  return element === undefined ? undefined : residue(x.ring, element);
}
