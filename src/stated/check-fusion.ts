import { irreducible, pullBack } from '../characters/inner-product.js';
import type { CharacterTable } from '../characters/table.js';
import { integralProduct } from './check-characters.js';
import { refuse } from './refusal.js';

function checkClass(subgroup: CharacterTable, group: CharacterTable, map: ArrayLike<number>, c: number, sends: string) {
  const image = map[c];
  if (subgroup.orders[c] !== group.orders[image]) {
    refuse(`${sends}, but their element orders are ${subgroup.orders[c]} and ${group.orders[image]}`);
  }
  if (group.centraliserOrder(image) % subgroup.centraliserOrder(c) !== 0n) {
    refuse(`${sends}, but the centraliser order ${subgroup.centraliserOrder(c)} does not divide ` +
      `${group.centraliserOrder(image)}`);
  }
}

function checkPowers(subgroup: CharacterTable, group: CharacterTable, map: ArrayLike<number>, c: number, sends: string) {
  for (const [p, powers] of subgroup.powerMaps) {
    if (map[powers[c]] !== group.powerMaps.get(p)![map[c]]) refuse(`${sends}, which disagrees with the ${p}-power maps`);
  }
  for (const automorphism of subgroup.galois.group) {
    if (map[subgroup.galois.moveClass(c, automorphism)] !== group.galois.moveClass(map[c], automorphism)) {
      refuse(`${sends}, which disagrees with the Galois action on the classes`);
    }
  }
}

/**
 * Tests a map from the classes of one checked table into those of another. `label` names a class of the
 * subgroup as the user knows it.
 */
export function checkFusion(
  subgroup: CharacterTable,
  group: CharacterTable,
  map: ArrayLike<number>,
  label: (conjugacyClass: number) => string = (c) => `class ${c + 1}`,
): void {
  if (group.order % subgroup.order !== 0n) {
    refuse(`its order ${subgroup.order} does not divide the group order ${group.order}`);
  }
  for (const check of [checkClass, checkPowers]) {
    for (let c = 0; c < subgroup.size; c++) {
      check(subgroup, group, map, c, `the fusion sends ${label(c)} to class ${map[c] + 1}`);
    }
  }
  // Conjugating both characters keeps a multiplicity, so one of each Galois class of the group is enough.
  for (const { members: [i] } of group.galois.classes) {
    for (let j = 0; j < subgroup.size; j++) {
      const multiplicity = integralProduct(subgroup, pullBack(group, i, map), irreducible(subgroup, j));
      if (multiplicity === undefined || multiplicity < 0n) {
        refuse(`the fusion is wrong: row ${i + 1} of the group does not restrict to a character, since one of its ` +
          `multiplicities is ${multiplicity ?? 'not an integer'}`);
      }
    }
  }
}
