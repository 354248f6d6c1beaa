import { primeDivisors, totient } from '../arithmetic/integers.js';

/** Φ_n, from the constant term up, as the power series ∏ (1 − x^(n/d))^μ(d). */
export function cyclotomicPolynomial(n: number): bigint[] {
  if (n === 1) return [-1n, 1n];
  const degree = totient(n);
  const series = [1n, ...new Array<bigint>(degree).fill(0n)];
  const signedDivisors = primeDivisors(n).reduce((divisors, p) => [...divisors, ...divisors.map((d) => -d * p)], [1]);
  for (const d of signedDivisors) {
    const step = n / Math.abs(d);
    if (d > 0) for (let k = degree; k >= step; k--) series[k] -= series[k - step];
    else for (let k = step; k <= degree; k++) series[k] += series[k - step];
  }
  return series;
}

/** The n for which this polynomial is Φ_n, if there is one. */
export function cyclotomicOrder(polynomial: readonly bigint[]): number | undefined {
  const degree = polynomial.length - 1;
  // n < 6·φ(n) for every n below 2·10^8.
  for (let n = degree; n < 6 * degree; n++) {
    if (totient(n) === degree && cyclotomicPolynomial(n).every((c, k) => c === polynomial[k])) return n;
  }
  return undefined;
}
