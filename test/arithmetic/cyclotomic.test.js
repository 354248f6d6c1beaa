import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { Cyclotomic } from '../../src/arithmetic/cyclotomic.js';
import { parseCyclotomic } from '../../src/arithmetic/cyclotomic-notation.js';
import { gcd, lcm } from '../../src/arithmetic/integers.js';

const cyclotomic = fc
  .tuple(
    fc.constantFrom(1, 3, 4, 5, 8, 9, 12, 15, 18, 20, 45),
    fc.array(fc.tuple(fc.nat(99), fc.bigInt(-3n, 3n)), { maxLength: 5 }),
  )
  .map(([n, terms]) => Cyclotomic.sum(n, terms));
const law = (...args) => fc.assert(fc.property(...args), { seed: 1, numRuns: 200 });

describe('Cyclotomic', () => {
  it('has one normal form for each number', () => {
    law(cyclotomic, fc.integer({ min: 1, max: 14 }), (a, k) => {
      expect(String(Cyclotomic.sum(a.conductor * k, a.termsOver(a.conductor * k)))).toBe(String(a));
    });
  });

  it('is a ring', () => {
    law(cyclotomic, cyclotomic, cyclotomic, (a, b, c) => a.times(b.plus(c)).equals(b.times(a).plus(c.times(a))));
    law(cyclotomic, cyclotomic, (a, b) => a.plus(b).minus(b).equals(a));
  });

  it('has automorphisms', () => {
    law(cyclotomic, cyclotomic, fc.constantFrom(-1, 7, 11), (a, b, u) =>
      a
        .times(b)
        .galois(u)
        .equals(a.galois(u).times(b.galois(u))),
    );
  });

  it('pairs two numbers by the mean of the conjugates', () => {
    law(cyclotomic, cyclotomic, (a, b) => {
      const n = lcm(a.conductor, b.conductor);
      const product = a.times(b.galois(-1));
      const units = Array.from({ length: n }, (_, i) => i).filter((i) => gcd(i, n) === 1);
      const trace = units.map((u) => product.galois(u)).reduce((x, y) => x.plus(y));
      expect(a.meanPairing(b)).toEqual([trace.rational, BigInt(units.length)]);
    });
  });

  it.each([
    ['E(3)+E(3)^2', '-1', 1n],
    ['E(6)', '-E(3)^2', 1n],
    ['E(8)^2', 'E(4)', 1n],
    ['2+2*E(5)', '-2*E(5)^2-2*E(5)^3-2*E(5)^4', 2n],
    ['123456789012345678901*E(2)', '-123456789012345678901', 123456789012345678901n],
  ])('reads %s as %s', (text, normal, content) => {
    expect([String(parseCyclotomic(text)), parseCyclotomic(text).content]).toEqual([normal, content]);
  });

  it('reads what it prints', () => law(cyclotomic, (a) => parseCyclotomic(String(a)).equals(a)));

  it.each(['', 'E(0)', 'E(3)E(3)', '1/2', '1+', 'Sqrt(5)'])('refuses %j', (text) => {
    expect(() => parseCyclotomic(text)).toThrow(/is not a sum of terms/);
  });

  it('refuses a conductor past the limit', () => {
    expect(() => parseCyclotomic('E(1009)+E(1013)')).toThrow(/order above 1000000/);
  });
});
