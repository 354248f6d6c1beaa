import { type Automorphism, globalGaloisGroup } from '../../arithmetic/galois.js';
import { primeDivisors } from '../../arithmetic/integers.js';
import { residueVector } from '../../arithmetic/zeros.js';
import type { ConjugacyClasses } from '../../groups/classes.js';
import { powerOfCharacter } from './dual-group.js';
import type { Abelianisation } from './linear.js';
import type { Values } from './values.js';

/** The irreducible characters found so far. It starts with the linear ones. */
export class Irreducibles {
  /** Positions in `values`. */
  readonly rows: Uint32Array[] = [];
  /** Where each Galois class starts in `rows`. */
  readonly galoisClasses: number[] = [];
  /** The image of each row under each generator of the Galois group. */
  readonly conjugates = new Map<Automorphism, Int32Array>();
  private readonly entries: ArrayBuffer;
  /** Distinct characters have distinct residues, so these identify a non-linear row before it is lifted. */
  private readonly lastWithHash = new Map<number, number>();
  private readonly previousWithHash: Int32Array;
  /** Those generators, with their permutations of the classes if they move any. */
  private readonly automorphisms: { unit: number; map: number[] | undefined; images: Int32Array }[] = [];
  /** Generators of the group of linear characters. */
  private readonly twists: Uint32Array[] = [];
  private readonly residues: Float64Array;

  constructor(
    private readonly classes: ConjugacyClasses,
    readonly values: Values,
    linear: Abelianisation,
  ) {
    const count = classes.sizes.length;
    this.entries = new ArrayBuffer(4 * count * count);
    this.residues = residueVector(count);
    this.previousWithHash = new Int32Array(count);
    const { exponent } = values.reduction;
    for (const automorphism of globalGaloisGroup(primeDivisors(exponent))) {
      const unit = automorphism.unit(exponent);
      const map = classes.powerMap(unit);
      const images = new Int32Array(count);
      this.automorphisms.push({ unit, map: map.some((image, c) => image !== c) ? map : undefined, images });
      this.conjugates.set(automorphism, images);
    }
    this.addLinear(linear);
  }

  /** Adds a new character, given by its residues, with its conjugates and their products by linear characters. */
  add(character: Float64Array): void {
    this.residues.set(character);
    const orbit = [this.lift()];
    for (const twist of this.twists) {
      // The orbit under the earlier twists is a block, so its first row shows where a power of this one takes it.
      const size = orbit.length;
      for (let from = 0; ; from += size) {
        const first = this.product(orbit[from], twist);
        if (orbit.includes(first)) break;
        orbit.push(first);
        for (let i = from + 1; i < from + size; i++) orbit.push(this.product(orbit[i], twist));
      }
    }
  }

  private addLinear({ dual, cosets }: Abelianisation): void {
    const { order, modulus, exponents, generators } = dual;
    const roots = this.values.roots(modulus);
    const rowOf = new Int32Array(order).fill(-1);
    const characters: number[] = [];
    const add = (character: number): number => {
      if (rowOf[character] >= 0) return rowOf[character];
      const row = this.newRow();
      for (let c = 0, at = character * order; c < cosets.length; c++) row[c] = roots[exponents[at + cosets[c]]];
      return (rowOf[character] = characters.push(character) - 1);
    };
    for (let first = 0; first < order; first++) {
      if (rowOf[first] >= 0) continue;
      this.galoisClasses.push(add(first));
      for (let i = rowOf[first]; i < characters.length; i++) {
        for (const { unit, images } of this.automorphisms) images[i] = add(powerOfCharacter(dual, characters[i], unit));
      }
    }
    for (const character of generators) this.twists.push(this.rows[rowOf[character]]);
  }

  private product(character: number, twist: Uint32Array): number {
    const { residues } = this;
    const row = this.rows[character];
    const known = this.values.residues;
    const { field } = this.values.reduction;
    for (let c = 0; c < row.length; c++) {
      const residue = known[row[c]];
      residues[c] = residue === 0 ? 0 : field.multiply(residue, known[twist[c]]);
    }
    return this.lift();
  }

  /** The row with the residues that are in the buffer. A new one brings its conjugates. */
  private lift(): number {
    const known = this.rows.length;
    const i = this.find();
    if (i < known) return i;
    for (const rationalClass of this.classes.rationalClasses) this.values.lift(this.residues, rationalClass, this.rows[i]);
    this.addConjugates(i);
    return i;
  }

  /** Completes the Galois class of the last row. */
  private addConjugates(first: number): void {
    const { residues, rows, values } = this;
    this.galoisClasses.push(first);
    for (let i = first; i < rows.length; i++) {
      const row = rows[i];
      for (const { map, images } of this.automorphisms) {
        images[i] = i;
        if (map === undefined || isFixed(row, map)) continue;
        for (let c = 0; c < map.length; c++) residues[c] = values.residues[row[map[c]]];
        const known = rows.length;
        if ((images[i] = this.find()) < known) continue;
        for (let c = 0, conjugate = rows[known]; c < map.length; c++) conjugate[c] = row[map[c]];
      }
    }
  }

  /** The row with the residues that are in the buffer. If there is none, it adds one for the caller to fill. */
  private find(): number {
    const { residues, rows } = this;
    const known = this.values.residues;
    const count = residues.length;
    let hash = 0;
    for (let c = 0; c < count; c++) hash = Math.imul(hash ^ (hash >>> 15), 0x2c1b3c6d) + (residues[c] | 0) | 0;
    const last = this.lastWithHash.get(hash >> 2) ?? -1;
    for (let i = last; i >= 0; i = this.previousWithHash[i]) {
      const row = rows[i];
      let c = 0;
      while (c < count && known[row[c]] === residues[c]) c++;
      if (c === count) return i;
    }
    this.previousWithHash[rows.length] = last;
    this.lastWithHash.set(hash >> 2, rows.length);
    this.newRow();
    return rows.length - 1;
  }

  private newRow(): Uint32Array {
    const count = this.residues.length;
    const row = new Uint32Array(this.entries, 4 * this.rows.length * count, count);
    this.rows.push(row);
    return row;
  }
}

function isFixed(row: Uint32Array, map: readonly number[]): boolean {
  for (let c = 0; c < map.length; c++) if (row[c] !== row[map[c]]) return false;
  return true;
}
