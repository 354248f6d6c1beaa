import { irreducible, pullBack } from '../characters/inner-product.js';
import type { CharacterTable } from '../characters/table.js';
import { integralProduct } from './check-characters.js';
import { refuse } from './refusal.js';

/** The start of a sentence about where a class of the subgroup goes, in the terms that the user knows it by. */
type Sends = (conjugacyClass: number) => string;

/** Tests that a map between the classes of two checked tables keeps orders, centralisers and powers. */
export function checkClassImages(from: CharacterTable, to: CharacterTable, map: readonly number[], sends: Sends): void {
  const fault = (c: number, cause: string) => refuse(`${sends(c)} to class ${map[c] + 1}, ${cause}`);
  map.forEach((image, c) => {
    if (from.orders[c] !== to.orders[image]) {
      fault(c, `but their element orders are ${from.orders[c]} and ${to.orders[image]}`);
    }
    if (to.centraliserOrder(image) % from.centraliserOrder(c) !== 0n) {
      fault(c, `but the centraliser order ${from.centraliserOrder(c)} does not divide ${to.centraliserOrder(image)}`);
    }
  });
  map.forEach((image, c) => {
    for (const [p, powers] of from.powerMaps) {
      if (map[powers[c]] !== to.powerMaps.get(p)![image]) fault(c, `which disagrees with the ${p}-power maps`);
    }
    for (const automorphism of from.galois.group) {
      if (map[from.galois.moveClass(c, automorphism)] !== to.galois.moveClass(image, automorphism)) {
        fault(c, 'which disagrees with the Galois action on the classes');
      }
    }
  });
}

/** Tests a map from the classes of one checked table into those of another, as the fusion of a subgroup. */
export function checkFusion(
  subgroup: CharacterTable,
  group: CharacterTable,
  map: readonly number[],
  sends: Sends = (c) => `the fusion sends class ${c + 1}`,
): void {
  if (group.order % subgroup.order !== 0n) {
    refuse(`its order ${subgroup.order} does not divide the group order ${group.order}`);
  }
  checkClassImages(subgroup, group, map, sends);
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
