// What scripts/export-tables.js writes into data/. The product itself does not import this.
import type { StoredTable } from '../certificate/certificate.js';
import { loadTable, storeTable } from '../certificate/tables.js';
import type { DataFile, DataIndex } from '../stated/embedded.js';
import type { WrittenGroup } from '../stated/subgroup-generators.js';
import type { LibraryLink } from '../stated/table-library.js';
import { Gap } from './gap/session.js';
import { GapTables } from './gap/tables.js';

/** A file of scripts/subgroups/. `fusion` counts from 1, in the classes of the table `in`. */
interface ConstructedSubgroup extends WrittenGroup {
  readonly name: string;
  readonly in: string;
  readonly source: string;
  readonly fusion: readonly number[];
}

/** data/contents.json, by the names of GAP's library, with the files that it lists read. */
export interface Contents {
  readonly tables: readonly string[];
  readonly subgroups: readonly { readonly name: string; readonly in: string }[];
  readonly constructed: readonly ConstructedSubgroup[];
}

/** One row for each Galois class, and the shortest positions for the commonest values. */
function compact(full: StoredTable): StoredTable {
  const { values, characters, ...classes } = storeTable(loadTable(full));
  const counts = values.map(() => 0);
  for (const row of characters) if (!('conjugate' in row)) for (const position of row) counts[position]++;
  const commonest = values.map((_, i) => i).sort((a, b) => counts[b] - counts[a]);
  const ranks = new Map(commonest.map((position, rank) => [position, rank]));
  return {
    ...classes,
    values: commonest.map((position) => values[position]),
    characters: characters.map((row) => ('conjugate' in row ? row : row.map((position) => ranks.get(position)!))),
  };
}

function fileOf(name: string): string {
  return `tables/${name.replace(/[^\w.]+/g, '_').replace(/^_|_$/g, '')}.json`;
}

function linkOf({ name, in: to, source, generators, representatives, fusion }: ConstructedSubgroup): LibraryLink {
  const map = fusion.map((c) => c - 1);
  return { kind: 'subgroup', from: name, to, map, group: { generators, representatives, source } };
}

/** The content of each file, by its path in data/. */
export function exportTables({ tables, subgroups, constructed }: Contents): Map<string, DataIndex | DataFile> {
  const isWanted = (from: string, to: string): boolean =>
    (tables.includes(from) && tables.includes(to)) || subgroups.some((sub) => sub.name === from && sub.in === to);
  const gap = new Gap(process.env);
  const library = new GapTables(gap, isWanted);
  const names = [...new Set([...tables, ...subgroups.map(({ name }) => name)])];
  const files = Object.fromEntries(names.map((name) => [name, fileOf(name)]));
  const contents = new Map<string, DataIndex | DataFile>();
  contents.set('index.json', { version: library.version(), names: tables, files });
  for (const name of names) {
    if (library.identify(name) !== name) throw new Error(`${name} is not the library's own name for a table`);
    const stored = (['subgroup', 'quotient', 'isoclinic'] as const).flatMap((kind) => [...library.links(name, kind)]);
    const links = [
      ...stored.filter(({ from, to }) => isWanted(from, to)),
      ...constructed.filter((subgroup) => subgroup.in === name).map(linkOf),
    ];
    contents.set(files[name], { table: compact(library.table(name)), links });
  }
  gap.close();
  return contents;
}
