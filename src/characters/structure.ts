// What a character table shows of the structure of its group.
import { bigPPart, coprimePart } from '../arithmetic/big-integers.js';
import { totient } from '../arithmetic/integers.js';
import { memoBy } from '../memo.js';
import type { CharacterTable } from './table.js';

/** |G/ker χ|. */
export const imageOrder = memoBy(
  (table: CharacterTable, character: number): bigint => table.order / table.kernelOrder(character),
);

/** Whether G/ker χ is a q-group. */
export function hasPrimePowerImage(table: CharacterTable, character: number, q: number): boolean {
  const order = imageOrder(table, character);
  return bigPPart(order, q) === order;
}

/** The class of a generator of the cyclic normal q-complement, if the group is quasi-elementary at q. */
export const cyclicComplement = memoBy((table: CharacterTable, q: number): number | undefined => {
  const order = coprimePart(table.order, q);
  const generator = table.orders.findIndex((n) => BigInt(n) === order);
  if (generator < 0) return undefined;
  const regularElements = table.sizes.reduce((sum, size, c) => (table.orders[c] % q === 0 ? sum : sum + size), 0n);
  return regularElements === order ? generator : undefined;
});

export function isQuasiElementary(table: CharacterTable, q: number): boolean {
  return cyclicComplement(table, q) !== undefined;
}

/** |N_G(⟨x⟩)|, for x in a rational class, which is given by its conjugacy classes. */
export function normaliserOrder(table: CharacterTable, rationalClass: readonly number[]): bigint {
  const c = rationalClass[0];
  return table.centraliserOrder(c) * BigInt(totient(table.orders[c]) / rationalClass.length);
}

/** The class of a generator of a cyclic normal subgroup that is its own centraliser. */
export function selfCentralisingNormalClass(table: CharacterTable): number | undefined {
  return table.galois.rationalClasses.find(
    (classes) =>
      table.centraliserOrder(classes[0]) === BigInt(table.orders[classes[0]]) &&
      normaliserOrder(table, classes) === table.order,
  )?.[0];
}
