// Elements of cyclotomic fields.
import { bigGcd } from '../../arithmetic/big-integers.js';
import { Cyclotomic } from '../../arithmetic/cyclotomic.js';
import { gcd, lcm, pPart, primeDivisors } from '../../arithmetic/integers.js';
import { SchurcertError } from '../../errors.js';
import type { Budget } from '../limits.js';
import { refuse } from '../refusal.js';

/** In lowest terms, with a positive denominator. */
export interface Fraction {
  readonly kind: 'fraction';
  readonly numerator: Cyclotomic;
  readonly denominator: bigint;
}

const MAX_CONDUCTOR = 10_000;
const MAX_BITS = 4096;

export function requireConductor(conductor: number): void {
  if (conductor <= MAX_CONDUCTOR) return;
  throw new SchurcertError('limit', `the entries need roots of unity of order above ${MAX_CONDUCTOR}, which is the limit`);
}

/** Repeated squaring would otherwise fill the memory. */
export function bounded(n: bigint): bigint {
  if (BigInt.asIntN(MAX_BITS, n) === n) return n;
  throw new SchurcertError('limit', `a number here has more than ${MAX_BITS} bits, which is the limit`);
}

export function fraction(numerator: Cyclotomic, denominator = 1n): Fraction {
  numerator.coefficients.forEach(bounded);
  const common = bigGcd(numerator.content, bounded(denominator)) * (denominator < 0n ? -1n : 1n);
  return { kind: 'fraction', numerator: numerator.dividedBy(common)!, denominator: denominator / common };
}

/** Charges for an operation on `terms` terms, each of which may spread over the basis of the common field. */
function charge(a: Cyclotomic, b: Cyclotomic, terms: number, spend: Budget): void {
  const conductor = lcm(a.conductor, b.conductor);
  requireConductor(conductor);
  const largest = [...a.coefficients, ...b.coefficients].reduce((most, c) => (c > most ? c : -c > most ? -c : most), 0n);
  spend((50 + 5 * terms + 10 * conductor) * Math.ceil(largest.toString(16).length / 16));
}

export function addFractions(a: Fraction, b: Fraction, spend: Budget): Fraction {
  charge(a.numerator, b.numerator, 0, spend);
  return fraction(a.numerator.scale(b.denominator).plus(b.numerator.scale(a.denominator)), a.denominator * b.denominator);
}

export function multiplyFractions(a: Fraction, b: Fraction, spend: Budget): Fraction {
  charge(a.numerator, b.numerator, a.numerator.exponents.length * b.numerator.exponents.length, spend);
  return fraction(a.numerator.times(b.numerator), a.denominator * b.denominator);
}

/** Multiplies by Galois conjugates until the product is rational. */
export function invertFraction(value: Fraction, spend: Budget): Fraction {
  const { numerator } = value;
  if (numerator.isZero) refuse('this divides by zero');
  let [norm, cofactor] = [fraction(numerator), fraction(Cyclotomic.integer(value.denominator))];
  const seen = new Set([numerator.toString()]);
  for (let unit = numerator.conductor - 1; norm.numerator.rational === undefined; unit--) {
    if (gcd(unit, numerator.conductor) !== 1) continue;
    charge(numerator, numerator, 0, spend);
    const conjugate = fraction(numerator.galois(unit));
    if (seen.has(conjugate.numerator.toString())) continue;
    seen.add(conjugate.numerator.toString());
    [norm, cofactor] = [multiplyFractions(norm, conjugate, spend), multiplyFractions(cofactor, conjugate, spend)];
  }
  return fraction(cofactor.numerator, norm.numerator.rational);
}

export function rootOfUnity(n: number, spend: Budget): Fraction {
  if (n < 1) refuse('a root of unity needs a positive order');
  requireConductor(n);
  spend(10 * n);
  return fraction(Cyclotomic.root(n));
}

/** The positive root of a prime, from Gauss's sum. */
function rootOfPrime(p: number): Cyclotomic {
  if (p === 2) return Cyclotomic.sum(8, [[1, 1n], [7, 1n]]);
  requireConductor(p);
  const sum = Cyclotomic.sum(p, Array.from({ length: p }, (_, k) => [k * k, 1n]));
  return p % 4 === 1 ? sum : sum.times(Cyclotomic.root(4, 3));
}

/** The root that is positive, or a positive multiple of i, as in GAP. */
export function squareRoot(n: number, spend: Budget): Fraction {
  const size = Math.abs(n);
  spend(Math.ceil(Math.sqrt(size)));
  let root = fraction(n < 0 ? Cyclotomic.root(4) : Cyclotomic.integer(BigInt(Math.sign(n))));
  for (const p of primeDivisors(size)) {
    for (let part = pPart(size, p); part > 1; part /= part === p ? p : p * p) {
      root = multiplyFractions(root, fraction(part === p ? rootOfPrime(p) : Cyclotomic.integer(BigInt(p))), spend);
    }
  }
  return root;
}
