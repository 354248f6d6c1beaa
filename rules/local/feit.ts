import { compare } from '../../src/arithmetic/big-integers.js';
import { blockOf, irrationalValues, regularClasses } from '../../src/characters/blocks.js';
import { localRelativeDegree } from '../../src/characters/places.js';
import type { Rule } from '../../src/engine/rule.js';
import type { FeitEvidence } from '../../src/generated/evidence.js';
import { cite, FEIT, UNGER } from '../publications.js';

export const feit: Rule<FeitEvidence> = {
  id: 'feit',
  statement:
    'If x is p-regular, and each character of the p-block of χ takes on x a value in the p-adic field of χ, ' +
    'then the Schur index of χ at p divides χ(x) among the algebraic integers.',
  citations: [cite(FEIT, 'Corollary 3.2'), cite(UNGER, 'Theorem 4.5 (3)')],
  cost: 30,
  *apply(goal) {
    const { table, character } = goal;
    const chi = table.galois.character(character);
    for (const p of goal.openPrimes()) {
      // A small value, on a class where the block is rational, is the easiest to check by eye.
      const candidates = regularClasses(table, p)
        .map((c) => ({ c, claim: { place: p, upper: table.value(character, c).content } }))
        .filter(({ claim }) => claim.upper !== 0n && goal.improves(claim))
        .map(({ c, claim }) => ({ c, claim, values: irrationalValues(table, blockOf(table, p, character), [c]) }))
        .sort(
          (a, b) => Math.sign(a.values.length) - Math.sign(b.values.length) || compare(a.claim.upper, b.claim.upper),
        );
      for (const { c, claim, values } of candidates) {
        if (!goal.improves(claim) || localRelativeDegree(p, [chi], values) > 1) continue;
        yield { claims: [claim], evidence: { class: c } };
      }
    }
  },
};
