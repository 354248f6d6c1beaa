// Dixon, Numer. Math. 10 (1967), 446–450, and Schneider, J. Symbolic Comput. 9 (1990), 601–606.
import { gcd } from '../../arithmetic/integers.js';
import {
  dot, type Echelon, eigenspace, minimalPolynomial, type SparseRow, sparseRow, subspace,
} from '../../arithmetic/modular-matrices.js';
import { distinctRoots } from '../../arithmetic/modular-roots.js';
import type { PrimeField } from '../../arithmetic/modular.js';
import { residueVector } from '../../arithmetic/zeros.js';
import type { ConjugacyClasses } from '../../groups/classes.js';
import type { Progress } from '../../progress.js';
import type { Centre } from './centre.js';
import { ClassMatrices } from './class-matrices.js';
import type { Irreducibles } from './irreducibles.js';

/**
 * Finds the non-linear characters as common eigenvectors of the class matrices. A *space* is the span of some of
 * them, in echelon form with the classes taken by cost. So its first pivot is class 0, where no character vanishes.
 */
export class Splitter {
  private readonly count: number;
  private readonly order: number;
  private readonly inverses: number[];
  private readonly matrices: ClassMatrices;
  /** The classes and eigenvalues, in turn, that cut out the space being split. */
  private path: number[] = [];
  /** By the position of the degree among the values. */
  private readonly inverseDegrees: number[] = [];

  constructor(
    private readonly classes: ConjugacyClasses,
    private readonly field: PrimeField,
    private readonly found: Irreducibles,
    private readonly onProgress?: Progress,
  ) {
    this.count = classes.sizes.length;
    this.order = classes.sizes.reduce((sum, size) => sum + size);
    this.inverses = classes.powerMap(this.order - 1);
    this.matrices = new ClassMatrices(classes, field);
  }

  /**
   * Takes the characters of the centre in turn. Conjugation and products with linear characters permute their spaces
   * whole, so one that has a known non-linear character is complete.
   */
  run(centre: Centre): void {
    const { rows, values } = this.found;
    const linear = rows.length;
    for (let lambda = 0; lambda < centre.order && rows.length < this.count; lambda++) {
      this.path = centre.eigenvalues(lambda);
      let known = rows.length - 1;
      while (known >= 0 && !this.isOnPath(rows[known])) known--;
      if (known >= linear) continue;
      const space = centre.space(lambda, known < 0 ? undefined : (c) => values.residues[rows[known][c]]);
      if (space.pivots.length > 0) this.split(space, [], centre.order);
    }
    if (rows.length < this.count) throw new RangeError('the class matrices did not give every character');
  }

  /** Finds all characters in a space, given those already known. The first `tried` classes do not split it. */
  private split(space: Echelon, known: readonly Uint32Array[], tried: number): void {
    const { field, found } = this;
    const dimension = space.pivots.length;
    if (dimension === 1) return this.addCharacter(space.rows);
    if (dimension === 2 && this.isConjugatePair(space)) return this.addCharacter(this.oneOfPair(space));
    while (!this.splits(space, this.classes.byCost[tried])) tried++;
    const r = this.classes.byCost[tried];
    const matrix = this.restrict(r, space);
    // Evaluation at class 0 is zero on no eigenvector, so its polynomial has every eigenvalue as a root.
    const pending = distinctRoots(field, minimalPolynomial(field, matrix));
    const parts = new Map<number, Uint32Array[]>();
    for (const eigenvalue of pending) parts.set(eigenvalue, []);
    for (const row of known) parts.get(this.centralCharacter(row, r))!.push(row);
    // Each new character brings others, in any space. Only those in this one count towards its dimension.
    let missing = dimension - known.length;
    let seen = found.rows.length;
    while (missing > 0) {
      const untouched = pending.findIndex((eigenvalue) => parts.get(eigenvalue)!.length === 0);
      const [eigenvalue] = pending.splice(untouched, 1);
      const part = eigenspace(field, matrix, eigenvalue);
      if (part.pivots.length === parts.get(eigenvalue)!.length) continue;
      this.path.push(r, eigenvalue);
      this.split(subspace(field, part, space), parts.get(eigenvalue)!, tried + 1);
      this.path.length -= 2;
      for (; seen < found.rows.length; seen++) {
        if (!this.isOnPath(found.rows[seen])) continue;
        parts.get(this.centralCharacter(found.rows[seen], r))!.push(found.rows[seen]);
        missing--;
      }
    }
  }

  /** Whether a power map swaps a space's two characters. It then negates the basis row that vanishes on class 0. */
  private isConjugatePair({ rows, pivots: [, r] }: Echelon): boolean {
    const { classes, count, field } = this;
    const n = classes.orders[r];
    for (let a = 2; a < n; a++) {
      if (gcd(a, n) !== 1 || rows[count + classes.power(r, a)] !== field.p - 1) continue;
      while (gcd(a, this.order) !== 1) a += n;
      return classes.powerMap(a).every((image, c) => rows[count + image] === field.negate(rows[count + c]));
    }
    return false;
  }

  /**
   * Two characters of one degree are u ± v, up to scale, with u and v orthogonal and of one norm. That spares the
   * class matrix, which is dear, since the classes that tell conjugates apart are large.
   */
  private oneOfPair({ rows }: Echelon): Float64Array {
    const { field, count } = this;
    const [u, v] = [rows.slice(0, count), rows.slice(count, 2 * count)];
    const share = field.inverse(this.innerProduct(v, v));
    field.addMultiple(u, 0, v, 0, count, field.negate(field.multiply(this.innerProduct(u, v), share)));
    const square = field.multiply(this.innerProduct(u, u), share);
    field.addMultiple(u, 0, v, 0, count, distinctRoots(field, Float64Array.of(field.negate(square), 0, 1))[0]);
    return u;
  }

  /** Times the group's order. */
  private innerProduct(f: Float64Array, g: Float64Array): number {
    const { field } = this;
    let sum = 0;
    for (let c = 0; c < this.count; c++) {
      sum = field.multiplyAdd(field.multiply(f[c], g[this.inverses[c]]), field.reduce(this.classes.sizes[c]), sum);
    }
    return sum;
  }

  private isOnPath(row: Uint32Array): boolean {
    const { path } = this;
    for (let i = 0; i < path.length; i += 2) if (this.centralCharacter(row, path[i]) !== path[i + 1]) return false;
    return true;
  }

  /** ω_χ(r) = |r|·χ(r)/χ(1), the eigenvalue of χ for the matrix of class r. */
  private centralCharacter(row: Uint32Array, r: number): number {
    const { field } = this;
    const { residues } = this.found.values;
    const share = (this.inverseDegrees[row[0]] ??= field.inverse(residues[row[0]]));
    return field.multiply(field.multiply(residues[row[r]], field.reduce(this.classes.sizes[r])), share);
  }

  /** ω(r) is constant on the space exactly when each function that vanishes on class 0 vanishes on class r. */
  private splits({ rows }: Echelon, r: number): boolean {
    for (let at = this.count + r; at < rows.length; at += this.count) if (rows[at] !== 0) return true;
    return false;
  }

  /** The matrix of class r on a space, acting on columns of coordinates. It needs only the rows of the pivots. */
  private restrict(r: number, { rows, pivots }: Echelon): SparseRow[] {
    const restricted = residueVector(pivots.length);
    return pivots.map((pivot) => {
      const row = this.matrices.row(r, pivot);
      for (let b = 0; b < pivots.length; b++) restricted[b] = dot(this.field, row, rows, b * this.count);
      return sparseRow(restricted, 0, pivots.length);
    });
  }

  /** Scales χ/χ(1) to norm 1. The degree is below p/2, so its square modulo p determines it. */
  private addCharacter(ratios: Float64Array): void {
    const { field, count, order } = this;
    const norm = this.innerProduct(ratios, ratios);
    let degree = 2;
    while (field.multiply(field.reduce(degree * degree), norm) !== field.reduce(order)) {
      if (++degree * degree > order) throw new RangeError('an eigenvector of the class matrices is not a character');
    }
    field.scale(ratios, 0, count, degree);
    this.found.add(ratios);
    this.onProgress?.('characters', this.found.rows.length, count);
  }
}
