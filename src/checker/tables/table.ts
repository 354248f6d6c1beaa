import { bigLcm, total } from '../arithmetic/big-integers.js';
import { conjugateAll, type Value } from '../arithmetic/cyclotomic.js';
import { lcm, range, unitGenerators } from '../arithmetic/integers.js';
import { MAX_CONDUCTOR, spend } from '../limits.js';
import { cached, memo } from '../memo.js';
import { reject } from '../rejection.js';
import { Lookup } from './lookup.js';

/** A class function: its value on each class. */
export type Row = readonly Value[];

export function conductorOf(row: Row): number {
  let n = 1;
  for (let c = 0; c < row.length; c++) {
    const { conductor } = row[c];
    if (conductor === 1 || conductor === n || n % conductor === 0) continue;
    n = lcm(n, conductor);
    if (n > MAX_CONDUCTOR) reject(`the conductor of a character is above the limit of ${MAX_CONDUCTOR}`);
  }
  return n;
}

/** A row as it is stated: the conjugate by `unit` of row `source`, which is written out and may be this one. */
export interface StatedRow {
  readonly values: Row;
  readonly conductor: number;
  readonly source: number;
  readonly unit: number;
}

export class Character {
  readonly values: Row;
  readonly degree: bigint;
  readonly conductor: number;
  /** Its Galois class, in the table's order. Conjugates share the one list, which the table fills in. */
  family: readonly Character[] = [];
  private readonly unit: number;

  /** `id` is its position in the table. `conjugates` has those of its source that are known so far, by their units. */
  constructor(
    readonly table: Table,
    readonly id: number,
    { values, conductor, unit }: StatedRow,
    private readonly conjugates: Map<number, Character>,
  ) {
    this.values = values;
    this.degree = values[0].integer ?? 0n;
    this.conductor = conductor;
    this.unit = unit;
    conjugates.set(unit, this);
  }

  conjugate(a: number): Character {
    const n = this.conductor;
    if (n === 1) return this;
    const unit = (this.unit * (a % n)) % n;
    const known = this.conjugates.get(unit);
    if (known !== undefined) return known;
    const psi = this.table.characterWith(conjugateAll(this.values, a % n))
      ?? reject(`a Galois conjugate of character ${this.id + 1} is not in the table`);
    this.conjugates.set(unit, psi);
    return psi;
  }

  /** |G/ker χ| */
  imageOrder(): bigint {
    spend(50 * this.values.length);
    return this.table.order / total(this.table.sizes.filter((_, c) => this.values[c] === this.values[0]));
  }

  isFaithful(): boolean {
    return this.values.lastIndexOf(this.values[0]) === 0;
  }
}

/** Rejects unless every conjugate of χ is in the table. */
function familyOf(chi: Character): Character[] {
  if (chi.conductor === 1) return [chi];
  const orbit = new Set([chi]);
  for (const a of unitGenerators(chi.conductor)) {
    // Units commute, so the powers of a move the orbit so far as a whole, until they bring χ back into it.
    for (let moved = [...orbit]; !orbit.has(moved[0].conjugate(a));) {
      moved = moved.map((psi) => psi.conjugate(a));
      for (const psi of moved) orbit.add(psi);
    }
  }
  return [...orbit].sort((left, right) => left.id - right.id);
}

export class Table {
  /** The positions of the classes: 0, 1, … */
  readonly classes: readonly number[];
  readonly primes: readonly number[];
  readonly exponent: bigint;
  readonly characters: readonly Character[];
  /** The first character of each Galois class. */
  readonly leaders: Character[] = [];
  private readonly rows: Lookup;
  /** The columns, cut down to the leaders. The rest of a column is made of conjugates of those entries. */
  private readonly columns: Lookup;
  private readonly results = new Map<unknown, unknown>();
  private readonly conjugateClasses = new Map<number, number>();

  /** `height` is the largest height of a value as it was written. */
  constructor(
    readonly order: bigint,
    readonly orders: readonly number[],
    readonly sizes: readonly bigint[],
    readonly powerMaps: ReadonlyMap<number, readonly number[]>,
    rows: readonly StatedRow[],
    readonly height: bigint,
  ) {
    this.classes = range(orders.length);
    this.primes = [...powerMaps.keys()];
    this.exponent = [...new Set(orders)].map(BigInt).reduce(bigLcm);
    const conjugatesOf = memo<number, Map<number, Character>>(() => new Map());
    this.characters = rows.map((row, i) => new Character(this, i, row, conjugatesOf(row.source)));
    this.rows = Lookup.ofDistinct(rows.map(({ values }) => values), 'characters');
    for (const chi of this.characters) {
      if (chi.family.length > 0) continue;
      const family = familyOf(chi);
      for (const psi of family) psi.family = family;
      this.leaders.push(chi);
    }
    this.columns = Lookup.ofDistinct(this.classes.map((c) => this.column(c, this.leaders)), 'columns');
  }

  /** A function of the table, computed on first use. */
  once<T>(compute: (table: Table) => T): T {
    return cached(this.results, compute, () => compute(this)) as T;
  }

  column(c: number, characters = this.characters): readonly Value[] {
    spend(10 * characters.length);
    const column = new Array<Value>(characters.length);
    for (let i = 0; i < characters.length; i++) column[i] = characters[i].values[c];
    return column;
  }

  characterWith(row: Row): Character | undefined {
    const i = this.rows.find(row);
    return i === undefined ? undefined : this.characters[i];
  }

  classWith(column: readonly Value[]): number | undefined {
    const c = this.columns.find(this.leaders.map(({ id }) => column[id]));
    return c !== undefined && this.column(c).every((value, i) => value === column[i]) ? c : undefined;
  }

  /** The class whose column is the conjugate of column c by a, which is prime to the order of that class. */
  conjugateClass(c: number, a: number): number {
    const unit = a % this.orders[c];
    if (unit <= 1) return c;
    const key = unit * this.classes.length + c;
    const known = this.conjugateClasses.get(key);
    if (known !== undefined) return known;
    const d = this.columns.find(conjugateAll(this.columns.lines[c], unit))
      ?? reject(`a Galois conjugate of column ${c + 1} is not in the table`);
    this.conjugateClasses.set(key, d);
    return d;
  }

  /** The class of x^t, for x in class c and t ≥ 0. */
  power(c: number, t: number): number {
    spend(30 * this.primes.length);
    if (t % this.orders[c] === 0) return 0;
    for (const [p, map] of this.powerMaps) {
      for (; t % p === 0; t /= p) c = map[c];
    }
    return this.conjugateClass(c, t);
  }

  /** The classes whose element order is prime to p. */
  regularClasses(p: number): number[] {
    spend(20 * this.classes.length);
    return this.classes.filter((c) => this.orders[c] % p !== 0);
  }
}
