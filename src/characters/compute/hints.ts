import { pivotColumns } from '../../arithmetic/modular-matrices.js';
import type { ConjugacyClasses } from '../../groups/classes.js';
import { refine } from '../refine.js';
import type { CharacterTable } from '../table.js';
import { aboveSquareRoot, Reduction } from './reduction.js';

/** What a checker needs to verify a table without a search: see "Groups" in docs/certificate.md. */
export interface TableHints {
  readonly prime: number;
  readonly splits: { class: number; columns?: number[] }[];
}

/** Replays the checker's partition of the rows, and picks at each stage the cheapest class that refines it. */
export function tableHints(table: CharacterTable, classes: ConjugacyClasses): TableHints {
  const reduction = new Reduction(Number(table.exponent), primeBound(table));
  const { field } = reduction;
  const residues = table.values.map((value) => reduction.residue(value));
  const inverses: number[] = [];
  const shares = table.rows.map((row) => (inverses[row[0]] ??= field.inverse(residues[row[0]])));
  const ratio = (i: number, c: number): number => field.multiply(residues[table.rows[i][c]], shares[i]);
  const splits: TableHints['splits'] = [];
  let parts = table.size > 1 ? [table.rows.map((_, i) => i)] : [];
  for (const r of classes.byCost) {
    const splitting = parts.filter((part) => isSplit(part, r));
    if (splitting.length === 0) continue;
    const largest = Math.max(...splitting.map((part) => part.length));
    // Naming columns saves products in the group, and costs a test of rank for each part.
    const saved = (table.size - largest) * classes.sizes[r];
    const rankTests = splitting.reduce((sum, part) => sum + part.length ** 2 * largest, 0);
    const isWorthIt = saved * PRODUCT_COST > rankTests + RANK_TEST_COST;
    splits.push(isWorthIt ? { class: r, columns: independentColumns(splitting, r) } : { class: r });
    parts = refine(parts, (i) => ratio(i, r));
  }
  return { prime: field.p, splits };

  function isSplit(part: readonly number[], r: number): boolean {
    const { rows } = table;
    const first = rows[part[0]];
    for (let j = 1; j < part.length; j++) {
      const row = rows[part[j]];
      if ((row[r] !== first[r] || row[0] !== first[0]) && ratio(part[j], r) !== ratio(part[0], r)) return true;
    }
    return false;
  }

  /** Few columns on which each of the parts has independent rows. */
  function independentColumns(splitting: number[][], r: number): number[] {
    const chosen = new Set([0, r]);
    for (const part of splitting.toSorted((a, b) => b.length - a.length)) {
      const candidates = [...new Set([...chosen, ...table.orders.keys()])];
      const matrix = new Float64Array(part.length * table.size);
      let at = 0;
      for (const i of part) for (const c of candidates) matrix[at++] = residues[table.rows[i][c]];
      for (const pivot of pivotColumns(field, matrix, table.size)) chosen.add(candidates[pivot]);
    }
    return [...chosen].sort((a, b) => a - b);
  }
}

/** Costs in multiplications modulo the prime: of a product in the group, and of setting up the tests of rank. */
const PRODUCT_COST = 20;
const RANK_TEST_COST = 50_000;

/** The prime must pass 2√|G|, and √|G| plus the sum of the absolute coefficients of any value. */
function primeBound({ order, values }: CharacterTable): number {
  const root = aboveSquareRoot(Number(order));
  let largest = root;
  for (const { coefficients } of values) {
    largest = Math.max(largest, coefficients.reduce((sum, coefficient) => sum + Math.abs(Number(coefficient)), 0));
  }
  return root + largest;
}
