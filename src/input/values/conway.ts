// Conway polynomials, from their definition: Lübeck, "Conway polynomials for finite fields"; GAP's manual, §59.5.
import { mod, multiplicativeOrder, primeDivisors } from '../../arithmetic/integers.js';

/** Coefficients from the constant term up. A monic modulus is stored without its leading 1. */
type Polynomial = readonly number[];

export function leastPrimitiveRoot(p: number): number {
  let root = 1;
  while (multiplicativeOrder(root, p) !== p - 1) root++;
  return root;
}

export function timesX(a: Polynomial, modulus: Polynomial, p: number): number[] {
  return modulus.map((c, i) => mod((i === 0 ? 0 : a[i - 1]) - c * a[a.length - 1], p));
}

function multiply(a: Polynomial, b: Polynomial, modulus: Polynomial, p: number): Polynomial {
  return b.reduceRight((sum, c) => timesX(sum, modulus, p).map((term, i) => (term + c * a[i]) % p), a.map(() => 0));
}

function powerOfX(exponent: number, modulus: Polynomial, p: number): Polynomial {
  let result: Polynomial = modulus.map((_, i) => (i === 0 ? 1 : 0));
  for (const bit of exponent.toString(2)) {
    result = multiply(result, result, modulus, p);
    if (bit === '1') result = timesX(result, modulus, p);
  }
  return result;
}

function isRoot(monic: Polynomial, value: Polynomial, modulus: Polynomial, p: number): boolean {
  const step = (sum: Polynomial, c: number): Polynomial =>
    multiply(sum, value, modulus, p).map((term, i) => (i === 0 ? (term + c) % p : term));
  return monic.reduceRight(step, powerOfX(0, modulus, p)).every((c) => c === 0);
}

const isOne = (a: Polynomial): boolean => a.every((c, i) => c === (i === 0 ? 1 : 0));

/**
 * The least primitive polynomial of degree n whose root has as its norms the roots of the Conway polynomials of the
 * subfields. Polynomials x^n − a₁x^(n−1) + a₂x^(n−2) − … are ordered by the sequence a₁, a₂, ….
 */
export function conwayPolynomial(p: number, n: number): Polynomial {
  const root = leastPrimitiveRoot(p);
  if (n === 1) return [mod(-root, p)];
  const units = p ** n - 1;
  const subfields = primeDivisors(n).map((r) => conwayPolynomial(p, n / r));
  // The last of the sequence is the norm of the root, and so is fixed.
  for (let sequence = root; ; sequence += p) {
    const candidate = Array.from({ length: n }, (_, i) => mod((-1) ** (n - i) * Math.trunc(sequence / p ** i), p));
    const power = (exponent: number): Polynomial => powerOfX(exponent, candidate, p);
    if (!subfields.every((lower) => isRoot(lower, power(units / (p ** lower.length - 1)), candidate, p))) continue;
    if (isOne(power(units)) && primeDivisors(units).every((r) => !isOne(power(units / r)))) return candidate;
  }
}
