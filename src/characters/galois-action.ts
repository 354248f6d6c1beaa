import type { Cyclotomic } from '../arithmetic/cyclotomic.js';
import { type Automorphism, type Conjugable, globalGaloisGroup } from '../arithmetic/galois.js';
import { lcm, multiplyMod } from '../arithmetic/integers.js';
import { SchurcertError } from '../errors.js';
import { memoBy } from '../memo.js';
import type { TableData } from './table-data.js';

/** The rows or the columns of a table, as automorphisms permute them. */
class Lines {
  private readonly byHash = new Map<number, number[]>();
  private readonly actions = new Map<Automorphism, number[]>();
  private readonly conjugate: Uint32Array;

  constructor(
    private readonly lines: readonly Uint32Array[],
    private readonly kind: string,
    private readonly imagesOfValues: (automorphism: Automorphism) => readonly number[],
  ) {
    this.conjugate = new Uint32Array(lines.length);
    lines.forEach((line, i) => {
      const key = hash(line);
      if (this.byHash.get(key)?.push(i) === undefined) this.byHash.set(key, [i]);
    });
  }

  image(i: number, automorphism: Automorphism): number {
    let images = this.actions.get(automorphism);
    if (images === undefined) this.actions.set(automorphism, (images = new Array<number>(this.lines.length).fill(-1)));
    if (images[i] < 0) images[i] = this.find(i, this.imagesOfValues(automorphism));
    return images[i];
  }

  private find(i: number, values: readonly number[]): number {
    const { conjugate, lines } = this;
    for (let j = 0, line = lines[i]; j < line.length; j++) conjugate[j] = values[line[j]];
    if (equal(lines[i], conjugate)) return i;
    for (const other of this.byHash.get(hash(conjugate)) ?? []) if (equal(lines[other], conjugate)) return other;
    throw new SchurcertError('input', `a Galois conjugate of ${this.kind} ${i + 1} is not in the table`);
  }
}

function hash(line: Uint32Array): number {
  let key = 0;
  for (let i = 0; i < line.length; i++) key = (Math.imul(key, 1_000_003) + line[i]) | 0;
  return key >> 2;
}

function equal(a: Uint32Array, b: Uint32Array): boolean {
  for (let i = 0; i < a.length; i++) if (a[i] !== b[i]) return false;
  return true;
}

/** It is kept with the value, which other tables may share. */
const conjugateText = memoBy((value: Cyclotomic, automorphism: Automorphism): string =>
  value.galois(automorphism.unit(value.conductor)).toString(),
);

/** A Galois class of characters. Member i is the first member with ζ ↦ ζ^units[i] applied. */
export interface GaloisClass {
  /** In increasing order. Their number is the degree of the character field. */
  readonly members: readonly number[];
  readonly units: readonly number[];
  readonly conductor: number;
}

/** How automorphisms of the roots of unity permute a table's values, characters and classes. */
export class GaloisAction {
  /** Generators of the Galois group over Q. */
  readonly group: readonly Automorphism[];
  /** The Galois classes of characters, in the order of their first members. */
  readonly classes: readonly GaloisClass[];
  private readonly classOfCharacter: GaloisClass[];
  private readonly unitOf: number[];
  private readonly valueImages = new Map<Automorphism, number[]>();
  private positions: Map<string, number> | undefined;
  private rowLines: Lines | undefined;
  private columnLines: Lines | undefined;
  private rational: number[][] | undefined;

  constructor(
    private readonly table: TableData,
    primes: readonly number[],
    private readonly conjugates?: TableData['conjugates'],
  ) {
    this.group = globalGaloisGroup(primes);
    this.classOfCharacter = new Array<GaloisClass>(table.rows.length);
    this.unitOf = new Array<number>(table.rows.length).fill(0);
    const classes: GaloisClass[] = [];
    for (let character = 0; character < table.rows.length; character++) {
      if (this.classOfCharacter[character] !== undefined) continue;
      const galoisClass = this.orbit(character);
      for (const member of galoisClass.members) this.classOfCharacter[member] = galoisClass;
      classes.push(galoisClass);
    }
    this.classes = classes;
  }

  classOf(character: number): GaloisClass {
    return this.classOfCharacter[character];
  }

  /** A character, for `fieldDegree`. */
  character(character: number): Conjugable {
    return { start: character, move: this.moveCharacter };
  }

  /** The value at a position of `table.values`, for `fieldDegree`. */
  value(position: number): Conjugable {
    return { start: position, move: this.moveValue };
  }

  /** The class of x^a, where the automorphism is ζ ↦ ζ^a. */
  moveClass(conjugacyClass: number, automorphism: Automorphism): number {
    const powers = this.table.powers?.(conjugacyClass, automorphism.unit(this.table.orders[conjugacyClass]));
    return powers ?? this.columns.image(conjugacyClass, automorphism);
  }

  /** The orbits on conjugacy classes: one for each class of cyclic subgroups, least class first. */
  get rationalClasses(): readonly (readonly number[])[] {
    if (this.rational !== undefined) return this.rational;
    const isRationalTable = this.classes.length === this.table.rows.length;
    const seen = new Array<boolean>(this.table.rows.length).fill(false);
    const orbits: number[][] = [];
    for (let c = 0; c < this.table.rows.length; c++) {
      if (seen[c]) continue;
      seen[c] = true;
      const orbit = [c];
      for (let i = 0; i < orbit.length && !isRationalTable; i++) {
        for (const automorphism of this.group) {
          const image = this.moveClass(orbit[i], automorphism);
          if (!seen[image]) orbit.push(image);
          seen[image] = true;
        }
      }
      orbits.push(orbit);
    }
    return (this.rational = orbits);
  }

  private readonly moveCharacter = (character: number, automorphism: Automorphism): number => {
    for (const { generator, exponent } of automorphism.word(this.classOf(character).conductor)) {
      const start = character;
      for (let step = 1, steps = exponent; step <= steps; step++) {
        character = this.conjugate(character, generator);
        if (character === start) steps = step + (exponent % step);
      }
    }
    return character;
  };

  private readonly moveValue = (position: number, automorphism: Automorphism): number => {
    const { values } = this.table;
    const image = this.imagesOfValues(automorphism)[position];
    if (image < values.length) return image;
    throw new SchurcertError('input', `a Galois conjugate of the value ${values[position].toString()} is not in the table`);
  };

  private conjugate(character: number, generator: Automorphism): number {
    return this.conjugates?.get(generator)![character] ?? this.rows.image(character, generator);
  }

  private orbit(character: number): GaloisClass {
    const { values, rows } = this.table;
    let conductor = 1;
    for (let row = rows[character], c = 0; c < row.length; c++) {
      const own = values[row[c]].conductor;
      if (own !== 1 && conductor % own !== 0) conductor = lcm(conductor, own);
    }
    if (conductor === 1) return { members: [character], units: [1], conductor };
    const members = [character];
    const { unitOf } = this;
    unitOf[character] = 1;
    for (const member of members) {
      for (const generator of this.group) {
        const unit = generator.unit(conductor);
        const image = unit === 1 ? member : this.conjugate(member, generator);
        if (unitOf[image] !== 0) continue;
        unitOf[image] = multiplyMod(unitOf[member], unit, conductor);
        members.push(image);
      }
    }
    if (members.length > 2) members.sort((a, b) => a - b);
    const units: number[] = [];
    for (const member of members) units.push(unitOf[member]);
    return { members, units, conductor };
  }

  private get rows(): Lines {
    return (this.rowLines ??= new Lines(this.table.rows, 'row', (a) => this.imagesOfValues(a)));
  }

  private get columns(): Lines {
    if (this.columnLines !== undefined) return this.columnLines;
    const { rows } = this.table;
    const size = rows.length;
    const columns = rows.map(() => new Uint32Array(size));
    for (let i = 0; i < size; i++) for (let c = 0; c < size; c++) columns[c][i] = rows[i][c];
    return (this.columnLines = new Lines(columns, 'the column of class', (a) => this.imagesOfValues(a)));
  }

  /** A conjugate that the table lacks gets a position that no row holds. */
  private imagesOfValues(automorphism: Automorphism): readonly number[] {
    let images = this.valueImages.get(automorphism);
    if (images === undefined) {
      const { values } = this.table;
      const positions = (this.positions ??= new Map(values.map((value, i) => [value.toString(), i])));
      images = values.map((value, i) =>
        automorphism.unit(value.conductor) <= 1 ? i : (positions.get(conjugateText(value, automorphism)) ?? values.length),
      );
      this.valueImages.set(automorphism, images);
    }
    return images;
  }
}
