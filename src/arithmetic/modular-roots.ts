// Polynomials over a prime field are lists of coefficients from the constant term up, with no leading zero.
import type { PrimeField } from './modular.js';

/** The roots of a monic polynomial that is a product of distinct linear factors. */
export function distinctRoots(field: PrimeField, polynomial: Float64Array): number[] {
  const degree = polynomial.length - 1;
  if (degree === 1) return [field.negate(polynomial[0])];
  if (field.p < 20 * (degree + 20)) return rootsByTrial(field, polynomial);
  // Cantor and Zassenhaus: the roots r for which r + shift is a square are those of (x + shift)^((p − 1)/2) − 1.
  for (let shift = 0; ; shift++) {
    const power = powerOfLinear(field, shift, (field.p - 1) / 2, polynomial);
    power[0] = field.reduce(power[0] - 1);
    const factor = monicGcd(field, polynomial.slice(), trim(power));
    if (factor.length === 1 || factor.length > degree) continue;
    const cofactor = divide(field, polynomial.slice(), factor).quotient;
    return [...distinctRoots(field, factor), ...distinctRoots(field, cofactor)];
  }
}

function rootsByTrial(field: PrimeField, polynomial: Float64Array): number[] {
  const roots: number[] = [];
  for (let x = 0; x < field.p && roots.length < polynomial.length - 1; x++) {
    let value = 1;
    for (let i = polynomial.length - 2; i >= 0; i--) value = field.multiplyAdd(value, x, polynomial[i]);
    if (value === 0) roots.push(x);
  }
  return roots;
}

function trim(polynomial: Float64Array): Float64Array {
  return polynomial.subarray(0, polynomial.findLastIndex((coefficient) => coefficient !== 0) + 1);
}

/** Divides by a monic polynomial, in place. The remainder may have leading zeros. */
function divide(
  field: PrimeField,
  dividend: Float64Array,
  divisor: Float64Array,
): { quotient: Float64Array; remainder: Float64Array } {
  const degree = divisor.length - 1;
  for (let i = dividend.length - 1; i >= degree; i--) {
    if (dividend[i] !== 0) field.addMultiple(dividend, i - degree, divisor, 0, degree, field.negate(dividend[i]));
  }
  return { quotient: dividend.subarray(degree), remainder: dividend.subarray(0, degree) };
}

/** It overwrites both polynomials, of which the first is monic. */
function monicGcd(field: PrimeField, a: Float64Array, b: Float64Array): Float64Array {
  while (b.length > 0) {
    field.scale(b, 0, b.length, field.inverse(b[b.length - 1]));
    [a, b] = [b, trim(divide(field, a, b).remainder)];
  }
  return a;
}

/** (x + shift)^exponent modulo a monic polynomial. */
function powerOfLinear(field: PrimeField, shift: number, exponent: number, modulus: Float64Array): Float64Array {
  let power: Float64Array = Float64Array.of(1);
  for (const bit of exponent.toString(2)) {
    const next = new Float64Array(2 * power.length);
    for (let i = 0; i < power.length; i++) field.addMultiple(next, i, power, 0, power.length, power[i]);
    if (bit === '1') {
      for (let i = next.length - 1; i >= 0; i--) next[i] = field.multiplyAdd(next[i], shift, i > 0 ? next[i - 1] : 0);
    }
    power = divide(field, next, modulus).remainder;
  }
  return power;
}
