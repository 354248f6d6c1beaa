// The sources of the command line and the Node library: the embedded tables, and GAP where it is installed.
import { readFileSync } from 'node:fs';
import { embeddedSources } from '../stated/embedded.js';
import { librarySubject } from '../stated/table-library.js';
import type { Sources } from '../subjects/sources.js';
import { GapGroups, type SmallGroupId } from './gap/groups.js';
import { largeGroup } from './gap/large-group.js';
import { Gap } from './gap/session.js';
import { GapTables } from './gap/tables.js';
import { packageFile } from './package-file.js';

const readData = (file: string): Uint8Array => readFileSync(packageFile(`data/${file}`));

/** The embedded tables come first, so that a proof for one of them is the same with GAP and without. */
export function sourcesWith(gap: Gap, groups = new GapGroups(gap)): Sources {
  const embedded = embeddedSources(readData);
  const tables = new GapTables(gap);
  const libraryTable = (text: string) => {
    const name = tables.identify(text);
    return name === undefined ? undefined : (embedded.table(name) ?? librarySubject(tables, name));
  };
  return {
    embeddedNames: embedded.embeddedNames,
    table: (text) => embedded.table(text) ?? libraryTable(text),
    embeddedGroup: embedded.embeddedGroup,
    provedTable: embedded.provedTable,
    libraryGroup: (group) => groups.generators(group),
    largeGroup: (name, group, onProgress) => largeGroup(gap, name, group, onProgress),
  };
}

let gap: Gap | undefined;
let groups: GapGroups | undefined;
let sources: Sources | undefined;

function defaultGap(): Gap {
  return (gap ??= new Gap(process.env));
}

function defaultGroups(): GapGroups {
  return (groups ??= new GapGroups(defaultGap()));
}

/** One for each thread. Nothing is read or started until it is needed. */
export function defaultSources(): Sources {
  return (sources ??= sourcesWith(defaultGap(), defaultGroups()));
}

/** Lets the default sources fetch these groups together, once one of them is needed. */
export function expectSmallGroups(ids: readonly SmallGroupId[]): void {
  defaultGroups().expect(ids);
}

/** The number of groups of an order in GAP's library of small groups. */
export function smallGroupCount(order: number): number {
  return defaultGap().ask(`the groups of order ${order}`, 'smallGroupCount', order);
}
