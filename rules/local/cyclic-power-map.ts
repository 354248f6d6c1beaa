import { toJsonInteger } from '../../src/arithmetic/big-integers.js';
import { rootOfUnity } from '../../src/arithmetic/galois.js';
import { multiplicativeOrder, pPart, powerMod } from '../../src/arithmetic/integers.js';
import { regularClasses } from '../../src/characters/blocks.js';
import { localRelativeDegree } from '../../src/characters/places.js';
import { classPowers } from '../../src/characters/powers.js';
import type { Goal, Rule } from '../../src/engine/rule.js';
import type { CyclicPowerMapEvidence } from '../../src/generated/evidence.js';
import { cite, UNGER } from '../publications.js';
import { primeTo } from '../support/bounds.js';
import { cyclicConstituent } from '../support/cyclic-search.js';

function search(goal: Goal, p: number, q: number): CyclicPowerMapEvidence | undefined {
  const { table, character } = goal;
  for (const c of regularClasses(table, p)) {
    const constituent = cyclicConstituent(goal, c, q);
    if (constituent === undefined) continue;
    // K(ζ_n)/K is unramified, so its group is the subgroup of ⟨p⟩ modulo n of that degree.
    const n = table.orders[c];
    const degree = localRelativeDegree(p, [table.galois.character(character)], [rootOfUnity(n)]);
    const power = powerMod(p, multiplicativeOrder(p, n) / pPart(degree, q), n);
    if (classPowers(table, c)[power] !== c) continue;
    const { exponent, multiplicity } = constituent;
    return { prime: q, class: c, exponent, multiplicity: toJsonInteger(multiplicity), power };
  }
  return undefined;
}

export const cyclicPowerMap: Rule<CyclicPowerMapEvidence> = {
  id: 'cyclic-power-map',
  statement:
    'Let x have order n, where p does not divide nq, and let K be the p-adic field of χ. Suppose that the Sylow ' +
    'q-subgroup of the Galois group of K(ζₙ)/K fixes the class of x, that q does not divide |C(x) : ⟨x⟩|, and that a ' +
    'faithful linear character of ⟨x⟩ has multiplicity prime to q in χ. ' +
    'Then q does not divide the Schur index of χ at p.',
  citations: [cite(UNGER, '§6.1')],
  cost: 35,
  *apply(goal) {
    for (const p of goal.openPrimes()) {
      for (const q of goal.openParts(p)) {
        const evidence = q !== p && search(goal, p, q);
        if (evidence) yield { claims: [primeTo(goal, p, q)], evidence };
      }
    }
  },
};
