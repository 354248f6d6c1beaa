import { storeElement } from '../../src/certificate/elements.js';
import { localDegree } from '../../src/characters/places.js';
import { selfCentralisingNormalClass } from '../../src/characters/structure.js';
import type { Rule } from '../../src/engine/rule.js';
import type { CyclotomicSectionEvidence } from '../../src/generated/evidence.js';
import { exactly } from '../support/bounds.js';
import { choose, Section, sectionIndex } from '../support/sections.js';

export const cyclotomicSection: Rule<CyclotomicSectionEvidence> = {
  id: 'cyclotomic-section',
  statement:
    'If χ is faithful, and G has a cyclic normal subgroup that is its own centraliser, then the component of χ is a ' +
    'cyclotomic algebra, and its index at p follows from commutators of lifts of the Frobenius and inertia ' +
    'automorphisms. The formulas have no published source.',
  citations: [],
  cost: 40,
  *apply(goal) {
    const { subject, table, character } = goal;
    if (subject.kind !== 'group' || !table.isFaithful(character)) return;
    const c = selfCentralisingNormalClass(table);
    if (c === undefined) return;
    const { group } = subject;
    const section = new Section(group, subject.classes.representatives[c]);
    for (const p of goal.openPrimes()) {
      const choices = choose(section, p);
      const index = sectionIndex(section, p, choices, localDegree(p, [table.galois.character(character)]));
      const lifts = Object.entries(choices).map(([letter, g]) => [letter, storeElement(group, g)]);
      yield {
        claims: [exactly(p, BigInt(index))],
        evidence: { z: storeElement(group, section.z), ...Object.fromEntries(lifts) },
      };
    }
  },
};
