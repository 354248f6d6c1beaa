// The orthogonality relations and the Galois action, tested so that a fault is traced to its row and class.
import { Cyclotomic } from '../arithmetic/cyclotomic.js';
import { MAX_CONDUCTOR } from '../arithmetic/cyclotomic-notation.js';
import { lcm, powerMod } from '../arithmetic/integers.js';
import { type ClassFunction, innerProduct, irreducible } from '../characters/inner-product.js';
import type { CharacterTable } from '../characters/table.js';
import { SchurcertError } from '../errors.js';
import { brief, refuse } from './refusal.js';

/** Σ weight(i) · value(i) for i in a list, where all the values lie in Q(ζ_n). */
function combination(
  n: number,
  list: readonly number[],
  weight: (i: number) => bigint,
  value: (i: number) => Cyclotomic,
): Cyclotomic {
  const terms: [number, bigint][] = [];
  for (const i of list) {
    const factor = weight(i);
    for (const [exponent, coefficient] of value(i).termsOver(n)) terms.push([exponent, factor * coefficient]);
  }
  return Cyclotomic.sum(n, terms);
}

/** The inner product, or undefined where it is not an integer. */
export function integralProduct(table: CharacterTable, alpha: ClassFunction, beta: ClassFunction): bigint | undefined {
  try {
    return innerProduct(table, alpha, beta);
  } catch (error) {
    if (error instanceof SchurcertError) return undefined;
    throw error;
  }
}

function checkFields(table: CharacterTable): void {
  table.rows.forEach((row, i) => {
    let conductor = 1;
    row.forEach((position, c) => {
      const value = table.values[position];
      const n = table.orders[c];
      if (n % value.conductor !== 0) {
        refuse(`row ${i + 1}, class ${c + 1}: the value ${brief(value)} is not in ${n > 2 ? `Q(E(${n}))` : 'Q'}, ` +
          `as it must be on an element of order ${n}`);
      }
      conductor = lcm(conductor, value.conductor);
      if (conductor > MAX_CONDUCTOR) {
        throw new SchurcertError('limit', `the conductor of row ${i + 1} is above ${MAX_CONDUCTOR}`);
      }
    });
    const degree = table.degree(i);
    if (degree <= 0n || table.order % degree !== 0n) {
      refuse(`row ${i + 1}, class 1: the degree ${degree} is not a positive divisor of the group order ${table.order}`);
    }
  });
}

/** One wrong value spoils the sum of its row and the sum of its column, and no other. */
function checkSums(table: CharacterTable, all: readonly number[]): void {
  const byOrder = [...new Set(table.orders)].map((n) => ({ n, classes: all.filter((c) => table.orders[c] === n) }));
  const badRow = all.findIndex((i) => {
    const parts = byOrder.map(({ n, classes }) =>
      combination(n, classes, (c) => table.sizes[c], (c) => table.value(i, c)).rational);
    if (parts.includes(undefined)) return true;
    const isTrivial = table.degree(i) === 1n && all.every((c) => table.inKernel(i, c));
    return !isTrivial && parts.reduce((a, b) => a! + b!) !== 0n;
  });
  const sums = all.map((c) => combination(table.orders[c], all, (i) => table.degree(i), (i) => table.value(i, c)));
  const badClass = sums.findIndex((sum, c) => sum.rational !== (c === 0 ? table.order : 0n));
  const causes = [];
  if (badRow >= 0) causes.push(`row ${badRow + 1} is not orthogonal to the trivial character`);
  if (badClass === 0) causes.push(`the squares of the degrees add up to ${sums[0]}, and not to ${table.order}`);
  if (badClass > 0) causes.push(`the column of class ${badClass + 1} is not orthogonal to that of class 1`);
  if (causes.length === 2) {
    refuse(`row ${badRow + 1}, class ${badClass + 1}: the value ${brief(table.value(badRow, badClass))} ` +
      `looks wrong, since ${causes.join(', and ')}`);
  }
  if (causes.length === 1) refuse(badRow < 0 ? causes[0] : `${causes[0]}: check it, the class sizes and the orders`);
}

function checkDistinct(lines: readonly string[], kind: string): void {
  const first = new Map<string, number>();
  lines.forEach((line, i) => {
    if (first.has(line)) refuse(`${kind} ${first.get(line)! + 1} and ${i + 1} are equal`);
    first.set(line, i);
  });
}

/** The action itself refuses a row or a column whose conjugate is absent. */
function checkConjugateClasses(table: CharacterTable): void {
  for (const [first, ...others] of table.galois.rationalClasses) {
    const c = others.find((c) => table.orders[c] !== table.orders[first] || table.sizes[c] !== table.sizes[first]);
    if (c !== undefined) {
      refuse(`classes ${first + 1} and ${c + 1} have Galois conjugate columns, but differ in element order or size`);
    }
  }
}

/**
 * Each row must have norm 1, and give back its own weight from one combination of all the rows. That takes
 * k² steps for k³ (Freivalds), and misses only errors that cancel under scattered 40-bit weights.
 */
function checkOrthonormal(table: CharacterTable, all: readonly number[]): void {
  const weights = all.map((i) => BigInt(powerMod(3, 1000 + i, 1_099_511_627_689)));
  const mixture = all.map((c) => combination(table.orders[c], all, (i) => weights[i], (i) => table.value(i, c)));
  const product = (i: number, j: number) => integralProduct(table, irreducible(table, i), irreducible(table, j));
  for (const i of all) if (product(i, i) !== 1n) refuse(`row ${i + 1} does not have norm 1, so it is not irreducible`);
  for (const i of all) {
    if (integralProduct(table, (c) => mixture[c], irreducible(table, i)) === weights[i]) continue;
    refuse(`rows ${i + 1} and ${all.findIndex((j) => j !== i && product(i, j) !== 0n) + 1} are not orthogonal`);
  }
}

/** The classes have been checked, and the table is square. */
export function checkCharacters(table: CharacterTable): void {
  const all = table.orders.map((_, i) => i);
  checkFields(table);
  checkDistinct(table.rows.map((row) => row.join()), 'rows');
  checkSums(table, all);
  checkDistinct(all.map((c) => table.rows.map((row) => row[c]).join()), 'the columns of classes');
  checkConjugateClasses(table);
  checkOrthonormal(table, all);
}
