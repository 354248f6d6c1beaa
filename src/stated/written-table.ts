import { parseCyclotomic } from '../arithmetic/cyclotomic-notation.js';
import type { Cyclotomic } from '../arithmetic/cyclotomic.js';
import { CharacterTable, ValuePool } from '../characters/table.js';
import { SchurcertError } from '../errors.js';
import { checkCharacters } from './check-characters.js';
import { checkClasses } from './check-classes.js';
import { checkCoprimePowers, checkPowerMaps } from './check-power-maps.js';
import { brief, refuse, within } from './refusal.js';
import type { WrittenTable } from './table-document.js';

const MAX_DIGITS = 2000;

function readValue(written: number | string, order: bigint): Cyclotomic {
  const text = String(written).trim().replace(/\s+/g, ' ').replace(/ ?([-+*^()]) ?/g, '$1');
  if (text.match(/\d+/g)?.some((digits) => digits.length > MAX_DIGITS)) {
    throw new SchurcertError('limit', `an integer has more than ${MAX_DIGITS} digits`);
  }
  // A root of large order is dear to expand, so a mistyped one is refused first.
  for (const [root, n] of text.matchAll(/E\(([1-9]\d*)\)/g)) {
    if ((4n * order) % BigInt(n) !== 0n) refuse(`${brief(root)} cannot occur in a group of order ${order}`);
  }
  return parseCyclotomic(text);
}

function readRows({ characters, orders }: WrittenTable, order: bigint, pool: ValuePool): Uint32Array[] {
  if (characters.length !== orders.length) refuse(`there are ${characters.length} rows for ${orders.length} classes`);
  const positions = new Map<number | string, number>();
  return characters.map((row, i) => {
    if (row.length !== orders.length) refuse(`row ${i + 1} has ${row.length} values for ${orders.length} classes`);
    return Uint32Array.from(row, (written, c) => {
      if (!positions.has(written)) {
        positions.set(written, pool.add(within(`row ${i + 1}, class ${c + 1}`, () => readValue(written, order))));
      }
      return positions.get(written)!;
    });
  });
}

/** Builds a table from a document of the right shape, and refuses it unless it passes every test. */
export function checkedTable(written: WrittenTable): CharacterTable {
  const order = BigInt(written.order);
  const maps = Object.entries(written.powerMaps).map(([p, map]) => [Number(p), map.map((c) => c - 1)] as const);
  const classes = { order, orders: written.orders, sizes: written.sizes.map(BigInt), powerMaps: new Map(maps) };
  checkClasses(classes);
  const pool = new ValuePool();
  const rows = readRows(written, order, pool);
  const powerMaps = new Map(maps.filter(([p]) => order % BigInt(p) === 0n));
  const table = new CharacterTable({ ...classes, powerMaps, values: pool.values, rows });
  checkCharacters(table);
  checkPowerMaps(table);
  for (const [p, map] of maps) if (!powerMaps.has(p)) checkCoprimePowers(table, p, map);
  return table;
}
