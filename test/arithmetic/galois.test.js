import { expect, it } from 'vitest';
import {
  COMPLEX_CONJUGATION, fieldDegree, globalGaloisGroup, localGaloisGroup, rootOfUnity,
} from '../../src/arithmetic/galois.js';
import { multiplicativeOrder, powerMod, pPart, primeDivisors, totient } from '../../src/arithmetic/integers.js';

it('gives cyclotomic fields their known degrees over Q and Q_p', () => {
  for (let n = 1; n <= 250; n++) {
    expect(fieldDegree(globalGaloisGroup(primeDivisors(n)), [rootOfUnity(n)])).toBe(totient(n));
    for (const p of [2, 3, 5, 7]) {
      const expected = totient(pPart(n, p)) * multiplicativeOrder(p, n / pPart(n, p));
      expect(fieldDegree(localGaloisGroup(p), [rootOfUnity(n)])).toBe(expected);
    }
  }
});

it('takes the compositum of several fields', () => {
  expect(fieldDegree(localGaloisGroup(2), [rootOfUnity(3), rootOfUnity(5)])).toBe(4);
  expect(fieldDegree(localGaloisGroup(2), [rootOfUnity(3), rootOfUnity(7), rootOfUnity(8)])).toBe(24);
});

it('writes an automorphism as a word in the generators over Q', () => {
  const automorphisms = [COMPLEX_CONJUGATION, ...[2, 3, 5, 7, 23].flatMap(localGaloisGroup)];
  for (let n = 2; n <= 250; n++) {
    const generators = globalGaloisGroup(primeDivisors(n));
    for (const automorphism of automorphisms) {
      const word = automorphism.word(n);
      const unit = word.reduce((product, { generator, exponent }) => (product * powerMod(generator.unit(n), exponent, n)) % n, 1);
      expect([unit, word.every(({ generator }) => generators.includes(generator))]).toEqual([automorphism.unit(n), true]);
    }
  }
});
