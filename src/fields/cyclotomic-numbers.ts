// Cyclotomic numbers with denominators, as users write them in matrices and in fields.
import { bigGcd } from '../arithmetic/big-integers.js';
import { Cyclotomic } from '../arithmetic/cyclotomic.js';
import { gcd, powerMod } from '../arithmetic/integers.js';
import { unitsModulo } from './abelian.js';
import { fixesSquareRoot, quadraticConductor } from './quadratic.js';

/** For arithmetic with roots of unity. A field's lone root of unity or square root needs none, and may be larger. */
export const MAX_EXPRESSION_CONDUCTOR = 10_000;

/** In lowest terms, with a positive denominator. */
export interface CyclotomicNumber {
  readonly kind: 'fraction';
  readonly numerator: Cyclotomic;
  readonly denominator: bigint;
}

/** Throws where a text asks for too much. */
export interface Meter {
  /** Before an operation that handles this many terms of a and b. */
  charge(terms: number, a: Cyclotomic, b: Cyclotomic): void;
  /** The integers of a result. */
  bound(integers: readonly bigint[]): void;
}

export function quotient(numerator: Cyclotomic, denominator = 1n, meter?: Meter): CyclotomicNumber {
  const common = bigGcd(numerator.content, denominator) * (denominator < 0n ? -1n : 1n);
  const reduced = numerator.dividedBy(common)!;
  meter?.bound([...reduced.coefficients, denominator / common]);
  return { kind: 'fraction', numerator: reduced, denominator: denominator / common };
}

export function plus(a: CyclotomicNumber, b: CyclotomicNumber, meter: Meter): CyclotomicNumber {
  meter.charge(a.numerator.exponents.length + b.numerator.exponents.length, a.numerator, b.numerator);
  const sum = a.numerator.scale(b.denominator).plus(b.numerator.scale(a.denominator));
  return quotient(sum, a.denominator * b.denominator, meter);
}

export function times(a: CyclotomicNumber, b: CyclotomicNumber, meter: Meter): CyclotomicNumber {
  meter.charge(a.numerator.exponents.length * b.numerator.exponents.length, a.numerator, b.numerator);
  return quotient(a.numerator.times(b.numerator), a.denominator * b.denominator, meter);
}

/** Of a number that is not 0. Multiplies by its conjugates, the complex one first, until the product is rational. */
export function inverse({ numerator, denominator }: CyclotomicNumber, meter: Meter): CyclotomicNumber {
  let [norm, cofactor] = [quotient(numerator), quotient(Cyclotomic.integer(denominator))];
  const seen = new Set([numerator.toString()]);
  for (let unit = numerator.conductor - 1; norm.numerator.rational === undefined; unit--) {
    if (gcd(unit, numerator.conductor) !== 1) continue;
    meter.charge(numerator.exponents.length, numerator, numerator);
    const conjugate = quotient(numerator.galois(unit));
    if (seen.has(conjugate.numerator.toString())) continue;
    seen.add(conjugate.numerator.toString());
    [norm, cofactor] = [times(norm, conjugate, meter), times(cofactor, conjugate, meter)];
  }
  return quotient(cofactor.numerator, norm.numerator.rational, meter);
}

/** √d for square-free d, from Gauss's sum: the root that is positive or has positive imaginary part, as in GAP. */
export function gaussSum(d: number): CyclotomicNumber {
  const n = quadraticConductor(d);
  const sum = Cyclotomic.sum(n, unitsModulo(n).map((unit) => [unit, fixesSquareRoot(d, unit) ? 1n : -1n]));
  return quotient(sum, n === Math.abs(d) ? 1n : 2n);
}

/** For the ATLAS's irrationalities bN to hN, the k of the k-th powers that are summed. N must be 1 modulo k. */
export const atlasPower = (letter: string): number => 'bcdefgh'.indexOf(letter) + 2;

/** The ATLAS's bN to hN and yN, which GAP writes `EB(N)` to `EH(N)` and `EY(N)`. */
export function atlasIrrationality(letter: string, n: number): CyclotomicNumber {
  if (letter === 'y') return quotient(Cyclotomic.sum(n, [[1, 1n], [-1, 1n]]));
  const k = atlasPower(letter);
  return quotient(Cyclotomic.sum(n, Array.from({ length: n - 1 }, (_, j) => [powerMod(j + 1, k, n), 1n])), BigInt(k));
}
