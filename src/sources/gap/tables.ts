import type { LibraryLink, TableLibrary } from '../../stated/table-library.js';
import { librarySpellings } from '../../stated/table-names.js';
import type { Gap } from './session.js';

/** No name in the library is nearly this long. */
const MAX_NAME_LENGTH = 200;

function codes(name: string): number[] {
  return [...new TextEncoder().encode(name)];
}

/** GAP's library of character tables. */
export class GapTables implements TableLibrary {
  private knownVersion: string | undefined;

  constructor(private readonly gap: Gap) {}

  /** The library's own name for a table, if it has the table. */
  identify(text: string): string | undefined {
    if (text.length > MAX_NAME_LENGTH) return undefined;
    for (const spelling of librarySpellings(text)) {
      const name = this.gap.ask<string | null>(`a table named ${JSON.stringify(text)}`, 'identify', codes(spelling));
      if (name !== null) return name;
    }
    return undefined;
  }

  version(): string {
    return (this.knownVersion ??= this.gap.ask<string>('its library of tables', 'libraryVersion'));
  }

  table(name: string): ReturnType<TableLibrary['table']> {
    return this.gap.ask(`the table ${name}`, 'table', codes(name));
  }

  links(name: string, kind: LibraryLink['kind']): LibraryLink[] {
    const request = kind === 'isoclinic' ? 'variants' : 'fusions';
    const links = this.gap.ask<LibraryLink[]>(`the ${request} of the table ${name}`, request, codes(name));
    return links.filter((link) => link.kind === kind);
  }
}
