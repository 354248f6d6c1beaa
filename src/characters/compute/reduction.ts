import type { Cyclotomic } from '../../arithmetic/cyclotomic.js';
import { PrimeField } from '../../arithmetic/modular.js';

/** A homomorphism from Z[ζ_e] onto a prime field. */
export class Reduction {
  readonly field: PrimeField;
  private readonly root: number;
  private readonly rootTables = new Map<number, number[]>();

  /** The prime is the least above the bound that is 1 modulo e. */
  constructor(
    readonly exponent: number,
    bound: number,
  ) {
    this.field = PrimeField.withRoots(exponent, bound);
    this.root = this.field.rootOfUnity(exponent);
  }

  /** The images of the powers of ζ_n, for n dividing e. */
  roots(n: number): number[] {
    let roots = this.rootTables.get(n);
    if (roots === undefined) {
      const root = this.field.power(this.root, this.exponent / n);
      this.rootTables.set(n, (roots = [1]));
      for (let t = 1; t < n; t++) roots.push(this.field.multiply(roots[t - 1], root));
    }
    return roots;
  }

  residue({ conductor, exponents, coefficients }: Cyclotomic): number {
    const roots = this.roots(conductor);
    let residue = 0;
    for (let i = 0; i < exponents.length; i++) {
      residue = this.field.multiplyAdd(this.field.reduce(Number(coefficients[i])), roots[exponents[i]], residue);
    }
    return residue;
  }
}

/** The least integer whose square is above n. It bounds the character values of a group of order n. */
export function aboveSquareRoot(n: number): number {
  let root = 1;
  while (root * root <= n) root++;
  return root;
}
