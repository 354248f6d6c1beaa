import { globalGaloisGroup } from '../../arithmetic/galois.js';
import { primeDivisors } from '../../arithmetic/integers.js';
import type { ConjugacyClasses } from '../../groups/classes.js';
import type { Abelianisation } from './linear.js';
import type { Reduction } from './reduction.js';
import { Values } from './values.js';

/** The irreducible characters found so far. It starts with the linear ones, and is closed under their products. */
export class Irreducibles {
  readonly values: Values;
  /** Positions in `values`. */
  readonly rows: Uint32Array[] = [];
  /** Where each Galois class starts in `rows`. */
  readonly galoisClasses: number[] = [];
  private readonly entries: Uint32Array;
  /** Distinct characters have distinct residues, so these identify a row before it is lifted. */
  private readonly byHash = new Map<number, Uint32Array[]>();
  /** Generators of the Galois group, as permutations of the classes. */
  private readonly automorphisms: number[][];
  /** Generators of the group of linear characters. */
  private readonly twists: Uint32Array[] = [];
  private readonly residues: Float64Array;

  constructor(
    private readonly classes: ConjugacyClasses,
    private readonly reduction: Reduction,
    linear: Abelianisation,
  ) {
    const count = classes.sizes.length;
    this.values = new Values(reduction);
    this.entries = new Uint32Array(count * count);
    this.residues = new Float64Array(count);
    this.automorphisms = globalGaloisGroup(primeDivisors(reduction.exponent))
      .map((automorphism) => classes.powerMap(automorphism.unit(reduction.exponent)))
      .filter((map) => map.some((image, c) => image !== c));
    this.addLinear(linear);
  }

  /** Adds a new character, given by its residues, with its conjugates and their products by linear characters. */
  add(character: Float64Array): void {
    const { residues, values, rows } = this;
    const { field } = this.reduction;
    const start = rows.length;
    residues.set(character);
    this.liftIfNew();
    for (let i = start; i < rows.length; i++) {
      for (const twist of this.twists) {
        const row = rows[i];
        for (let c = 0; c < row.length; c++) {
          residues[c] = field.multiply(values.residues[row[c]], values.residues[twist[c]]);
        }
        this.liftIfNew();
      }
    }
  }

  private addLinear({ order, cosets, modulus, exponents, generators }: Abelianisation): void {
    const { residues, values } = this;
    const roots = this.reduction.roots(modulus);
    const positions = new Int32Array(modulus).fill(-1);
    for (let character = 0; character < order; character++) {
      for (let c = 0; c < cosets.length; c++) residues[c] = roots[exponents[character * order + cosets[c]]];
      const row = this.rowIfNew();
      if (row === undefined) continue;
      for (let c = 0; c < cosets.length; c++) {
        const exponent = exponents[character * order + cosets[c]];
        if (positions[exponent] < 0) positions[exponent] = values.root(modulus, exponent);
        row[c] = positions[exponent];
      }
      this.addConjugates();
    }
    for (const character of generators) {
      this.twists.push(new Uint32Array(cosets.map((coset) => positions[exponents[character * order + coset]])));
    }
  }

  private liftIfNew(): void {
    const row = this.rowIfNew();
    if (row === undefined) return;
    for (const rationalClass of this.classes.rationalClasses) this.values.lift(this.residues, rationalClass, row);
    this.addConjugates();
  }

  /** Completes the Galois class of the last row. */
  private addConjugates(): void {
    const { residues, rows, values } = this;
    this.galoisClasses.push(rows.length - 1);
    for (let i = rows.length - 1; i < rows.length; i++) {
      const row = rows[i];
      for (const map of this.automorphisms) {
        for (let c = 0; c < map.length; c++) residues[c] = values.residues[row[map[c]]];
        const conjugate = this.rowIfNew();
        if (conjugate !== undefined) for (let c = 0; c < map.length; c++) conjugate[c] = row[map[c]];
      }
    }
  }

  /** A new row for the caller to fill, unless some row has the residues that are in the buffer. */
  private rowIfNew(): Uint32Array | undefined {
    const { residues, rows } = this;
    const count = residues.length;
    let hash = 0;
    for (let c = 0; c < count; c++) hash = Math.imul(hash ^ (hash >>> 15), 0x2c1b3c6d) + (residues[c] | 0) | 0;
    let alike = this.byHash.get(hash >> 2);
    if (alike === undefined) this.byHash.set(hash >> 2, (alike = []));
    for (const row of alike) {
      let c = 0;
      while (c < count && this.values.residues[row[c]] === residues[c]) c++;
      if (c === count) return undefined;
    }
    const row = this.entries.subarray(rows.length * count, (rows.length + 1) * count);
    alike.push(row);
    rows.push(row);
    return row;
  }
}
