import { primeDivisors } from '../../src/arithmetic/integers.js';
import { hasRootsOfUnity } from '../../src/characters/places.js';
import type { Rule } from '../../src/engine/rule.js';
import type { BenardSchacherEvidence } from '../../src/generated/evidence.js';
import { cite, UNGER } from '../publications.js';
import { ifNew } from '../support/bounds.js';

export const benardSchacher: Rule<BenardSchacherEvidence> = {
  id: 'benard-schacher',
  statement: 'The Schur index of χ divides the number of roots of unity in Q(χ) (Benard and Schacher).',
  citations: [cite(UNGER, 'Theorem 2.2 (4)')],
  cost: 2,
  apply(goal) {
    if (!goal.isOpen('global')) return [];
    const { table, character } = goal;
    let roots = 2;
    for (const q of primeDivisors(table.galois.classOf(character).conductor)) {
      while (hasRootsOfUnity(table, character, roots * q)) roots *= q;
    }
    return ifNew(goal, [{ place: 'global', upper: BigInt(roots) }], { roots });
  },
};
