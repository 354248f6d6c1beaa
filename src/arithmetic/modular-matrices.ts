// Matrices over a prime field are stored row after row. Those that arise are often sparse, so zeros are skipped.
import type { PrimeField } from './modular.js';

/** A basis in reduced echelon form: row i has its first non-zero entry, a 1, in column `pivots[i]`. */
export interface Echelon {
  readonly rows: Float64Array;
  readonly pivots: readonly number[];
}

/** The monic polynomial f of least degree for which e₀·f(A) = 0, where A has n rows and columns. */
export function minimalPolynomial(field: PrimeField, matrix: Float64Array, n: number): Float64Array {
  // Each row is a vector e₀·f(A), followed by the coefficients of f.
  const rows: Float64Array[] = [];
  const pivots: number[] = [];
  let row = new Float64Array(n + 1);
  row[0] = row[n] = 1;
  for (let pivot = 0; pivot < n; ) {
    field.scale(row, 0, row.length, field.inverse(row[pivot]));
    rows.push(row);
    pivots.push(pivot);
    const next = new Float64Array(row.length + 1);
    for (let i = 0; i < n; i++) if (row[i] !== 0) field.addMultiple(next, 0, matrix, i * n, n, row[i]);
    for (let i = n; i < row.length; i++) next[i + 1] = row[i];
    for (let i = 0; i < rows.length; i++) {
      if (next[pivots[i]] !== 0) field.addMultiple(next, 0, rows[i], 0, rows[i].length, field.negate(next[pivots[i]]));
    }
    row = next;
    for (pivot = 0; pivot < n && row[pivot] === 0; ) pivot++;
  }
  field.scale(row, n, row.length - n, field.inverse(row[row.length - 1]));
  return row.slice(n);
}

/** The column vectors v with A·v = eigenvalue·v, where A has n rows and columns. */
export function eigenspace(field: PrimeField, matrix: Float64Array, n: number, eigenvalue: number): Echelon {
  const equations = matrix.slice();
  for (let i = 0; i < n; i++) equations[i * (n + 1)] = field.reduce(equations[i * (n + 1)] - eigenvalue);
  // Each equation is solved for its last unknown, so that the free unknowns are the earliest possible.
  const solvedBy = new Array<number>(n).fill(-1);
  for (let at = 0; at < n * n; at += n) {
    for (let last = n - 1; last >= 0; last--) {
      const entry = equations[at + last];
      if (entry === 0) continue;
      if (solvedBy[last] < 0) {
        field.scale(equations, at, last + 1, field.negate(field.inverse(entry)));
        solvedBy[last] = at;
        break;
      }
      field.addMultiple(equations, at, equations, solvedBy[last], last + 1, entry);
    }
  }
  const pivots: number[] = [];
  for (let i = 0; i < n; i++) if (solvedBy[i] < 0) pivots.push(i);
  const rows = new Float64Array(pivots.length * n);
  for (let b = 0; b < pivots.length; b++) rows[b * n + pivots[b]] = 1;
  for (let i = 0; i < n; i++) {
    for (let j = 0, at = solvedBy[i]; j < i && at >= 0; j++) {
      const entry = equations[at + j];
      if (entry === 0) continue;
      for (let row = 0; row < rows.length; row += n) {
        if (rows[row + j] !== 0) rows[row + i] = field.multiplyAdd(entry, rows[row + j], rows[row + i]);
      }
    }
  }
  return { rows, pivots };
}

/** The earliest columns on which the rows have their full rank. It overwrites the matrix. */
export function pivotColumns(field: PrimeField, matrix: Float64Array, width: number): number[] {
  const pivots: number[] = [];
  for (let at = 0; at < matrix.length; at += width) {
    let pivot = 0;
    while (pivot < width && matrix[at + pivot] === 0) pivot++;
    if (pivot === width) continue;
    pivots.push(pivot);
    field.scale(matrix, at, width, field.negate(field.inverse(matrix[at + pivot])));
    for (let below = at + width + pivot; below < matrix.length; below += width) {
      if (matrix[below] !== 0) field.addMultiple(matrix, below, matrix, at + pivot, width - pivot, matrix[below]);
    }
  }
  return pivots;
}
