import { bigGcd, toJsonInteger } from '../arithmetic/big-integers.js';
import { SchurcertError } from '../errors.js';
import { fixedField, RATIONALS } from './abelian.js';
import { cyclotomicOrder } from './cyclotomic-polynomial.js';
import type { AbelianField, PolynomialField } from './field.js';
import { MAX_DEGREE } from './limits.js';
import { polynomialName } from './notation.js';
import { type NumberFields, requireNumberFields } from './number-fields.js';
import { quadraticField, splitSquare } from './quadratic.js';

function primitivePart(polynomial: readonly bigint[]): bigint[] {
  const content = polynomial.reduce(bigGcd, 0n) * (polynomial.at(-1)! < 0n ? -1n : 1n);
  return polynomial.map((c) => c / content);
}

/** The field that a root generates. The polynomial is not constant, and `variable` is for errors. */
export function fieldOfPolynomial(
  polynomial: readonly bigint[],
  variable: string,
  numberFields: NumberFields | undefined,
): AbelianField | PolynomialField {
  const f = primitivePart(polynomial);
  const degree = f.length - 1;
  const reducible = (factor: readonly bigint[]): Error => {
    const [whole, part] = [f, primitivePart(factor)].map((g) => polynomialName(g, variable, 'text'));
    return new SchurcertError('input', `${whole} is reducible, so it defines no field: it has the factor ${part}`);
  };
  if (degree === 1) return RATIONALS;
  if (degree === 2) {
    const discriminant = f[1] ** 2n - 4n * f[0] * f[2];
    const split = discriminant === 0n ? { d: 1, root: 0n } : splitSquare(discriminant);
    if (split?.d === 1) throw reducible([f[1] - split.root, 2n * f[2]]);
    if (split !== undefined) return quadraticField(split.d);
  }
  const order = cyclotomicOrder(f);
  if (order !== undefined) return fixedField(order, []);
  if (degree > MAX_DEGREE) {
    throw new SchurcertError('limit', `the field's polynomial has degree ${degree}, and the limit is ${MAX_DEGREE}`);
  }
  const result = requireNumberFields(numberFields).irreducibility(f);
  if ('factor' in result) throw reducible(result.factor);
  return { kind: 'polynomial', coefficients: f.map(toJsonInteger), primes: result.primes };
}
