import { errorAt, type Tree } from './syntax.js';

export const MAX_DIGITS = 100;
const TOO_LARGE = 10n ** BigInt(MAX_DIGITS);

/** What the arithmetic in a tree means. `where` is for errors. */
export interface Ring<T> {
  integer(value: bigint): T;
  plus(a: T, b: T, where: Tree): T;
  times(a: T, b: T, where: Tree): T;
  inverse(a: T, where: Tree): T;
  /** The exponent of a power, if it is an integer. */
  exponent(tree: Tree): bigint | undefined;
  /** A name, a call, a list, or a power whose exponent is not an integer. */
  atom(tree: Tree): T;
}

export function checkDigits(integers: readonly bigint[], where: Tree): void {
  if (integers.some((n) => n >= TOO_LARGE || n <= -TOO_LARGE)) {
    throw errorAt(where, `a number has more than ${MAX_DIGITS} digits`, 'limit');
  }
}

export function power<T>(ring: Ring<T>, base: T, exponent: bigint, where: Tree): T {
  if (exponent < 0n) return power(ring, ring.inverse(base, where), -exponent, where);
  if (exponent <= 1n) return exponent === 0n ? ring.integer(1n) : base;
  const half = power(ring, base, exponent / 2n, where);
  const square = ring.times(half, half, where);
  return exponent % 2n === 0n ? square : ring.times(square, base, where);
}

export function evaluate<T>(ring: Ring<T>, tree: Tree): T {
  switch (tree.type) {
    case 'integer':
      checkDigits([tree.value], tree);
      return ring.integer(tree.value);
    case 'sum':
    case 'product': {
      const [first, ...rest] = tree.operands;
      const operation = tree.type === 'sum' ? 'plus' : 'times';
      return rest.reduce((sofar, next) => ring[operation](sofar, evaluate(ring, next), next), evaluate(ring, first));
    }
    case 'negative':
      return ring.times(ring.integer(-1n), evaluate(ring, tree.operand), tree);
    case 'inverse':
      return ring.inverse(evaluate(ring, tree.operand), tree);
    case 'power': {
      const exponent = ring.exponent(tree.exponent);
      return exponent === undefined ? ring.atom(tree) : power(ring, evaluate(ring, tree.base), exponent, tree);
    }
    default:
      return ring.atom(tree);
  }
}
