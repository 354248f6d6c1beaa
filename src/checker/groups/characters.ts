// The proof that the rows of a table are the irreducible characters of its group: "Characters" in docs/certificate.md.
import { bigMod } from '../arithmetic/big-integers.js';
import type { Value } from '../arithmetic/cyclotomic.js';
import { inverseMod, multiplyMod, powerMod, residueOfOrder, unitGenerators } from '../arithmetic/integers.js';
import { spend } from '../limits.js';
import { cached, memo } from '../memo.js';
import { reject } from '../rejection.js';
import { list, position, prime, record } from '../shape.js';
import type { Table } from '../tables/table.js';
import type { Group } from './group.js';

/** A row of the table modulo ℓ. */
interface Reduced { id: number; values: number[]; inverseDegree: number }

function readPrime(json: unknown, { order, exponent, height }: Table): number {
  const ell = BigInt(prime(json, 'prime'));
  if ((ell - 1n) % exponent !== 0n) reject(`the prime ${ell} is not 1 modulo the exponent ${exponent}`);
  if (ell * ell <= 4n * order) reject(`the square of the prime ${ell} is not above 4|G|`);
  if (height >= ell || (ell - height) ** 2n <= order) reject(`a value is too large to be known modulo ${ell}`);
  return Number(ell);
}

function reduceRows(table: Table, ell: number): Reduced[] {
  const e = Number(table.exponent);
  const zeta = residueOfOrder(e, ell);
  const reduce = memo(({ conductor, terms }: Value) => terms.reduce((sum, [k, c]) => {
    const root = powerMod(zeta, k * (e / conductor), ell);
    return (sum + multiplyMod(Number(bigMod(c, BigInt(ell))), root, ell)) % ell;
  }, 0));
  return table.characters.map(({ id, values, degree }) =>
    ({ id, values: values.map((value) => reduce(value)), inverseDegree: inverseMod(Number(degree), ell) }));
}

/** What one product modulo ℓ costs. */
function costModulo(ell: number): number {
  return ell < 2 ** 26 ? 10 : 200;
}

/** Gaussian elimination modulo ℓ, in place. */
function areIndependent(rows: number[][], ell: number): boolean {
  return rows.every((row, i) => {
    const pivot = row.findIndex((entry) => entry !== 0);
    if (pivot === -1) return false;
    spend((rows.length - i) * row.length * costModulo(ell));
    const inverse = inverseMod(row[pivot], ell);
    for (const later of rows.slice(i + 1)) {
      const factor = multiplyMod(ell - later[pivot], inverse, ell);
      for (let j = pivot; j < row.length; j++) later[j] = (later[j] + multiplyMod(factor, row[j], ell)) % ell;
    }
    return true;
  });
}

interface Tally { classes: number[]; counts: number[] }

/** The classes in which x·g_j lies as x runs over class r, and how often it lies in each. */
function countProducts(group: Group, r: number, j: number): Tally {
  const { chain, classOf, members, representatives } = group;
  spend(members[r].length * chain.cost + 10 * members.length);
  const tally = new Array<number>(members.length).fill(0);
  const classes = [];
  const products = group.products(chain.base, members[r], chain.permutation(representatives[j]));
  for (let i = 0; i < products.length; i++) {
    const c = classOf[products[i]];
    if (tally[c]++ === 0) classes.push(c);
  }
  return { classes, counts: classes.map((c) => tally[c]) };
}

/** Verifies the equation (r, j) for each of these rows, whose eigenvalue is ω. */
function verifyEquation({ classes, counts }: Tally, j: number, rows: Reduced[], omega: number, ell: number): void {
  spend(rows.length * (classes.length + 1) * costModulo(ell));
  for (const { id, values } of rows) {
    let sum = 0;
    for (let i = 0; i < classes.length; i++) sum = (sum + multiplyMod(counts[i], values[classes[i]], ell)) % ell;
    if (sum !== multiplyMod(omega, values[j], ell)) reject(`row ${id + 1} is not a character of the group`);
  }
}

/** Refines the partition of the rows by one entry of `splits`. */
function split(group: Group, parts: Reduced[][], json: unknown, ell: number): Reduced[][] {
  const { classes } = group.table;
  const entry = record(json, 'a split', ['class'], ['columns']);
  const r = position(entry.class, 'the class of a split', classes.length);
  const columns = entry.columns === undefined
    ? undefined
    : list(entry.columns, 'columns').map((j) => position(j, 'a column', classes.length));
  spend(classes.length * (300 + 10 * (columns?.length ?? 0)));
  if (columns !== undefined && columns.length > classes.length) reject('a split has more columns than the table');
  const products = memo((j: number) => countProducts(group, r, j));
  return parts.flatMap((part) => {
    const pieces = new Map<number, Reduced[]>();
    for (const row of part) {
      const omega = multiplyMod(multiplyMod(group.members[r].length, row.values[r], ell), row.inverseDegree, ell);
      cached(pieces, omega, (): Reduced[] => []).push(row);
    }
    if (pieces.size === 1) return [part];
    if (columns && !areIndependent(part.map(({ values }) => columns.map((j) => values[j])), ell)) return [part];
    for (const j of columns ?? classes) {
      for (const [omega, rows] of pieces) verifyEquation(products(j), j, rows, omega, ell);
    }
    return [...pieces.values()];
  });
}

function verifyNorms(group: Group, rows: Reduced[], ell: number): void {
  const inverses = group.representatives.map((x) => group.classOf[group.power(x, -1)]);
  const sizes = group.members.map(({ length }) => length % ell);
  for (const { id, values } of rows) {
    const norm = values.reduce((sum, value, c) =>
      (sum + multiplyMod(sizes[c], multiplyMod(value, values[inverses[c]], ell), ell)) % ell, 0);
    if (norm !== group.chain.order % ell) reject(`row ${id + 1} does not have norm 1`);
  }
}

/** This carries agreement modulo one prime over ℓ to all the others. */
function verifyGaloisAction(group: Group): void {
  const { table } = group;
  const generators = memo(unitGenerators);
  group.representatives.forEach((x, c) => {
    const a = generators(table.orders[c]).find((a) => group.classOf[group.power(x, a)] !== table.conjugateClass(c, a));
    if (a !== undefined) reject(`the conjugate of column ${c + 1} by ${a} is not the column of that power`);
  });
}

export function verifyCharacters(group: Group, statedPrime: unknown, splits: unknown[]): void {
  const ell = readPrime(statedPrime, group.table);
  const rows = reduceRows(group.table, ell);
  verifyNorms(group, rows, ell);
  verifyGaloisAction(group);
  const parts = splits.reduce((parts: Reduced[][], entry) => split(group, parts, entry, ell), [rows]);
  const unsplit = parts.find((part) => part.length > 1);
  if (unsplit) reject(`the splits do not separate rows ${unsplit[0].id + 1} and ${unsplit[1].id + 1}`);
}
