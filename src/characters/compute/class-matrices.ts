import type { SparseRow } from '../../arithmetic/modular-matrices.js';
import type { PrimeField } from '../../arithmetic/modular.js';
import type { ConjugacyClasses } from '../../groups/classes.js';

/** The matrices that send a class function f to g ↦ Σ f(x·g), with x in one class. Rows are counted on demand. */
export class ClassMatrices {
  private readonly rows = new Map<number, SparseRow>();
  private readonly counts: Int32Array;

  constructor(
    private readonly classes: ConjugacyClasses,
    private readonly field: PrimeField,
  ) {
    this.counts = new Int32Array(classes.sizes.length);
  }

  /** Row j of the matrix of class r. */
  row(r: number, j: number): SparseRow {
    const key = r * this.counts.length + j;
    let row = this.rows.get(key);
    if (row === undefined) this.rows.set(key, (row = this.count(r, j)));
    return row;
  }

  private count(r: number, j: number): SparseRow {
    const { counts, classes } = this;
    const { sizes, representatives } = classes;
    // The pairs from the two classes can be counted from either side, so the smaller class is the one listed.
    const listed = sizes[r] <= sizes[j] ? r : j;
    classes.countProducts(listed, representatives[r + j - listed], counts);
    const row: SparseRow = { columns: [], entries: [] };
    for (let c = 0; c < counts.length; c++) {
      if (counts[c] === 0) continue;
      row.columns.push(c);
      row.entries.push(this.field.reduce((counts[c] * sizes[r]) / sizes[listed]));
      counts[c] = 0;
    }
    return row;
  }
}
