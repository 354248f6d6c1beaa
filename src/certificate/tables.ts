// Character tables to and from the form that a certificate stores.
import { toJsonInteger } from '../arithmetic/big-integers.js';
import { parseCyclotomic } from '../arithmetic/cyclotomic-notation.js';
import { multiplyMod } from '../arithmetic/integers.js';
import { CharacterTable, ValuePool } from '../characters/table.js';
import { SchurcertError } from '../errors.js';
import type { StoredTable } from './certificate.js';

/** Only the first character of each Galois class is written out. */
export function storeTable(table: CharacterTable): StoredTable {
  const values: string[] = [];
  const positions = new Int32Array(table.values.length).fill(-1);
  const characters = new Array<StoredTable['characters'][number]>(table.size).fill([]);
  for (const { members, units } of table.galois.classes) {
    const row: number[] = [];
    for (const value of table.rows[members[0]]) {
      if (positions[value] < 0) positions[value] = values.push(table.values[value].toString()) - 1;
      row.push(positions[value]);
    }
    members.forEach((member, i) => (characters[member] = i === 0 ? row : { conjugate: members[0], by: units[i] }));
  }
  return {
    order: toJsonInteger(table.order),
    orders: [...table.orders],
    sizes: table.sizes.map(toJsonInteger),
    powerMaps: Object.fromEntries(table.primes.map((p) => [p, Array.from(table.powerMaps.get(p)!)])),
    values,
    characters,
  };
}

function expect(condition: boolean, fault: string): asserts condition {
  if (!condition) throw new SchurcertError('input', `a table in the certificate is malformed: ${fault}`);
}

/**
 * Galois conjugation on the positions of a pool. Each value is remembered as a conjugate of the first one met in its
 * orbit, so a table of many conjugate rows costs one exact conjugation for each value, not for each entry.
 */
function conjugator(pool: ValuePool): (position: number, by: number) => number {
  const known: { unit: number; orbit: Map<number, number> }[] = [];
  return (position, by) => {
    const value = pool.values[position];
    if (value.conductor === 1) return position;
    const { unit, orbit } = (known[position] ??= { unit: 1, orbit: new Map([[1, position]]) });
    const product = multiplyMod(unit, by % value.conductor, value.conductor);
    let image = orbit.get(product);
    if (image === undefined) {
      orbit.set(product, (image = pool.add(value.galois(by))));
      known[image] ??= { unit: product, orbit };
    }
    return image;
  };
}

/** Checks shapes only. Whether the table is right is the checker's business. */
export function loadTable(stored: StoredTable): CharacterTable {
  const size = stored.orders.length;
  const isMap = (map: readonly number[], range: number): boolean => map.length === size && map.every((i) => i < range);
  expect(stored.sizes.length === size && stored.characters.length === size, 'its lists differ in length');
  expect(Object.values(stored.powerMaps).every((map) => isMap(map, size)), 'a power map does not map its classes');
  const pool = new ValuePool();
  const positions = stored.values.map((text) => pool.add(parseCyclotomic(text)));
  const conjugate = conjugator(pool);
  const rows: Uint32Array[] = [];
  for (const entry of stored.characters) {
    if ('conjugate' in entry) {
      expect(entry.conjugate < rows.length, 'a character is the conjugate of a later one');
      rows.push(rows[entry.conjugate].map((position) => conjugate(position, entry.by)));
    } else {
      expect(isMap(entry, positions.length), 'a row does not give a value for each class');
      rows.push(Uint32Array.from(entry, (i) => positions[i]));
    }
  }
  expect(rows.every((row) => (pool.values[row[0]].rational ?? 0n) > 0n), 'a degree is not a positive integer');
  return new CharacterTable({
    order: BigInt(stored.order),
    orders: stored.orders,
    sizes: stored.sizes.map(BigInt),
    powerMaps: new Map(Object.entries(stored.powerMaps).map(([p, map]) => [Number(p), map])),
    values: pool.values,
    rows,
  });
}
