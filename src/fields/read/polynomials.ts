// Polynomials over Q, and rational numbers, read from a tree.
import { bigGcd } from '../../arithmetic/big-integers.js';
import { totient } from '../../arithmetic/integers.js';
import { memo } from '../../memo.js';
import { cyclotomicPolynomial } from '../cyclotomic-polynomial.js';
import { MAX_MODEL_DEGREE } from '../limits.js';
import { checkDigits, evaluate, type Ring } from './evaluate.js';
import { asApplication, errorAt, operandsOf, type Tree } from './syntax.js';

/** In lowest terms. The coefficients run from the constant term up, and the last is not 0. */
export interface Polynomial {
  readonly coefficients: readonly bigint[];
  readonly denominator: bigint;
}

export interface Fraction {
  readonly numerator: bigint;
  readonly denominator: bigint;
}

export const VARIABLE: Polynomial = { coefficients: [0n, 1n], denominator: 1n };
export const ONE: Polynomial = { coefficients: [1n], denominator: 1n };

const tooHigh = (where: Tree): Error => errorAt(where, `the degree is above ${MAX_MODEL_DEGREE}`, 'limit');

function reduced(coefficients: bigint[], denominator: bigint, where: Tree): Polynomial {
  while (coefficients.at(-1) === 0n) coefficients.pop();
  const common = coefficients.reduce(bigGcd, denominator) * (denominator < 0n ? -1n : 1n);
  const result = { coefficients: coefficients.map((c) => c / common), denominator: denominator / common };
  checkDigits([...result.coefficients, result.denominator], where);
  return result;
}

/** Q[x], with a meaning for names and calls. */
export function polynomialRing(atom: (tree: Tree) => Polynomial): Ring<Polynomial> {
  return {
    atom,
    integer: (value) => ({ coefficients: value === 0n ? [] : [value], denominator: 1n }),
    plus(a, b, where) {
      const length = Math.max(a.coefficients.length, b.coefficients.length);
      const term = (k: number): bigint =>
        (a.coefficients[k] ?? 0n) * b.denominator + (b.coefficients[k] ?? 0n) * a.denominator;
      return reduced(Array.from({ length }, (_, k) => term(k)), a.denominator * b.denominator, where);
    },
    times(a, b, where) {
      const length = a.coefficients.length + b.coefficients.length;
      if (length - 2 > MAX_MODEL_DEGREE) throw tooHigh(where);
      const product = new Array<bigint>(length).fill(0n);
      a.coefficients.forEach((c, i) => {
        if (c !== 0n) b.coefficients.forEach((d, j) => (product[i + j] += c * d));
      });
      return reduced(product, a.denominator * b.denominator, where);
    },
    inverse({ coefficients, denominator }, where) {
      if (coefficients.length === 0) throw errorAt(where, 'this is a division by zero');
      if (coefficients.length > 1) throw errorAt(where, 'a polynomial cannot have its variable in a denominator');
      return reduced([denominator], coefficients[0], where);
    },
    exponent: integerValue,
  };
}

/** Whether the tree is made of integers by the four operations and integer powers. */
export function isRational(tree: Tree): boolean {
  if (tree.type === 'sum' || tree.type === 'product') return tree.operands.every(isRational);
  if (tree.type === 'negative' || tree.type === 'inverse') return isRational(tree.operand);
  if (tree.type === 'power') return integerValue(tree.exponent) !== undefined && isRational(tree.base);
  return tree.type === 'integer';
}

export function readRational(tree: Tree): Fraction {
  const ring = polynomialRing((atom) => {
    throw errorAt(atom, 'a rational number is expected here');
  });
  const { coefficients, denominator } = evaluate(ring, tree);
  return { numerator: coefficients[0] ?? 0n, denominator };
}

// Remembered, since a tower of exponents asks twice at every level.
export const integerValue: (tree: Tree) => bigint | undefined = memo((tree: Tree) => {
  const fraction = isRational(tree) ? readRational(tree) : undefined;
  return fraction?.denominator === 1n ? fraction.numerator : undefined;
});

export function readPositive(tree: Tree, what: string, most: number): number {
  const value = integerValue(tree);
  if (value === undefined || value < 1n) throw errorAt(tree, `${what} must be a positive integer`);
  if (value > most) throw errorAt(tree, `${what} is above ${most}`, 'limit');
  return Number(value);
}

/** A polynomial in any one variable, with the name of that variable if it has one. */
export function readPolynomial(tree: Tree): { coefficients: readonly bigint[]; variable?: string } {
  let variable: string | undefined;
  const ring: Ring<Polynomial> = polynomialRing((atom) => {
    if (atom.type === 'name') {
      if ((variable ??= atom.text) === atom.text) return VARIABLE;
      throw errorAt(atom, `a polynomial has one variable, but here are ${variable} and ${atom.text}`);
    }
    const application = asApplication(atom);
    if (application !== undefined && ['polcyclo', 'cyclotomic', 'cyclotomicpolynomial'].includes(application.key)) {
      // GAP puts the ring first, and the others put the variable last.
      const operands = operandsOf(application, 1, 2);
      const n = readPositive(operands.find(isRational) ?? operands[0], 'the order', 10 * MAX_MODEL_DEGREE);
      if (totient(n) > MAX_MODEL_DEGREE) throw tooHigh(atom);
      return { coefficients: cyclotomicPolynomial(n), denominator: 1n };
    }
    const [list] = application?.key === 'polynomial' ? operandsOf(application, 1) : [];
    if (list?.type === 'list') {
      // Magma lists the coefficients from the constant term up.
      return list.operands.reduceRight((higher: Polynomial, term) => {
        const { numerator, denominator } = readRational(term);
        return ring.plus(ring.times(higher, VARIABLE, term), { coefficients: [numerator], denominator }, term);
      }, ring.integer(0n));
    }
    throw errorAt(atom, 'a polynomial has rational coefficients and integer exponents; Q(…) adjoins a number');
  });
  return { coefficients: evaluate(ring, tree).coefficients, variable };
}
