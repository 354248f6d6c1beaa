import { bigGcd } from '../../arithmetic/big-integers.js';
import { Cyclotomic } from '../../arithmetic/cyclotomic.js';
import { type Conjugable, globalGaloisGroup } from '../../arithmetic/galois.js';
import { lcm, primeDivisors } from '../../arithmetic/integers.js';
import { fieldGeneratedBy } from '../abelian.js';
import type { AbelianField } from '../field.js';
import { checkDigits, type Ring } from './evaluate.js';
import { integerValue } from './polynomials.js';
import { errorAt, type Tree } from './syntax.js';

/** For arithmetic with roots of unity. A lone root of unity or square root needs none, and may be larger. */
export const MAX_EXPRESSION_CONDUCTOR = 10_000;
/** Terms handled: about a second's work. */
const MAX_WORK = 2_000_000;

export interface CyclotomicNumber {
  readonly numerator: Cyclotomic;
  readonly denominator: bigint;
}

export function tooLarge(where: Tree): Error {
  return errorAt(where, 'this number is too large to work out: give the field as NF(n, [units])', 'limit');
}

/** The cyclotomic numbers, with a bound on the work that one text can ask for. */
export class CyclotomicRing implements Ring<CyclotomicNumber> {
  readonly exponent = integerValue;
  private work = 0;

  constructor(readonly atom: (tree: Tree) => CyclotomicNumber) {}

  integer(value: bigint): CyclotomicNumber {
    return { numerator: Cyclotomic.integer(value), denominator: 1n };
  }

  plus(a: CyclotomicNumber, b: CyclotomicNumber, where: Tree): CyclotomicNumber {
    this.charge(a.numerator.exponents.length + b.numerator.exponents.length, where, a.numerator, b.numerator);
    const sum = a.numerator.scale(b.denominator).plus(b.numerator.scale(a.denominator));
    return reduced(sum, a.denominator * b.denominator, where);
  }

  times(a: CyclotomicNumber, b: CyclotomicNumber, where: Tree): CyclotomicNumber {
    this.charge(a.numerator.exponents.length * b.numerator.exponents.length, where, a.numerator, b.numerator);
    return reduced(a.numerator.times(b.numerator), a.denominator * b.denominator, where);
  }

  /** The product of the other conjugates, over the norm. For a root of unity the complex conjugate is enough. */
  inverse(a: CyclotomicNumber, where: Tree): CyclotomicNumber {
    if (a.numerator.isZero) throw errorAt(where, 'this is a division by zero');
    let cofactor = { numerator: a.numerator.galois(-1), denominator: 1n };
    if (this.times(a, cofactor, where).numerator.rational === undefined) {
      cofactor = this.conjugates(a.numerator, where).values.slice(1)
        .reduce((product, numerator) => this.times(product, { numerator, denominator: 1n }, where), this.integer(1n));
    }
    const norm = this.times(a, cofactor, where);
    return reduced(cofactor.numerator.scale(norm.denominator), norm.numerator.rational!, where);
  }

  fieldOf({ numerator }: CyclotomicNumber, where: Tree): AbelianField {
    return fieldGeneratedBy(numerator.conductor, this.conjugates(numerator, where));
  }

  private conjugates(value: Cyclotomic, where: Tree): Conjugable & { values: Cyclotomic[] } {
    const n = value.conductor;
    const group = globalGaloisGroup(primeDivisors(n));
    const values = [value];
    const positions = new Map([[value.toString(), 0]]);
    const images: number[][] = [];
    for (const conjugate of values) {
      this.charge(group.length * conjugate.exponents.length, where, value, value);
      images.push(group.map((automorphism) => {
        const image = conjugate.galois(automorphism.unit(n));
        if (!positions.has(image.toString())) positions.set(image.toString(), values.push(image) - 1);
        return positions.get(image.toString())!;
      }));
    }
    return { values, start: 0, move: (i, automorphism) => images[i][group.indexOf(automorphism)] };
  }

  private charge(terms: number, where: Tree, a: Cyclotomic, b: Cyclotomic): void {
    this.work += terms;
    if (this.work > MAX_WORK || lcm(a.conductor, b.conductor) > MAX_EXPRESSION_CONDUCTOR) throw tooLarge(where);
  }
}

function reduced(numerator: Cyclotomic, denominator: bigint, where: Tree): CyclotomicNumber {
  const common = bigGcd(numerator.content, denominator);
  const result = { numerator: numerator.dividedBy(common)!, denominator: denominator / common };
  checkDigits([...result.numerator.coefficients, result.denominator], where);
  return result;
}
