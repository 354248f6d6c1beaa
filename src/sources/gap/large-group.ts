import type { StoredTable } from '../../certificate/certificate.js';
import { loadTable } from '../../certificate/tables.js';
import { SchurcertError } from '../../errors.js';
import type { Generators } from '../../subjects/sources.js';
import type { Subject } from '../../subjects/subject.js';
import type { Gap } from './session.js';

/** The most that a certificate can hold. */
const MAX_CLASSES = 4000;

export function largeGroup(gap: Gap, name: string, { generators }: Generators): Subject {
  const images = generators.map((generator) => [...generator]);
  const reply = gap.ask<{ version: string; table: StoredTable } | null>('the table of a large group', 'largeGroup', images, MAX_CLASSES);
  if (reply === null) throw new SchurcertError('limit', `the group has more than ${MAX_CLASSES} conjugacy classes`);
  return { kind: 'stated', name, table: loadTable(reply.table), source: `the table that GAP ${reply.version} computed from the generators` };
}
