import fc from 'fast-check';
import { expect, it } from 'vitest';
import { Cyclotomic } from '../../src/arithmetic/cyclotomic.js';
import { eigenvalueMultiplicity, indicator } from '../../src/characters/inner-product.js';
import { groupSubject } from '../../src/subjects/group-subject.js';
import { randomGroup } from '../../src/testing/random-groups.js';

const groups = fc.sample(randomGroup.filter((G) => G.order <= 100), { seed: 8, numRuns: 25 });
const subjects = groups.map((group) => groupSubject('G', group));
const mean = (n, term) => Array.from({ length: n }, (_, i) => term(i)).reduce((a, b) => a.plus(b)).dividedBy(BigInt(n));

it('gives the indicator that a sum over the elements gives', () => {
  const seen = new Set();
  for (const { group, classes, table } of subjects) {
    table.rows.forEach((_, chi) => {
      const direct = mean(group.order, (x) => table.value(chi, classes.classOf(group.multiply(x, x))));
      expect(BigInt(indicator(table, chi))).toBe(direct.rational);
      seen.add(indicator(table, chi));
    });
  }
  expect(seen).toEqual(new Set([-1, 0, 1]));
});

it('gives the multiplicity of an eigenvalue that a sum over the powers gives', () => {
  for (const { group, classes, table } of subjects) {
    const chi = table.size - 1;
    classes.representatives.forEach((x, c) => {
      const [n, j] = [table.orders[c], c % table.orders[c]];
      const term = (t) => table.value(chi, classes.classOf(group.power(x, t))).times(Cyclotomic.root(n, -j * t));
      expect(eigenvalueMultiplicity(table, chi, c, j)).toBe(mean(n, term).rational);
    });
  }
});
