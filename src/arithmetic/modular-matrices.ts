// Matrices over a prime field are stored row after row. Those that arise are often sparse, so zeros are skipped.
import type { PrimeField } from './modular.js';

/** A basis in reduced echelon form: row i has its first non-zero entry, a 1, in column `pivots[i]`. */
export interface Echelon {
  readonly rows: Float64Array;
  readonly pivots: readonly number[];
}

/**
 * The monic polynomial f of least degree for which e₀·f(A) = 0, where A has n rows and columns. It is the shortest
 * recurrence of the numbers e₀·Aⁱ·w, for most w (Wiedemann, IEEE Trans. Inform. Theory 32 (1986), 54–62). A start
 * of that sequence needs no longer one, so the first that also holds for the vectors e₀·Aⁱ is the answer.
 */
export function minimalPolynomial(field: PrimeField, matrix: Float64Array, n: number): Float64Array {
  const support: number[] = [];
  for (let i = 0; i < n; i++) for (let j = 0; j < n; j++) if (matrix[i * n + j] !== 0) support.push(i, j);
  const vectors: Float64Array[] = [new Float64Array(n)];
  vectors[0][0] = 1;
  for (let seed = 1; ; ) {
    const weights = vectors[0].map(() => field.reduce((seed = (seed * 48_271) % 2_147_483_647)));
    const recurrence = firstRecurrence(field, (i) => {
      if (i === vectors.length) vectors.push(timesSparse(field, vectors[i - 1], matrix, support));
      return dot(field, vectors[i], weights);
    });
    const image = new Float64Array(n);
    recurrence.forEach((coefficient, i) => field.addMultiple(image, 0, vectors[i], 0, n, coefficient));
    if (image.every((entry) => entry === 0)) return recurrence;
  }
}

/** `support` lists the row and the column of each non-zero entry. */
function timesSparse(field: PrimeField, vector: Float64Array, matrix: Float64Array, support: number[]): Float64Array {
  const product = new Float64Array(vector.length);
  for (let t = 0; t < support.length; t += 2) {
    const i = support[t];
    const j = support[t + 1];
    if (vector[i] !== 0) product[j] = field.multiplyAdd(vector[i], matrix[i * vector.length + j], product[j]);
  }
  return product;
}

function dot(field: PrimeField, a: Float64Array, b: Float64Array): number {
  let sum = 0;
  for (let i = 0; i < a.length; i++) sum += field.multiply(a[i], b[i]);
  return field.reduce(sum);
}

/** Berlekamp and Massey's method, up to the first monic polynomial of a degree d that fits 2d + 1 terms. */
function firstRecurrence(field: PrimeField, term: (i: number) => number): Float64Array {
  const terms: number[] = [];
  // Coefficient t multiplies the term t places back.
  let current = Float64Array.of(1);
  let previous = current;
  let previousShare = 1;
  for (let i = 0, shift = 1; ; i++, shift++) {
    terms.push(term(i));
    let sum = 0;
    for (let t = 0; t < current.length; t++) sum += field.multiply(current[t], terms[i - t]);
    const discrepancy = field.reduce(sum);
    const mustGrow = i >= 2 * (current.length - 1);
    if (discrepancy === 0 && mustGrow) return current.reverse();
    const next = mustGrow ? new Float64Array(current.length + 1) : current;
    if (mustGrow) next.set(current);
    const factor = field.negate(field.multiply(discrepancy, previousShare));
    field.addMultiple(next, shift, previous, 0, previous.length, factor);
    if (mustGrow) [previous, previousShare, shift] = [current, field.inverse(discrepancy), 0];
    current = next;
  }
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
