import { expect, it } from 'vitest';
import { fieldDegree, globalGaloisGroup, localGaloisGroup, rootOfUnity } from '../../src/arithmetic/galois.js';
import { multiplicativeOrder, pPart, primeDivisors, totient } from '../../src/arithmetic/integers.js';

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
