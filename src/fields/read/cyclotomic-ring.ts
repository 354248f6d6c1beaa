import { Cyclotomic } from '../../arithmetic/cyclotomic.js';
import { type Conjugable, globalGaloisGroup } from '../../arithmetic/galois.js';
import { lcm, primeDivisors } from '../../arithmetic/integers.js';
import { fieldGeneratedBy } from '../abelian.js';
import {
  type CyclotomicNumber, inverse, MAX_EXPRESSION_CONDUCTOR, type Meter, plus, quotient, times,
} from '../cyclotomic-numbers.js';
import type { AbelianField } from '../field.js';
import { checkDigits, type Ring } from './evaluate.js';
import { integerValue } from './polynomials.js';
import { errorAt, type Tree } from './syntax.js';

/** Terms handled: about a second's work. */
const MAX_WORK = 2_000_000;

export function tooLarge(where: Tree): Error {
  return errorAt(where, 'this number is too large to work out: give the field as NF(n, [units])', 'limit');
}

/** The cyclotomic numbers, with a bound on the work that one text can ask for. */
export class CyclotomicRing implements Ring<CyclotomicNumber> {
  readonly exponent = integerValue;
  private work = 0;

  constructor(readonly atom: (tree: Tree) => CyclotomicNumber) {}

  integer(value: bigint): CyclotomicNumber {
    return quotient(Cyclotomic.integer(value));
  }

  plus(a: CyclotomicNumber, b: CyclotomicNumber, where: Tree): CyclotomicNumber {
    return plus(a, b, this.meter(where));
  }

  times(a: CyclotomicNumber, b: CyclotomicNumber, where: Tree): CyclotomicNumber {
    return times(a, b, this.meter(where));
  }

  inverse(a: CyclotomicNumber, where: Tree): CyclotomicNumber {
    if (a.numerator.isZero) throw errorAt(where, 'this is a division by zero');
    return inverse(a, this.meter(where));
  }

  fieldOf({ numerator }: CyclotomicNumber, where: Tree): AbelianField {
    return fieldGeneratedBy(numerator.conductor, this.conjugates(numerator, where));
  }

  private conjugates(value: Cyclotomic, where: Tree): Conjugable {
    const n = value.conductor;
    const group = globalGaloisGroup(primeDivisors(n));
    const values = [value];
    const positions = new Map([[value.toString(), 0]]);
    const images: number[][] = [];
    for (const conjugate of values) {
      this.meter(where).charge(group.length * conjugate.exponents.length, value, value);
      images.push(group.map((automorphism) => {
        const image = conjugate.galois(automorphism.unit(n));
        if (!positions.has(image.toString())) positions.set(image.toString(), values.push(image) - 1);
        return positions.get(image.toString())!;
      }));
    }
    return { start: 0, move: (i, automorphism) => images[i][group.indexOf(automorphism)] };
  }

  private meter(where: Tree): Meter {
    return {
      charge: (terms, a, b) => {
        this.work += terms;
        if (this.work > MAX_WORK || lcm(a.conductor, b.conductor) > MAX_EXPRESSION_CONDUCTOR) throw tooLarge(where);
      },
      bound: (integers) => checkDigits(integers, where),
    };
  }
}
