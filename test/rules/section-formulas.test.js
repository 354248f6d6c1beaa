import fc from 'fast-check';
import { expect, it } from 'vitest';
import { choose, Section, sectionIndex } from '../../rules/support/sections.js';
import { localDegree } from '../../src/characters/places.js';
import { selfCentralisingNormalClass } from '../../src/characters/structure.js';
import { groupSubject } from '../../src/subjects/group-subject.js';
import { subjectOf } from '../../src/testing/index.js';
import { randomGroup } from '../../src/testing/random-groups.js';
import { readKey } from '../support/keys.js';

it('gives an index that does not depend on the choice of z, u, v, w and s', () => {
  const subjects = [
    ...fc.sample(randomGroup, { seed: 7, numRuns: 150 }).map((group) => groupSubject('G', group)),
    ...readKey('hard-groups').map(({ input }) => subjectOf(input)),
  ];
  const numbers = fc.sample(fc.noBias(fc.nat(10_000)), { seed: 7, numRuns: 1009 });
  let drawn = 0;
  const any = (list) => list[numbers[drawn++ % numbers.length] % list.length];
  const seen = new Set();
  for (const { group, classes, table } of subjects) {
    const c = selfCentralisingNormalClass(table);
    if (c === undefined) continue;
    const generators = table.galois.rationalClasses.find((orbit) => orbit.includes(c));
    const character = table.galois.character(table.rows.findIndex((_, i) => table.isFaithful(i)));
    for (const p of table.primes) {
      const indices = Array.from({ length: 12 }, () => {
        const section = new Section(group, classes.representatives[any(generators)]);
        const pick = (units) => group.multiply(section.lifts.get(any(units)), group.power(section.z, any(numbers)));
        return sectionIndex(section, p, choose(section, p, pick), localDegree(p, [character]));
      });
      expect(new Set(indices).size).toBe(1);
      seen.add(`m_${p} = ${indices[0]}`);
    }
  }
  expect([...seen]).toEqual(expect.arrayContaining(['m_2 = 1', 'm_2 = 2', 'm_3 = 2', 'm_5 = 2']));
});
