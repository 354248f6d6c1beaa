import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { RULE_SETS } from '../../rules/index.js';
import { check } from '../../src/checker/index.js';
import { PermutationGroup } from '../../src/groups/group.js';
import { randomGroup } from '../../src/testing/random-groups.js';
import { answers } from '../support/keys.js';
import { compose, invert } from '../support/permutations.js';
import { proveGroup } from '../support/proofs.js';

const law = (seed, ...args) => fc.assert(fc.property(randomGroup, ...args), { seed, numRuns: 80, endOnFailure: true });
const characters = (group, rules) => proveGroup(group, rules).summary.characters;
const shuffled = (list) => fc.shuffledSubarray([...list], { minLength: list.length });

describe('the indices', () => {
  it('are the same by both routes, with nothing open', () => {
    law(1, (group) => {
      const byPaper = characters(group, RULE_SETS.paper);
      expect(byPaper.flatMap(({ open }) => Object.keys(open))).toEqual([]);
      expect(characters(group, RULE_SETS.sections)).toEqual(byPaper);
      expect(characters(group, RULE_SETS.default)).toEqual(byPaper);
    });
  });

  it('do not depend on the order of the rules', () => {
    law(2, shuffled(RULE_SETS.default), (group, rules) => {
      fc.pre(group.order <= 200);
      const { summary, certificate } = proveGroup(
        group,
        rules.map((rule, cost) => ({ ...rule, cost })),
      );
      expect(summary.characters).toEqual(characters(group));
      expect(check(JSON.stringify(certificate))).toMatchObject({ characters: summary.characters });
    });
  });

  it('do not depend on the generators', () => {
    law(3, fc.array(fc.tuple(fc.nat(), fc.nat()), { minLength: 6, maxLength: 12 }), (group, moves) => {
      // Nielsen moves keep the group, and the extra identity lets every position move.
      const generators = [...group.generators, group.element(0)];
      for (const [i, j] of moves.map((pair) => pair.map((k) => k % generators.length))) {
        if (i !== j) generators[i] = compose(generators[i], generators[j]);
      }
      expect(answers(characters(new PermutationGroup(group.degree, generators.reverse())))).toEqual(
        answers(characters(group)),
      );
    });
  });

  it('do not depend on the labels of the points', () => {
    law(4, fc.gen(), (group, draw) => {
      const labels = Uint16Array.from(draw(shuffled, group.element(0)));
      const generators = group.generators.map((g) => compose(compose(invert(labels), g), labels));
      expect(answers(characters(new PermutationGroup(group.degree, generators)))).toEqual(answers(characters(group)));
    });
  });

  it('may be left open by dropping rules, but never change', () => {
    let open = 0;
    law(5, fc.subarray([...RULE_SETS.default]), (group, rules) => {
      fc.pre(group.order <= 500);
      const truth = characters(group, RULE_SETS.sections);
      const { summary, certificate } = proveGroup(group, rules);
      expect(check(JSON.stringify(certificate))).toMatchObject({ characters: summary.characters });
      summary.characters.forEach((entry, i) => {
        expect([null, truth[i].index]).toContain(entry.index);
        for (const place of Object.keys({ ...truth[i].local, ...entry.local, ...entry.open })) {
          const index = truth[i].local[place] ?? 1;
          const [lower, upper] = entry.open[place] ?? [entry.local[place] ?? 1, entry.local[place] ?? 1];
          expect([index % lower, upper % index]).toEqual([0, 0]);
          if (lower !== upper) open++;
        }
      });
    });
    expect(open).toBeGreaterThan(0);
  });
});
