// The table of an isoclinic variant: the elements outside a subgroup N of index 2 are multiplied by
// a central square root of a central involution z in N.
import { Cyclotomic } from '../arithmetic/cyclotomic.js';
import type { CharacterTable } from './table.js';

export interface Variation {
  /** The class of z. */
  readonly centre: number;
  /** The classes that N meets. */
  readonly inner: ReadonlySet<number>;
}

function positions(table: CharacterTable): number[] {
  return table.rows.map((_, i) => i);
}

/** The class of xz for each class of x. A character changes sign there exactly if z is not in its kernel. */
function timesCentre(table: CharacterTable, centre: number): (number | undefined)[] {
  const all = positions(table);
  const negatives = table.values.map((value) => value.scale(-1n));
  const classes = new Map(all.map((c) => [all.map((theta) => table.value(theta, c)).join(), c]));
  const shifted = (theta: number, c: number): Cyclotomic =>
    (table.inKernel(theta, centre) ? table.values : negatives)[table.rows[theta][c]];
  return all.map((c) => classes.get(all.map((theta) => shifted(theta, c)).join()));
}

/** Whether the construction gives `variant` from `table`. The map sends classes of `table` to those of `variant`. */
export function isVariant(
  table: CharacterTable,
  variant: CharacterTable,
  map: ArrayLike<number>,
  { centre, inner }: Variation,
): boolean {
  const all = positions(table);
  const shifted = timesCentre(table, centre);
  for (const [p, powers] of table.powerMaps) {
    for (const c of all) {
      const power = inner.has(c) || p % 4 === 1 ? powers[c] : shifted[powers[c]];
      if (power === undefined || variant.powerMaps.get(p)?.[map[c]] !== map[power]) return false;
    }
  }
  const turned = table.values.map((value) => value.times(Cyclotomic.root(4)));
  const varied = (theta: number, c: number): Cyclotomic =>
    (inner.has(c) || table.inKernel(theta, centre) ? table.values : turned)[table.rows[theta][c]];
  const rows = new Set(all.map((theta) => all.map((c) => variant.value(theta, map[c])).join()));
  return all.every((theta) => rows.has(all.map((c) => varied(theta, c)).join()));
}
