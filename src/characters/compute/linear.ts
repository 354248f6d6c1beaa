import type { ConjugacyClasses } from '../../groups/classes.js';
import type { PermutationGroup } from '../../groups/group.js';
import { derivedSubgroup } from '../../groups/span.js';
import { type DualGroup, dualGroup } from './dual-group.js';

/** G/G′, with the linear characters. */
export interface Abelianisation {
  readonly dual: DualGroup;
  /** The number of each class's coset. */
  readonly cosets: Int32Array;
}

export function abelianisation(group: PermutationGroup, classes: ConjugacyClasses, exponent: number): Abelianisation {
  const derived = derivedSubgroup(group);
  const dual = dualGroup({
    order: group.order / derived.order,
    exponent,
    one: derived.cosetLeader(0),
    generators: group.essentialRanks,
    times: (leader, generator) => derived.cosetLeader(group.multiply(leader, generator)),
  });
  const cosets = new Int32Array(classes.sizes.length);
  if (dual.order > 1) classes.representatives.forEach((x, c) => (cosets[c] = dual.numbers.get(derived.cosetLeader(x))!));
  return { dual, cosets };
}
