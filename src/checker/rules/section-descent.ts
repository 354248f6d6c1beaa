import { reject } from '../rejection.js';
import { linkedCharacter, multiplicity } from '../steps/reductions.js';
import { atPrimes, type Rule } from '../steps/step.js';

/** If χ is induced from η and has the same field, their simple algebras have the same Brauer class. */
export const rule: Rule = {
  evidence: ['character'],
  links: ['subgroup'],
  verify(step) {
    const { chi } = step;
    const eta = linkedCharacter(step, 'to');
    if (multiplicity(step, eta) !== 1n) reject('the multiplicity is not 1');
    if (chi.degree * eta.table.order !== eta.degree * chi.table.order) reject('χ(1) is not |G:H|·η(1)');
    if (eta.family.length !== chi.family.length) reject('the fields of χ and η have different degrees');
    return atPrimes((p) => step.known(p, eta));
  },
};
