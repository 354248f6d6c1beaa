import { describe, expect, it } from 'vitest';
import { fieldName } from '../../src/fields/names.js';
import { readField } from '../../src/fields/read.js';
import { defaultNumberFields } from '../../src/sources/pari.js';
import { withTool } from '../support/tools.js';

const r = String.raw;

const SPELLINGS = {
  Q: ['QQ', 'ℚ', r`\mathbb{Q}`, r`$\mathbb Q$`, r`\Q`, 'Rationals', 'Rationals()', 'RationalField()', 'CF(1)', 'CF(2)',
    'NF(5,[2])', 'Q(sqrt(4))', 'Q(sqrt(0))', 'x', '2x-3', 'NumberField(x)', 'Field([1/2])', 'Q(0*sqrt(2))',
    'Q(sqrt(2)^2)', 'Q(sqrt(2)*sqrt(3)-sqrt(6))', 'Q(sqrt(-1)-i)', 'Q(sqrt(-3)-E(3)+E(3)^2)', 'Q(2*EB(5)-sqrt(5))',
    'Q(E(7)^7)', 'Q(2sin(pi/3)-sqrt(3))', 'Q(1/(1+sqrt(2))-sqrt(2))', 'Q(sqrt(1/2)-sqrt(2)/2)', 'Q(sqrt(-8)-2*EI(2))'],
  R: ['RR', 'ℝ', 'Reals', 'real', 'RealField()', 'RealField(53)', 'r', 'Real Field with 53 bits of precision'],
  C: ['CC', 'ℂ', 'ComplexField(100)'],
  'Q₂': ['Q_2', 'Q2', 'Q_{2}', r`\mathbb{Q}_2`, 'Qp(2)', 'Qp(2, 20)', 'Qp(2, prec=20)', 'pAdicField(2)',
    'PadicField(2, 30)', 'pAdicField(2 : Precision := 20)', 'padic_field(2; precision = 30)', 'q_2',
    '2-adic Field with capped relative precision 20'],
  'Q₁₀₉₉₅₁₁₆₂₇₆₈₉': ['Q_1099511627689'],
  'Q(i)': ['GaussianRationals', 'QQ[I]', 'Q(sqrt(-1))', 'CF(4)', 'Field(E(4))', 'x^2+1', 'x^2 = -4', 'Q(1+i)',
    'Q(E(8)^2)', 'K.<i> = QuadraticField(-1)', 'K<i> := QuadraticField(-1);', 'K, a = quadratic_field(-1)', 'Q(im)',
    'Q[x]/(x²+1)'],
  'Q(√−39)': ['Q(sqrt(-39))', 'Q(√-39)', 'Q(sqrt-39)', 'q(SQRT(-39))', '2.0.39.1',
    r`\mathbb{Q}\left(\sqrt{-39}\right)`, 'QuadraticField(-39)', "QuadraticField(-39, 'a')", 'Field(Sqrt(-39))',
    'Field([EI(39)])', 'Q(i√39)', 'Q(i39)', 'x^2+x+10', 'Q((-39)^(1/2))'],
  'Q(√5)': ['Field(E(5)+E(5)^4)', 'NF(5,[ 1, 4 ])', 'Q((1+sqrt(5))/2)', r`Q(\frac{1+\sqrt5}{2})`, 'Q(b5)', 'Q(r5)',
    'Q(sqrt 20)',
    'Field(EB(5))', 't**2 - t - 1', 'x^2/5 - 1//4', '0.5x^2 - 2.5', 'Q(cos(2π/5))', 'Q(1/sqrt(5))', 'Q(zeta_5)^+',
    'x(x-1) - 1',
    'NumberField(x^2-5, names=("a",))', 'number_field(x^2-5, :a)', 'ext<Rationals() | $.1^2-5>',
    'QQ.extension(x^2-5, "a")',
    'AlgebraicExtension(Rationals, x_1^2-5)', 'Q[t]/<t^2-5>', 'nfinit(y^2-5)', 'alpha^2-5', 'α²−5', '2.2.5.1',
    r`\(\Q(\sqrt{5}) \)`,
    'R<x> := PolynomialRing(Rationals()); K<a> := NumberField(R![-5, 0, 1]);', 'NumberField(Polynomial([-1,-1,1]))',
    'x = polygen(QQ); K.<a> = NumberField(x^2 - 5)', 'Qx, x = polynomial_ring(QQ); K, a = number_field(x^2 - 5)',
    'K = bnfinit(y^2 - 5, 1)', 'Number Field in a with defining polynomial x^2 - 5 with a = 2.236067977499790?',
    'Number Field with defining polynomial x^2 - 5 over the Rational Field', 'DefaultField([ER(5)])'],
  'Q(√−2)': ['Field([ER(-2)])', 'NF(8,[1,3])', 'Q(E(8)+E(8)^3)', 'NF(24,[11,17,19])'],
  'Q(ζ₃)': ['CF(3)', 'CF(6)', 'Q(sqrt(-3))', 'Q(ω)', 'x^2+x+1', 'Q(e^(2πi/3))'],
  'Q(ζ₇)': ['CF(7)', 'CF(14)', 'Q(zeta_7)', 'Q(zeta7)', 'Q(zeta(7))', r`\mathbb{Q}(\zeta_{7})`, 'Q(E(7))', 'Q(mu_7)',
    'polcyclo(7)', 'cyclotomic_field(7)', 'x^6+x^5+x^4+x^3+x^2+x+1', 'NumberField(CyclotomicPolynomial(14))',
    'Q(exp(2*Pi*I/7))', 'NF(7,[1])', 'AlgebraicExtension(Rationals, CyclotomicPolynomial(Rationals, 7))',
    'Q(1/(2+E(7)))', 'Cyclotomic Field of order 7 and degree 6'],
  'Q(ζ₈)': ['CyclotomicField(8)', 'Q(sqrt(2),i)', 'Q(i)(√2)', 'Field(GaussianRationals, [ER(2)])', 'x^4+1',
    'Q((1+i)/√2)'],
  'Q(ζ₇)⁺': ['NF(7,[1,6])', 'AbelianNumberField(7,[-1])', 'Q(zeta_7)+', 'Q(zeta_7)^{+}', 'Q(zeta_7+1/zeta_7)', 'Q(y7)',
    'Q(EC(7))', 'Q(2cos(2pi/7))', 'cyclotomic_real_subfield(7)', 'CyclotomicField(7).maximal_totally_real_subfield()',
    'Q(ζ₇+ζ₇⁻¹)'],
  'Q(√2, √3)': ['Q(sqrt(2)+sqrt(3))', 'QQ[sqrt(2), sqrt(6)]', 'Q(ζ₂₄)⁺'],
  'Q(ζ₃₁)^⟨2⟩': ['NF(31,[1,2,4,8,16])', 'CF(31)^<4>', r`\mathbb{Q}(\zeta_{31})^{\langle 2 \rangle}`],
  'Q(√100049)': ['Q((3+sqrt(100049))/2)'],
  'Q(ζ₁₀₅)': ['polcyclo(105)'],
};

describe.each(Object.entries(SPELLINGS))('%s', (name, spellings) => {
  it.each([name, ...spellings])('is read from %s with nothing installed', (text) => {
    expect(fieldName(readField(text), 'text')).toBe(name);
    expect(readField(text)).toEqual(readField(name));
  });
});

function errorOf(text, numberFields) {
  try {
    return readField(text, numberFields);
  } catch ({ code, message }) {
    return `${code}: ${message}`;
  }
}

it.each([
  ['Number Field in b with defining polynomial x^2 - 3 over its base field', /^input: /],
  ['', /^input: .* is empty/],
  ['Q(sqrt(2)', /^input: .*position 2: this "\(" is never closed/],
  ['Q(sqrt(2)))', /^input: .*position 11: "\)" is not expected/],
  ['x^2+', /^input: .*position 5: the text ends too soon/],
  ['Q(\x1b[31m)', /^input: .*position 3: U\+001B is not expected/],
  ['Rationls', /^input: .*position 1: Rationls is not a known field/],
  ['Q(i, alpha)', /^input: .*position 6: alpha is not a known algebraic number/],
  ['Q(zeta)', /needs its order/],
  ['Q(2)', /adds nothing/],
  ['Q8', /8 is not one/],
  ['Q_1', /1 is not one/],
  ['CF(0)', /position 4: the conductor must be a positive integer/],
  ['CF(3,4)', /CF takes 1 argument, not 2/],
  ['NF(8,[1,2])', /position 9: an integer prime to 8/],
  ['GF(5)', /characteristic 0/],
  ['Qp(2)(i)', /extensions of R, C and Q_p/],
  ['Q(1/0)', /division by zero/],
  ['Q(1/(i-i))', /division by zero/],
  ['Q(sqrt(2+sqrt(2)))', /give the field by a polynomial/],
  ['Q(cos(1))', /rational multiple of pi/],
  ['Q(exp(2*pi/7))', /rational multiple of pi\*i/],
  ['x^2-y', /position 5: a polynomial has one variable, but here are x and y/],
  ['x^2-sqrt(2)', /rational coefficients/],
  ['x+1/x', /denominator/],
  ['x3-2', /neither a field nor a polynomial/],
  ['7', /neither a field nor a polynomial/],
  ['x-x', /neither a field nor a polynomial/],
  ['X(X+1)^2+1', /^input/],
  ['AlgebraicExtension(CF(4), x^2-2)', /must be over Q/],
  ['4t^2-9', /^input: 4t² − 9 is reducible.*the factor 2t − 3/],
  ['x^2+2x+1', /the factor x \+ 1/],
  ['x^3-2', /^missing-tool: .*PARI/],
  ['x^2-1000003', /^missing-tool/],
  ['CF(1000001)', /^limit: .*above 1000000/],
  ['Q(zeta_1009, zeta_1013)', /^limit: .*conductor/],
  ['Q_1099511627791', /^limit/],
  ['x^65-2', /^limit: .*degree 65/],
  ['(x+1)^1000000000', /^limit/],
  ['x^2-9^(9^(9^9))', /^limit: .*100 digits/],
  ['Q(E(10007)+E(10007)^2)', /^limit/],
  ['Q((1+E(9973))*(2+E(9973)))', /^limit: .*too large/],
  [`${'('.repeat(2000)}x${')'.repeat(2000)}`, /^limit: .*nested/],
  ['x+'.repeat(6000), /^limit: .*longer/],
].map(([text, message]) => [text.slice(0, 40), text, message]))('refuses %j', (_, text, message) => {
  expect(errorOf(text)).toMatch(message);
});

it('reads a tower of exponents in linear time', () => {
  expect(readField(`x^2-2^${'(1^'.repeat(35)}1${')'.repeat(35)}`)).toEqual(readField('Q(√2)'));
});

withTool('gp')('with PARI', () => {
  const pari = defaultNumberFields();

  it.each(['x^3-2', '4-2y³', 'x^3/2-1', 'K.<a> = NumberField(x^3 - 2)', 'Q(2^(1/3))', 'Q(∛2)', r`Q(\sqrt[3]{2})`,
    'Q[x]/(x³ − 2)'])('reads %s', (text) => {
    expect(readField(text, pari)).toEqual({ kind: 'polynomial', coefficients: [-2, 0, 0, 1], primes: [7] });
  });

  it('keeps large coefficients exact', () => {
    expect(readField('3x^3-10^30-1', pari).coefficients).toEqual([`${-(10n ** 30n) - 1n}`, 0, 0, 3]);
  });

  it('shows a factor of a reducible polynomial', () => {
    expect(errorOf('t^4+4', pari)).toMatch(/^input: t⁴ \+ 4 is reducible.*factor t² [−+] 2t \+ 2$/);
    expect(errorOf('(x^3-2)^2', pari)).toMatch(/factor x³ − 2$/);
  });

  it('hints two primes where one cannot prove irreducibility, and none where none can', () => {
    expect(readField('x^4+8x+12', pari).primes).toEqual([5, 17]);
    expect(readField('x^4-10x^2+1', pari).primes).toEqual([]);
  });

  it('does not join a radical to another field', () => {
    expect(errorOf('Q(∛2, ω)', pari)).toMatch(/position 7: .*one polynomial for the whole field/);
  });
});
