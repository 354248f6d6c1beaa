// The limits on the entries of matrices in characteristic 0.
import { Cyclotomic } from '../../arithmetic/cyclotomic.js';
import { lcm } from '../../arithmetic/integers.js';
import { SchurcertError } from '../../errors.js';
import {
  gaussSum, MAX_EXPRESSION_CONDUCTOR, quotient, type CyclotomicNumber, type Meter,
} from '../../fields/cyclotomic-numbers.js';
import { quadraticConductor, splitSquare } from '../../fields/quadratic.js';
import type { Budget } from '../limits.js';
import { refuse } from '../refusal.js';

const MAX_BITS = 4096;

export function requireConductor(conductor: number): void {
  if (conductor <= MAX_EXPRESSION_CONDUCTOR) return;
  const order = `order above ${MAX_EXPRESSION_CONDUCTOR}`;
  throw new SchurcertError('limit', `the entries need roots of unity of ${order}, which is the limit`);
}

/** Repeated squaring would otherwise fill the memory. */
export function bounded(n: bigint): bigint {
  if (BigInt.asIntN(MAX_BITS, n) === n) return n;
  throw new SchurcertError('limit', `a number here has more than ${MAX_BITS} bits, which is the limit`);
}

/** Each term may spread over the basis of the common field. */
export function meterOf(spend: Budget): Meter {
  return {
    charge(terms, a, b) {
      const conductor = lcm(a.conductor, b.conductor);
      requireConductor(conductor);
      const digits = [...a.coefficients, ...b.coefficients]
        .reduce((most, c) => Math.max(most, c.toString(16).length), 1);
      spend((200 + 10 * terms + 10 * conductor) * Math.ceil(digits / 16));
    },
    bound: (integers) => integers.forEach(bounded),
  };
}

export function requireRoots(n: number, spend: Budget): number {
  if (n < 1) refuse('a root of unity needs a positive order');
  requireConductor(n);
  spend(100 + 20 * n);
  return n;
}

export function squareRoot(n: number, spend: Budget): CyclotomicNumber {
  if (n === 0) return quotient(Cyclotomic.ZERO);
  spend(10 * Math.min(Math.ceil(Math.sqrt(Math.abs(n))), 1e6));
  const split = splitSquare(BigInt(n));
  requireRoots(split === undefined ? Infinity : quadraticConductor(split.d), spend);
  const { numerator, denominator } = gaussSum(split!.d);
  return quotient(numerator.scale(split!.root), denominator);
}
