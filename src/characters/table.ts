import { bigLcm } from '../arithmetic/big-integers.js';
import type { Cyclotomic } from '../arithmetic/cyclotomic.js';
import { GaloisAction } from './galois-action.js';
import type { TableData } from './table-data.js';

/** An ordinary character table with its power maps. */
export class CharacterTable implements TableData {
  readonly order: bigint;
  readonly orders: readonly number[];
  readonly sizes: readonly bigint[];
  readonly powerMaps: ReadonlyMap<number, ArrayLike<number>>;
  readonly powers: TableData['powers'];
  readonly values: readonly Cyclotomic[];
  readonly rows: readonly Uint32Array[];
  /** The number of classes, and so of characters. */
  readonly size: number;
  /** The primes that divide the order, in increasing order. */
  readonly primes: readonly number[];
  /** It is no property, so that a copy with other rows does not take it along. */
  readonly #conjugates: TableData['conjugates'];
  private knownExponent: bigint | undefined;
  private action: GaloisAction | undefined;

  constructor(data: TableData) {
    this.order = data.order;
    this.orders = data.orders;
    this.sizes = data.sizes;
    this.powerMaps = data.powerMaps;
    this.powers = data.powers;
    this.values = data.values;
    this.rows = data.rows;
    this.#conjugates = data.conjugates;
    this.size = data.orders.length;
    this.primes = [...data.powerMaps.keys()].sort((a, b) => a - b);
  }

  get galois(): GaloisAction {
    return (this.action ??= new GaloisAction(this, this.primes, this.#conjugates));
  }

  get exponent(): bigint {
    return (this.knownExponent ??= [...new Set(this.orders)].map(BigInt).reduce(bigLcm));
  }

  value(character: number, conjugacyClass: number): Cyclotomic {
    return this.values[this.rows[character][conjugacyClass]];
  }

  degree(character: number): bigint {
    return this.value(character, 0).rational!;
  }

  centraliserOrder(conjugacyClass: number): bigint {
    return this.order / this.sizes[conjugacyClass];
  }

  inKernel(character: number, conjugacyClass: number): boolean {
    return this.rows[character][conjugacyClass] === this.rows[character][0];
  }

  kernelOrder(character: number): bigint {
    const row = this.rows[character];
    let order = 0n;
    for (let c = 0; c < row.length; c++) if (row[c] === row[0]) order += this.sizes[c];
    return order;
  }

  isFaithful(character: number): boolean {
    return this.rows[character].indexOf(this.rows[character][0], 1) < 0;
  }
}

/** Collects the distinct values of a table that is being built. */
export class ValuePool {
  readonly values: Cyclotomic[] = [];
  private readonly positions = new Map<string, number>();

  add(value: Cyclotomic): number {
    let position = this.positions.get(value.toString());
    if (position === undefined) this.positions.set(value.toString(), (position = this.values.push(value) - 1));
    return position;
  }
}
