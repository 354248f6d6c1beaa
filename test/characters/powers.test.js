import fc from 'fast-check';
import { expect, it } from 'vitest';
import { eigenvalueMultiplicity } from '../../src/characters/inner-product.js';
import { Cyclotomic } from '../../src/arithmetic/cyclotomic.js';
import { classPowers } from '../../src/characters/powers.js';
import { groupSubject } from '../../src/subjects/group-subject.js';
import { randomGroup } from '../../src/testing/random-groups.js';

const subjects = fc.sample(randomGroup, { seed: 2, numRuns: 15 }).map((group) => groupSubject('G', group));

it('reads every power of a class off the table', () => {
  for (const { group, classes, table } of subjects) {
    table.orders.forEach((n, c) => {
      const powers = Array.from({ length: n }, (_, t) => classes.classOf(group.power(classes.representatives[c], t)));
      expect([...classPowers(table, c)]).toEqual(powers);
    });
  }
});

it('finds eigenvalues that add up to the character value', () => {
  for (const { table } of subjects) {
    const character = table.size - 1;
    table.orders.forEach((n, c) => {
      const terms = Array.from({ length: n }, (_, j) => [j, eigenvalueMultiplicity(table, character, c, j)]);
      expect(String(Cyclotomic.sum(n, terms))).toBe(String(table.value(character, c)));
    });
  }
});
