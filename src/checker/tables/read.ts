// What is verified of every table. The numbers are those of the list under "Tables" in docs/certificate.md.
import { coprimePart, divides, total } from '../arithmetic/big-integers.js';
import { conjugateAll, parseValue, type Value } from '../arithmetic/cyclotomic.js';
import { gcd, unitGenerators } from '../arithmetic/integers.js';
import { MAX_CLASSES, MAX_CONDUCTOR, reserve, spend } from '../limits.js';
import { reject } from '../rejection.js';
import { integer, item, list, object, position, primeKey, record, whole, written } from '../shape.js';
import { conductorOf, type StatedRow, Table } from './table.js';

/** 1 */
function verifyClasses(order: bigint, orders: number[], sizes: bigint[]): void {
  if (orders.lastIndexOf(1) !== 0 || sizes[0] !== 1n) reject('the first class, and no other, must be the identity');
  sizes.forEach((size, c) => {
    if (size < 1n || !divides(size, order)) reject(`the size of class ${c + 1} is not a positive divisor of |G|`);
    if (!divides(orders[c], order / size)) reject(`the order of class ${c + 1} does not divide its centraliser's`);
  });
  if (total(sizes) !== order) reject('the class sizes do not add up to |G|');
}

/** 2 */
function readPowerMaps(json: unknown, order: bigint, orders: number[]): Map<number, number[]> {
  const maps = new Map<number, number[]>();
  let rest = order;
  for (const [key, entry] of Object.entries(object(json, 'powerMaps'))) {
    const p = primeKey(key, 'a key of powerMaps', MAX_CONDUCTOR);
    if (!divides(p, order)) reject(`there is a power map for ${p}, which does not divide |G|`);
    const map = list(entry, 'a power map', orders.length).map((c) => position(c, 'a power', orders.length));
    orders.forEach((n, c) => {
      if (orders[map[c]] !== n / gcd(n, p)) reject(`the power map for ${p} gives the wrong order on class ${c + 1}`);
    });
    maps.set(p, map);
    rest = coprimePart(rest, p);
  }
  if (rest !== 1n) reject('a prime that divides |G| has no power map');
  return maps;
}

function readRow(json: unknown, earlier: StatedRow[], values: Value[], length: number): StatedRow {
  if (Array.isArray(json)) {
    const entries = list(json, 'a row', length);
    const row = new Array<Value>(length);
    for (let c = 0; c < length; c++) row[c] = item(entries[c], 'an entry of a row', values);
    return { values: row, conductor: conductorOf(row), source: earlier.length, unit: 1 };
  }
  const { conjugate, by } = record(json, 'a character', ['conjugate', 'by']);
  const { values: row, conductor, source, unit } = item(conjugate, 'conjugate', earlier);
  const a = whole(by, 'by', 1) % conductor;
  if (gcd(a, conductor) !== 1) reject(`character ${earlier.length + 1} is a conjugate by a number that is not a unit`);
  return { values: conjugateAll(row, a), conductor, source, unit: (unit * a) % conductor };
}

/** 3 and 4. That the rows and the columns are distinct is verified as the table is made. */
function verifyValues(order: bigint, orders: number[], rows: StatedRow[]): void {
  const degrees = rows.map(({ values }) => values[0].integer ?? 0n);
  rows.forEach(({ values, source }, id) => {
    // A conjugate passes if its source does.
    if (source !== id) return;
    if (degrees[id] < 1n || !divides(degrees[id], order)) {
      reject(`the degree of character ${id + 1} is not a positive divisor of |G|`);
    }
    for (let c = 0; c < values.length; c++) {
      const { conductor } = values[c];
      if (conductor === 1 || conductor === orders[c] || orders[c] % conductor === 0) continue;
      reject(`the value of character ${id + 1} on class ${c + 1} is not in Q(E(${orders[c]}))`);
    }
  });
  if (total(degrees.map((degree) => degree * degree)) !== order) {
    reject('the squares of the degrees do not add up to |G|');
  }
}

/** 5, for the columns: the rows are verified as the table is made. `conjugateClass` rejects if one is missing. */
function verifyGaloisAction(table: Table): void {
  const { classes, orders, sizes } = table;
  for (const c of classes) {
    for (const a of unitGenerators(orders[c])) {
      const d = table.conjugateClass(c, a);
      if (orders[d] !== orders[c] || sizes[d] !== sizes[c]) {
        reject(`classes ${c + 1} and ${d + 1} have conjugate columns, but differ in order or size`);
      }
    }
  }
  for (const [p, map] of table.powerMaps) {
    const c = table.regularClasses(p).find((c) => map[c] !== table.conjugateClass(c, p));
    if (c !== undefined) reject(`the power map for ${p} disagrees with Galois conjugation on class ${c + 1}`);
  }
}

export function readTable(stated: unknown): Table {
  const json = record(stated, 'the table', ['order', 'orders', 'sizes', 'powerMaps', 'values', 'characters']);
  const count = list(json.orders, 'orders').length;
  if (count > MAX_CLASSES) reject(`the table has more than ${MAX_CLASSES} classes`);
  reserve(5000 + 40 * count * count);
  spend(100 * count * count);
  const order = integer(json.order, 'order');
  const orders = list(json.orders, 'orders').map((n) => whole(n, 'an element order', 1, MAX_CONDUCTOR));
  const sizes = list(json.sizes, 'sizes', count).map((size) => integer(size, 'a class size'));
  verifyClasses(order, orders, sizes);
  const powerMaps = readPowerMaps(json.powerMaps, order, orders);

  const parsed = list(json.values, 'values').map((value) => parseValue(written(value, 'a value')));
  const values = parsed.map(({ value }) => value);
  const rows: StatedRow[] = [];
  for (const row of list(json.characters, 'characters', count)) rows.push(readRow(row, rows, values, count));
  verifyValues(order, orders, rows);

  const height = parsed.reduce((most, { height }) => (height > most ? height : most), 0n);
  const table = new Table(order, orders, sizes, powerMaps, rows, height);
  verifyGaloisAction(table);
  return table;
}
