// What scripts/export-tables.js writes into data/. The product itself does not import this.
import type { StoredTable } from '../certificate/certificate.js';
import { loadTable, storeTable } from '../certificate/tables.js';
import type { DataFile, DataIndex } from '../stated/embedded.js';
import { Gap } from './gap/session.js';
import { GapTables } from './gap/tables.js';

/** data/contents.json, by the names of GAP's library. */
export interface Contents {
  readonly tables: readonly string[];
  readonly subgroups: readonly { readonly name: string; readonly in: string }[];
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

/** The content of each file, by its path in data/. */
export function exportTables({ tables, subgroups }: Contents): Map<string, DataIndex | DataFile> {
  const isWanted = (from: string, to: string): boolean =>
    (tables.includes(from) && tables.includes(to)) || subgroups.some((sub) => sub.name === from && sub.in === to);
  const library = new GapTables(new Gap(process.env), isWanted);
  const names = [...new Set([...tables, ...subgroups.map(({ name }) => name)])];
  const files = Object.fromEntries(names.map((name) => [name, fileOf(name)]));
  const contents = new Map<string, DataIndex | DataFile>();
  contents.set('index.json', { version: library.version(), names: tables, files });
  for (const name of names) {
    const links = (['subgroup', 'quotient', 'isoclinic'] as const).flatMap((kind) => [...library.links(name, kind)]);
    const table = compact(library.table(library.identify(name)!));
    contents.set(files[name], { table, links: links.filter(({ from, to }) => isWanted(from, to)) });
  }
  return contents;
}
