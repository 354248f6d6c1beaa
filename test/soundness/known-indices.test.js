import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { RULE_SETS } from '../../rules/index.js';
import { placeCount } from '../../src/characters/places.js';
import { prove } from '../../src/index.js';
import { proveSubject } from '../../src/prove.js';
import { groupSubject } from '../../src/subjects/group-subject.js';
import { randomGroup } from '../../src/testing/random-groups.js';

it("satisfies Hasse's sum theorem on the route that never uses it", () => {
  let tested = 0;
  for (const group of fc.sample(randomGroup, { seed: 6, numRuns: 150 })) {
    const subject = groupSubject('G', group);
    for (const { numbers, index, local } of proveSubject(subject, { rules: RULE_SETS.sections }).summary.characters) {
      if (index !== 2) continue;
      const counts = Object.keys(local).map((place) =>
        placeCount(subject.table, numbers[0] - 1, Number(place) || place),
      );
      expect(counts.reduce((a, b) => a + b) % 2).toBe(0);
      tested++;
    }
  }
  expect(tested).toBeGreaterThan(100);
});

describe.each(['paper', 'sections'])("Unger's two families, by the rules %s", (rules) => {
  it.each([2, 3, 4, 5, 6, 7, 8, 9, 10, 12])('Turull(%i) has that index', (n) => {
    const { characters } = prove(`Turull(${n})`, { rules, faithful: true }).summary;
    expect(new Set(characters.map(({ index }) => index))).toEqual(new Set([n]));
  });

  const cases = [3, 5, 7, 11, 13].flatMap((p) =>
    [1, 2, 3, 4, 5, 6, 10, 12].filter((d) => (p - 1) % d === 0).map((d) => [p, d]),
  );
  it.each(cases)('Yamada(%i,%i) has that local index', (p, d) => {
    const { characters } = prove(`Yamada(${p},${d})`, { rules, faithful: true }).summary;
    expect(new Set(characters.map(({ local }) => local[p] ?? 1))).toEqual(new Set([d]));
  });
});
