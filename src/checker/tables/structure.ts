// What a table shows of its group: blocks, and whether the group is quasi-elementary.
import { coprimePart, total } from '../arithmetic/big-integers.js';
import { residue, scale, type Value } from '../arithmetic/cyclotomic.js';
import { spend } from '../limits.js';
import { cached, memo } from '../memo.js';
import { reject } from '../rejection.js';
import type { Character, Table } from './table.js';

/** For each character, ω modulo p on the p-regular classes. Two agree exactly when they are in one p-block. */
function centralCharacters(table: Table, p: number): string[] {
  const regular = table.regularClasses(p);
  spend(200 * regular.length * table.characters.length);
  const omega = memo((degree: bigint) => {
    const ofSize = memo((size: bigint) => memo((value: Value) =>
      residue(scale(value, size, degree) ?? reject('a central character is not integral'), p).id));
    return regular.map((c) => ofSize(table.sizes[c]));
  });
  return table.characters.map(({ degree, values }) => omega(degree).map((at, i) => at(values[regular[i]])).join());
}

const known = new WeakMap<Table, Map<number, Character[][]>>();

/** The characters in the p-block of χ. */
export function blockOf({ table, id }: Character, p: number): readonly Character[] {
  if (!known.has(table)) known.set(table, new Map());
  return cached(known.get(table)!, p, () => {
    const blockWith = memo((): Character[] => []);
    const blocks = centralCharacters(table, p).map((omega) => blockWith(omega));
    table.characters.forEach((psi) => blocks[psi.id].push(psi));
    return blocks;
  })[id];
}

export function isQuasiElementary(table: Table, q: number): boolean {
  const n = coprimePart(table.order, q);
  return table.orders.includes(Number(n)) && total(table.regularClasses(q).map((c) => table.sizes[c])) === n;
}
