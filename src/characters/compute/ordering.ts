import type { Cyclotomic } from '../../arithmetic/cyclotomic.js';
import type { TableData } from '../table-data.js';
import type { Irreducibles } from './irreducibles.js';

type Found = Pick<Irreducibles, 'values' | 'rows' | 'galoisClasses'> & Pick<TableData, 'conjugates'>;

/** Integers from the largest down, and then the other values by conductor and by their text. */
function compareValues(a: Cyclotomic, b: Cyclotomic): number {
  if (a.conductor !== b.conductor) return a.conductor - b.conductor;
  if (a.conductor === 1) return a.rational! > b.rational! ? -1 : 1;
  return a.toString() < b.toString() ? -1 : 1;
}

/** Puts values and characters in the canonical order of docs/development/kernel.md. It renumbers the rows in place. */
export function canonicalOrder(found: Found): Pick<TableData, 'values' | 'rows' | 'conjugates'> {
  const values = sortValues(found);
  const positions = new Int32Array(found.rows.length);
  const rows: Uint32Array[] = [];
  for (const members of sortRows(found)) for (const i of members) positions[i] = rows.push(found.rows[i]) - 1;
  const conjugates = found.conjugates && new Map(found.conjugates);
  conjugates?.forEach((images, automorphism) => conjugates.set(automorphism, conjugated(images, positions)));
  return { values, rows, conjugates };
}

/** The list may hold other tables' values too. Conjugate rows have the same values, in another order. */
function sortValues({ values: { list }, rows, galoisClasses }: Found): Cyclotomic[] {
  const renumbered = new Uint32Array(list.length);
  const used: number[] = [];
  for (const first of galoisClasses) collect(rows[first], renumbered, used);
  used.sort((a, b) => compareValues(list[a], list[b]));
  const values: Cyclotomic[] = [];
  for (const position of used) renumbered[position] = values.push(list[position]) - 1;
  for (const row of rows) renumber(row, renumbered);
  return values;
}

function collect(row: Uint32Array, isUsed: Uint32Array, used: number[]): void {
  for (let c = 0; c < row.length; c++) if (isUsed[row[c]] === 0) isUsed[row[c]] = used.push(row[c]);
}

function renumber(row: Uint32Array, renumbered: Uint32Array): void {
  for (let c = 0; c < row.length; c++) row[c] = renumbered[row[c]];
}

function sortRows({ rows, galoisClasses }: Found): number[][] {
  const compare = (i: number, j: number): number => compareRows(rows[i], rows[j]);
  const classes: number[][] = [];
  for (let k = galoisClasses.length - 1, end = rows.length; k >= 0; end = galoisClasses[k--]) {
    const members: number[] = [];
    for (let i = galoisClasses[k]; i < end; i++) members.push(i);
    classes.push(members.length > 1 ? members.sort(compare) : members);
  }
  return classes.sort((a, b) => compare(a[0], b[0]));
}

function compareRows(a: Uint32Array, b: Uint32Array): number {
  // A smaller degree is a later value.
  if (a[0] !== b[0]) return b[0] - a[0];
  let c = 1;
  while (c < a.length - 1 && a[c] === b[c]) c++;
  return a[c] - b[c];
}

/** The same permutation, once each i is called `positions[i]`. */
function conjugated(images: Int32Array, positions: Int32Array): Int32Array {
  const renamed = new Int32Array(images.length);
  for (let i = 0; i < images.length; i++) renamed[positions[i]] = positions[images[i]];
  return renamed;
}
