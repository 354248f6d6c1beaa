// The algebraic numbers that can be adjoined to Q.
import { MAX_CONDUCTOR } from '../../arithmetic/cyclotomic-notation.js';
import { Cyclotomic } from '../../arithmetic/cyclotomic.js';
import { gcd } from '../../arithmetic/integers.js';
import { fixedField, RATIONALS } from '../abelian.js';
import {
  atlasIrrationality, atlasPower, type CyclotomicNumber, gaussSum, MAX_EXPRESSION_CONDUCTOR, quotient,
} from '../cyclotomic-numbers.js';
import type { AbelianField } from '../field.js';
import { MAX_DEGREE } from '../limits.js';
import { quadraticConductor, splitSquare } from '../quadratic.js';
import { CyclotomicRing, tooLarge } from './cyclotomic-ring.js';
import { evaluate, power } from './evaluate.js';
import {
  type Fraction, integerValue, isRational, ONE, polynomialRing, readPositive, readRational, VARIABLE,
} from './polynomials.js';
import { type Application, asApplication, errorAt, operandsOf, type Tree } from './syntax.js';

const ROOTS_OF_UNITY = ['E', 'z', 'zeta', 'ζ', 'mu', 'μ', 'xi', 'ξ', 'omega', 'ω', 'rootofunity'];
const IMAGINARY_UNIT = ['i', 'I', 'im'];
const PI = ['pi', 'π'];
const GIVE_POLYNOMIAL = 'give the field by a polynomial instead, such as x^3 - 2';

/** The number whose `degree`-th power is the radicand, raised to the power `exponent`. */
interface Radical {
  readonly radicand: Fraction;
  readonly degree: bigint;
  readonly exponent: bigint;
}

/** GAP's `ER(5)` and `EI(5)` are the ATLAS's `r5` and `i5`. */
function asRadical(tree: Tree): Radical | undefined {
  if (tree.type === 'power' && isRational(tree.base) && isRational(tree.exponent)) {
    const { numerator, denominator } = readRational(tree.exponent);
    return { radicand: readRational(tree.base), degree: denominator, exponent: numerator };
  }
  const application = asApplication(tree);
  if (application === undefined || application.operands.length === 0 || !/^e?[ri]$/.test(application.key)) return;
  const { numerator, denominator } = readRational(operandsOf(application, 1)[0]);
  const sign = application.key.endsWith('i') ? -1n : 1n;
  if (sign < 0n && numerator < 0n) throw errorAt(tree, `${application.text} takes a positive number`);
  return { radicand: { numerator: sign * numerator, denominator }, degree: 2n, exponent: 1n };
}

function orderOfRoot(application: Application, most: number): number | undefined {
  const { key, operands } = application;
  if (operands.length === 0 && IMAGINARY_UNIT.includes(key)) return 4;
  if (operands.length === 0 && (key === 'omega' || key === 'ω')) return 3;
  if (!ROOTS_OF_UNITY.includes(key)) return undefined;
  if (operands.length === 0) throw errorAt(application, 'a root of unity needs its order, as in zeta_7 or E(7)');
  return readPositive(operandsOf(application, 1)[0], 'the order of a root of unity', most);
}

function squareRoot({ numerator, denominator }: Fraction, where: Tree): CyclotomicNumber {
  if (numerator === 0n) return quotient(Cyclotomic.ZERO);
  const split = splitSquare(numerator * denominator);
  if (split === undefined || quadraticConductor(split.d) > MAX_EXPRESSION_CONDUCTOR) throw tooLarge(where);
  const root = gaussSum(split.d);
  return quotient(root.numerator.scale(split.root), root.denominator * denominator);
}

/** The rational r for which the tree is r times each of these constants. */
function multipleOf(tree: Tree, constants: readonly string[][]): Fraction {
  const refuse = (where: Tree): never => {
    throw errorAt(where, `a rational multiple of ${constants.map(([name]) => name).join('*')} is expected here`);
  };
  const [multiple] = constants.map((variable) => {
    const ring = polynomialRing((atom) => {
      const key = atom.type === 'name' && atom.index === undefined ? asApplication(atom)!.key : '';
      return variable.includes(key) ? VARIABLE : constants.flat().includes(key) ? ONE : refuse(atom);
    });
    const { coefficients, denominator } = evaluate(ring, tree);
    return coefficients.length === 2 && coefficients[0] === 0n
      ? { numerator: coefficients[1], denominator }
      : refuse(tree);
  });
  return multiple;
}

/** exp(πi·angle). */
function turn({ numerator, denominator }: Fraction, where: Tree): Cyclotomic {
  if (2n * denominator > MAX_EXPRESSION_CONDUCTOR) throw tooLarge(where);
  return Cyclotomic.root(Number(2n * denominator), Number(numerator % (2n * denominator)));
}

function cosine(angle: Fraction, where: Tree): CyclotomicNumber {
  const root = turn(angle, where);
  return quotient(root.plus(root.galois(-1)), 2n);
}

const exponential = (tree: Tree): CyclotomicNumber => quotient(turn(multipleOf(tree, [PI, IMAGINARY_UNIT]), tree));

function atlasNumber(application: Application): CyclotomicNumber | undefined {
  const letter = /^(?:e?([b-dfghy])|e(e))$/.exec(application.key)?.slice(1).join('');
  if (letter === undefined || application.operands.length === 0) return undefined;
  const n = readPositive(operandsOf(application, 1)[0], 'the order of a root of unity', MAX_EXPRESSION_CONDUCTOR);
  const k = atlasPower(letter);
  if (letter !== 'y' && n % k !== 1) {
    throw errorAt(application, `the order must be 1 modulo ${k} in ${application.text}`);
  }
  return atlasIrrationality(letter, n);
}

function namedNumber(application: Application, where: Tree): CyclotomicNumber {
  const order = orderOfRoot(application, MAX_EXPRESSION_CONDUCTOR);
  if (order !== undefined) return quotient(Cyclotomic.root(order));
  if (application.key === 'exp') return exponential(operandsOf(application, 1)[0]);
  if (application.key === 'cos') return cosine(multipleOf(operandsOf(application, 1)[0], [PI]), where);
  if (application.key === 'sin') {
    const { numerator, denominator } = multipleOf(operandsOf(application, 1)[0], [PI]);
    return cosine({ numerator: denominator - 2n * numerator, denominator: 2n * denominator }, where);
  }
  const number = atlasNumber(application);
  if (number !== undefined) return number;
  throw errorAt(
    where,
    `${application.text} is not a known algebraic number: use sqrt(d) or zeta_n, or ${GIVE_POLYNOMIAL}`,
  );
}

/** The ring for all the numbers of one text. */
export function numberRing(): CyclotomicRing {
  const ring: CyclotomicRing = new CyclotomicRing((tree) => {
    const radical = asRadical(tree);
    if (radical?.degree === 2n) return power(ring, squareRoot(radical.radicand, tree), radical.exponent, tree);
    if (tree.type === 'power' && tree.base.type === 'name' && tree.base.text === 'e') return exponential(tree.exponent);
    const application = asApplication(tree);
    if (application !== undefined) return namedNumber(application, tree);
    if (tree.type !== 'power') throw errorAt(tree, 'a number is expected here');
    throw errorAt(tree, `this root may not lie in a cyclotomic field: ${GIVE_POLYNOMIAL}`);
  });
  return ring;
}

/** The same number but for rational terms and factors, which do not change its field. */
function irrationalPart(tree: Tree): Tree {
  if (tree.type === 'negative') return irrationalPart(tree.operand);
  if (tree.type !== 'sum' && tree.type !== 'product') return tree;
  const isZero = tree.operands.filter(isRational).map((operand) => readRational(operand).numerator === 0n);
  const rest = tree.operands.filter((operand) => !isRational(operand));
  if (rest.length === 0 || (tree.type === 'product' && isZero.includes(true))) return tree;
  return rest.length === 1 ? irrationalPart(rest[0]) : { ...tree, operands: rest };
}

/** The field of a number, or for a radical a polynomial of which it is a root. */
export function readGenerator(whole: Tree, ring: CyclotomicRing): AbelianField | bigint[] {
  const tree = irrationalPart(whole);
  if (isRational(tree)) return ring.fieldOf(evaluate(ring, tree), tree);
  const radical = asRadical(tree);
  if (radical !== undefined) {
    const { radicand, degree, exponent } = radical;
    if (radicand.numerator === 0n && exponent > 0n) return RATIONALS;
    if (degree === 2n && splitSquare(radicand.numerator * radicand.denominator)?.d === 1) return RATIONALS;
    if (degree > MAX_DEGREE) throw errorAt(tree, `the degree is above ${MAX_DEGREE}`, 'limit');
    return [-radicand.numerator, ...new Array<bigint>(Number(degree) - 1).fill(0n), radicand.denominator];
  }
  const [base, exponent] = tree.type === 'power' ? [tree.base, integerValue(tree.exponent)] : [tree, 1n];
  const application = asApplication(base);
  const order = exponent === undefined || application === undefined
    ? undefined
    : orderOfRoot(application, MAX_CONDUCTOR);
  if (order !== undefined) return fixedField(order / gcd(order, Number(exponent! % BigInt(order))), []);
  return ring.fieldOf(evaluate(ring, tree), tree);
}
