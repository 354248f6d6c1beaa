// What the rules with one link share: "Reductions" in docs/certificate.md.
import { bigPart, coprimePart, divides } from '../arithmetic/big-integers.js';
import { degreeOver } from '../arithmetic/galois.js';
import { reject } from '../rejection.js';
import type { Character } from '../tables/table.js';
import { type Bounds, extended } from './bounds.js';
import { atPrimes, type Gives, type Step } from './step.js';

/** η, the character at the other end of the link. If `end` is given, the step's subject must be that end. */
export function linkedCharacter(step: Step, end?: 'from' | 'to'): Character {
  const [link] = step.links;
  if (end !== undefined && link[end] !== step.subject) reject(`the step's subject must be the link's "${end}"`);
  return step.readCharacter('character', link.otherEnd(step.subject).table);
}

/** χ and η, with the character of `from` first. */
function alongLink(step: Step, eta: Character): [Character, Character] {
  return step.links[0].from === step.subject ? [step.chi, eta] : [eta, step.chi];
}

/** A character of a quotient has the indices of its inflation. */
export function throughQuotient(step: Step, eta: Character): Gives {
  const [inflated, ofQuotient] = alongLink(step, eta);
  if (inflated.table.characterWith(step.links[0].pullBack(ofQuotient)) !== inflated) {
    reject("the quotient's character does not inflate to the group's");
  }
  return (place) => (place === 'field' ? undefined : step.known(place, eta));
}

/** n, the inner product of the subgroup's character with the restriction of the group's. */
export function multiplicity(step: Step, eta: Character): bigint {
  const [ofSubgroup, ofGroup] = alongLink(step, eta);
  return step.links[0].multiplicity(ofGroup, ofSubgroup);
}

/** d = [K(η):K], and the bounds l′ and u′ on the index of η over K(η). */
export function overCompositum(step: Step, eta: Character, p: number): Bounds & { d: bigint } {
  return { d: BigInt(degreeOver(p, step.chi, [eta])), ...extended(step.known(p, eta), degreeOver(p, eta, [step.chi])) };
}

/** Brauer's lemma: if q divides neither n nor d, the index of χ has the q-part of that of η over K(η). */
export function brauerWitt(step: Step, q: number): Gives {
  const eta = linkedCharacter(step, 'to');
  if (divides(q, step.confirm('multiplicity', multiplicity(step, eta)))) reject(`${q} divides the multiplicity`);
  return atPrimes((p) => {
    const { d, lower, upper } = overCompositum(step, eta, p);
    if (divides(q, d)) reject(`${q} divides the degree of Q_${p}(χ,η) over Q_${p}(χ)`);
    return { lower: bigPart(lower, q), upper: upper === 0n ? 0n : bigPart(upper, q) * coprimePart(step.chi.degree, q) };
  });
}
