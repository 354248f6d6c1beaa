import { pPart } from '../../src/arithmetic/integers.js';
import { blockOf, defect, irrationalValues, regularClasses } from '../../src/characters/blocks.js';
import { localRelativeDegree } from '../../src/characters/places.js';
import type { CharacterTable } from '../../src/characters/table.js';
import type { Rule } from '../../src/engine/rule.js';
import type { BenardEvidence } from '../../src/generated/evidence.js';
import { BENARD, cite, UNGER } from '../publications.js';
import { exactly } from '../support/bounds.js';

/** The classes whose element order has p-part p^d. */
function classesAtLevel(table: CharacterTable, p: number, d: number): number[] {
  const part = BigInt(p) ** BigInt(d);
  return table.orders.map((_, c) => c).filter((c) => BigInt(pPart(table.orders[c], p)) === part);
}

/** A character vanishes where the p-part lies in no defect group, so a non-zero value shows one to be cyclic. */
function cyclicDefectWitness(table: CharacterTable, p: number, chi: number): BenardEvidence | undefined {
  // The block's defect is at least χ's own. That rules most characters out before any block is computed.
  if (classesAtLevel(table, p, defect(table, p, [chi])).length === 0) return undefined;
  const block = blockOf(table, p, chi);
  const d = defect(table, p, block);
  const classes = classesAtLevel(table, p, d);
  for (const character of [chi, ...block]) {
    const c = classes.find((c) => !table.value(character, c).isZero);
    if (c !== undefined) return { defect: d, class: c, character };
  }
  return undefined;
}

export const benard: Rule<BenardEvidence> = {
  id: 'benard',
  statement:
    'If the p-block of χ has cyclic defect groups, then the Schur index of χ at p is the degree, over the p-adic ' +
    "field of χ, of the field that the block's characters generate on the p-regular classes.",
  citations: [cite(BENARD, 'Theorem 8.1'), cite(UNGER, 'Theorem 4.6')],
  cost: 22,
  *apply(goal) {
    const { table, character } = goal;
    for (const p of goal.openPrimes()) {
      const evidence = goal.isOpen(p) && cyclicDefectWitness(table, p, character);
      if (!evidence) continue;
      const values = irrationalValues(table, blockOf(table, p, character), regularClasses(table, p));
      const index = localRelativeDegree(p, [table.galois.character(character)], values);
      yield { claims: [exactly(p, BigInt(index))], evidence };
    }
  },
};
