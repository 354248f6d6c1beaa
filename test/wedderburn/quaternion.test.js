import fc from 'fast-check';
import { expect, it } from 'vitest';
import { primeDivisors } from '../../src/arithmetic/integers.js';
import { abelianDegree, RATIONALS } from '../../src/fields/abelian.js';
import { readField } from '../../src/fields/read.js';
import { hilbertSymbol, quaternionPair } from '../../src/wedderburn/quaternion.js';
import { abelianFields } from '../fields/arbitraries.js';
import { gp } from '../support/gp.js';
import { withTool } from '../support/tools.js';

it.each([
  ['Q', [2, 'inf'], [-1, -1]],
  ['Q', [3, 'inf'], [-1, -3]],
  ['Q', [5, 'inf'], [-2, -5]],
  ['Q', [17, 'inf'], [-3, -17]],
  ['Q', [2, 3], [-1, 3]],
  ['Q(√5)', ['inf'], [-1, -1]],
  ['Q(√17)', ['inf'], [-1, -3]],
  ['Q(√−7)', [2], [-1, -1]],
  ['Q(√5)', [2, 3], undefined],
])('over %s, ramified over %j, is %j', (centre, places, pair) => {
  expect(quaternionPair(readField(centre), places)).toEqual(pair);
});

it('refuses places that break Hasse’s sum theorem', () => {
  expect(() => quaternionPair(RATIONALS, [3])).toThrow(/odd number of places/);
});

withTool('gp')('against PARI', () => {
  it('has the same Hilbert symbols', () => {
    const numbers = [1, 2, 3, 5, 6, 7, 10, 11, 13, 14, 15, 21, 30].flatMap((n) => [n, -n]);
    const cases = numbers.flatMap((a) => numbers.flatMap((b) => [0, 2, 3, 5, 7, 13].map((p) => [a, b, p])));
    expect(cases.map(([a, b, p]) => `${hilbertSymbol(a, b, p || 'inf')}`))
      .toEqual(gp(cases.map((triple) => `print(hilbert(${triple}))`).join('\n')));
  });

  it('finds algebras that ramify at just the places asked for', () => {
    const fields = abelianFields(60).filter((field) => abelianDegree(field) <= 6);
    fc.assert(fc.property(fields, fc.subarray(
      [2, 3, 5, 7, 13, 'inf'],
      { minLength: 1, maxLength: 2 },
    ), (field, places) => {
      fc.pre(places.length === 2 || abelianDegree(field) % 2 === 0);
      const pair = quaternionPair(field, places);
      fc.pre(pair !== undefined);
      const [a, b] = pair;
      const primes = primeDivisors(2 * 3 * 5 * 7 * 13 * Math.abs(a * b));
      const lines = gp(`nf = nfinit(galoissubcyclo(${field.conductor}, [${[1, ...field.fixing]}])); print(nf.r1)
        foreach([${primes}], p, print(Set([nfhilbert(nf, ${a}, ${b}, P) | P <- idealprimedec(nf, p)])))`);
      expect(lines[0] > 0 && a < 0 && b < 0).toBe(places.includes('inf'));
      expect(lines.slice(1)).toEqual(primes.map((p) => (places.includes(p) ? '[-1]' : '[1]')));
    }), { seed: 1, numRuns: 40 });
  });
});
