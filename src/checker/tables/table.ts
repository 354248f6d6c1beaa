import { bigLcm, total } from '../arithmetic/big-integers.js';
import type { Value } from '../arithmetic/cyclotomic.js';
import { lcm, range } from '../arithmetic/integers.js';
import { MAX_CONDUCTOR, spend } from '../limits.js';
import { cached } from '../memo.js';
import { reject } from '../rejection.js';
import { Lookup } from './lookup.js';

/** A class function: its value on each class. */
export type Row = readonly Value[];

export function conductorOf(row: Row): number {
  let n = 1;
  for (const { conductor } of row) {
    if (n % conductor !== 0) n = lcm(n, conductor);
    if (n > MAX_CONDUCTOR) reject(`the conductor of a character is above the limit of ${MAX_CONDUCTOR}`);
  }
  return n;
}

export class Character {
  readonly degree: bigint;
  readonly conductor: number;
  /** Its Galois class, in the table's order. Conjugates share the one list, which `readTable` fills in. */
  family: readonly Character[] = [];
  private readonly conjugates = new Map<number, Character>();

  /** `id` is its position in the table. */
  constructor(readonly table: Table, readonly id: number, readonly values: Row) {
    this.degree = values[0].integer ?? 0n;
    this.conductor = conductorOf(values);
  }

  conjugate(a: number): Character {
    if (this.conductor === 1) return this;
    return cached(this.conjugates, a % this.conductor, (unit) =>
      this.table.characterWith(this.values.map((value) => value.conjugate(unit)))
        ?? reject(`a Galois conjugate of character ${this.id + 1} is not in the table`));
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

export class Table {
  /** The positions of the classes: 0, 1, … */
  readonly classes: readonly number[];
  readonly primes: readonly number[];
  readonly exponent: bigint;
  readonly characters: readonly Character[];
  private readonly rows: Lookup;
  private readonly columns: Lookup;
  private readonly conjugateClasses = new Map<number, number>();

  /** `height` is the largest height of a value as it was written. */
  constructor(
    readonly order: bigint,
    readonly orders: readonly number[],
    readonly sizes: readonly bigint[],
    readonly powerMaps: ReadonlyMap<number, readonly number[]>,
    rows: readonly Row[],
    readonly height: bigint,
  ) {
    this.classes = range(orders.length);
    this.primes = [...powerMaps.keys()];
    this.exponent = [...new Set(orders)].map(BigInt).reduce(bigLcm);
    this.characters = rows.map((row, i) => new Character(this, i, row));
    this.rows = new Lookup(rows, 'characters');
    this.columns = new Lookup(this.classes.map((c) => rows.map((row) => row[c])), 'columns');
  }

  column(c: number): readonly Value[] {
    return this.columns.lines[c];
  }

  characterWith(row: Row): Character | undefined {
    const i = this.rows.find(row);
    return i === undefined ? undefined : this.characters[i];
  }

  classWith(column: readonly Value[]): number | undefined {
    return this.columns.find(column);
  }

  /** The class whose column is the conjugate of column c by a, which is prime to the order of that class. */
  conjugateClass(c: number, a: number): number {
    const unit = a % this.orders[c];
    if (unit <= 1) return c;
    return cached(this.conjugateClasses, unit * this.classes.length + c, () =>
      this.classWith(this.column(c).map((value) => value.conjugate(unit)))
        ?? reject(`a Galois conjugate of column ${c + 1} is not in the table`));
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
