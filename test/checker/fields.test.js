// The certificate's field, and the arithmetic of polynomials behind it. Models are in rules/over-field.test.js.
import { expect, it } from 'vitest';
import { factorModulo, hasRealRoot, multiply } from '../../src/checker/arithmetic/polynomials.js';
import { draft } from './support/draft.js';

const polynomial = (coefficients, ...primes) => ({ kind: 'polynomial', coefficients, primes });
const big = (f) => f.map(BigInt);
const product = (factors) => factors.map(big).reduce(multiply);

it.each([
  ['kind must be one of: real, complex, p-adic, abelian, polynomial', { kind: 'finite' }],
  ['the field has the unknown key "prime"', { kind: 'real', prime: 2 }],
  ['prime is 4, which is not prime', { kind: 'p-adic', prime: 4 }],
  ['a number in fixing is not a unit modulo 12', { kind: 'abelian', conductor: 12, fixing: [5, 9] }],
  ['conductor must be an integer from 1 to 1000000', { kind: 'abelian', conductor: 0, fixing: [] }],
  ['the polynomial must have degree at least 1', polynomial([1])],
  ['the last entry of coefficients is 0', polynomial([1, 1, 0])],
  ['an entry of primes is 9, which is not prime', polynomial([1, 0, 1], 9)],
  ['the polynomial loses its degree modulo 3', polynomial([1, 1, 3], 3)],
  ['the polynomial is not square-free modulo 2', polynomial([0, 1, 0, 1], 2)],
])('rejects: %s', (reason, field) => draft('C1').field(field).fails(`field: ${reason}`));

it.each([
  ['2*x-1', [-1, 2]], ['-x^2-1', [-1, 0, -1], 3], ['x^4+8*x+12', [12, 8, 0, 0, 1], 5, 17],
])('shows that %s is irreducible', (name, ...field) => {
  expect(draft('C1').field(polynomial(...field)).holds().over).toBe(`Q[x]/(${name})`);
});

it.each([
  ['x^2+1', [1, 0, 1]], ['x^2-1', [-1, 0, 1], 3, 5], ['x^4+1', [1, 0, 0, 0, 1], 3, 5, 7],
  ['x^4+8*x+12', [12, 8, 0, 0, 1], 5], ['x^4+8*x+12', [12, 8, 0, 0, 1], 17],
])('assumes that %s is irreducible if the primes leave it open', (name, ...field) => {
  expect(draft('C1').field(polynomial(...field)).holds(1).assumptions)
    .toEqual([`The polynomial ${name} is irreducible over Q.`]);
});

// Each list is of polynomials that are irreducible modulo p.
it.each([
  [2, [[0, 1], 3], [[1, 1], 1], [[1, 1, 1], 2], [[1, 1, 0, 1], 1], [[1, 0, 1, 1], 1]],
  [3, [[1, 1], 3], [[1, 0, 1], 1], [[2, 1, 1], 1], [[1, 2, 0, 1], 1]],
  [7, [[1, 0, 1], 2]],
  [67108859, [[5, 1], 1], [[1, 0, 1], 1]],
])('factorises modulo %i', (p, ...powers) => {
  const { factors, radical } = factorModulo(product(powers.flatMap(([f, e]) => new Array(e).fill(f))), BigInt(p));
  expect(factors.map(({ e, f }) => [e, f]).sort()).toEqual(powers.map(([f, e]) => [e, f.length - 1]).sort());
  expect(radical).toEqual(product(powers.map(([f]) => f)).map((c) => c % BigInt(p)));
});

it('finds whether there is a real root', () => {
  // A product of quadratics has one exactly when some discriminant is not negative.
  const quadratics = [[1, 0, 1], [3, -3, 1], [-2, 5, -4], [1, 7, 13], [1, 3, 1], [2, 0, -1], [1, -2, 1]];
  const isReal = ([c, b, a]) => b * b >= 4 * a * c;
  for (const f of quadratics) {
    for (const g of quadratics) expect(hasRealRoot(product([f, g, [2, 1, 1]]))).toBe(isReal(f) || isReal(g));
  }
  const sparse = (c, b, degree) => big([c, b, ...new Array(degree - 2).fill(0), 1]);
  expect([[1, 0, 4], [1, 1, 4], [1, 2, 4], [-1, 0, 4], [1, 1, 6], [1, 2, 6]].map((row) => hasRealRoot(sparse(...row))))
    .toEqual([false, false, true, true, false, true]);
});
