import type { CharacterTable } from '../characters/table.js';

/** For each row of `table`, the row of `other` that it gives on the classes that `map` lists, or −1. */
export function matchingRows(table: CharacterTable, other: CharacterTable, map: readonly number[]): number[] {
  const positions = new Map(other.values.map((value, i) => [value.toString(), i]));
  const translated = table.values.map((value) => positions.get(value.toString()));
  const rows = new Map(other.rows.map((row, i) => [row.join(), i]));
  return table.rows.map((row) => rows.get(map.map((c) => translated[row[c]]).join()) ?? -1);
}
