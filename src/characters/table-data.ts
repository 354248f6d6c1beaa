import type { Cyclotomic } from '../arithmetic/cyclotomic.js';
import type { Automorphism } from '../arithmetic/galois.js';

/** Classes and characters are positions, counted from 0. Class 0 is the identity. */
export interface TableData {
  readonly order: bigint;
  /** The order of the elements of each class. */
  readonly orders: readonly number[];
  readonly sizes: readonly bigint[];
  /** For each prime p that divides the order, the class of the p-th powers of each class. */
  readonly powerMaps: ReadonlyMap<number, ArrayLike<number>>;
  /** The class of the a-th powers of a class, if the group is at hand. Otherwise the values have to show it. */
  readonly powers?: (conjugacyClass: number, a: number) => number;
  /** The distinct values of the table, so that equal entries of `rows` mean equal values. */
  readonly values: readonly Cyclotomic[];
  /** For each irreducible character, its value on each class as a position in `values`. */
  readonly rows: readonly Uint32Array[];
  /** The image of each row under each member of `globalGaloisGroup`, if whoever made the rows knows them. */
  readonly conjugates?: ReadonlyMap<Automorphism, Int32Array>;
}
