import { divides } from '../arithmetic/big-integers.js';
import { degreeOver } from '../arithmetic/galois.js';
import { schmidType } from '../groups/schmid.js';
import { spend } from '../limits.js';
import type { Link } from '../links.js';
import { reject } from '../rejection.js';
import { atMost } from '../steps/bounds.js';
import { at, type Rule, type Step } from '../steps/step.js';
import { isQuasiElementary } from '../tables/structure.js';

/** A maximal subgroup has index 2, or is the one conjugacy class of some odd prime index. */
function verifyCover({ table, links }: Step): void {
  const ofIndex = (n: number): Link[] => links.filter(({ from }) => from.table.order * BigInt(n) === table.order);
  const halves = ofIndex(2);
  for (const { id, degree, conductor, values } of table.characters) {
    if (degree !== 1n || conductor !== 1 || values.every((value) => value.integer === 1n)) continue;
    spend(20 * halves.length * values.length);
    if (!halves.some(({ map }) => map.every((c) => values[c].integer === 1n))) {
      reject(`no link is the maximal subgroup that is the kernel of character ${id + 1}`);
    }
  }
  const r = table.primes.find((r) => r !== 2 && ofIndex(r).length === 0);
  if (r !== undefined) reject(`no link is a maximal subgroup of index ${r}`);
}

/** Unger 5.1: if no proper subgroup decides m_2, and the group has none of Schmid's types, then m_2 = 1. */
export const rule: Rule = {
  evidence: ['sylow'],
  links: 'subgroup',
  verify(step) {
    const { table, chi, links } = step;
    const G = step.faithfulGroup();
    if (links.some(({ to }) => to !== step.subject)) reject("a link does not go to the step's subject");
    if (!isQuasiElementary(table, 2)) reject('the group is not quasi-elementary at 2');
    verifyCover(step);
    for (const link of links) {
      const eta = link.from.table.characters.find((eta) =>
        !divides(2, link.multiplicity(chi, eta)) && degreeOver(2, chi, [eta]) % 2 === 1);
      if (eta) reject(`condition (∗) fails for character ${eta.id + 1} of the subgroup in link ${link.position + 1}`);
    }
    const { type } = schmidType(G, step.evidence.sylow);
    if (type !== undefined) reject(`the group is of type ${type}`);
    return at(2, atMost(1));
  },
};
