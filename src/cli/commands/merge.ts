import { SchurcertError } from '../../errors.js';
import { difference, StoredResults } from '../batch/stored-results.js';
import { print } from '../io/print.js';
import { STATUS, worse, type Status } from '../status.js';

const refusal = (cause: string): SchurcertError => new SchurcertError('input', `cannot merge: ${cause}`);

function survey(path: string): { stored: StoredResults; index: number; count: number; end: string; status: Status } {
  const stored = new StoredResults(path);
  let status: Status = STATUS.done;
  for (const result of stored.results()) status = worse(status, result.status);
  const end = stored.endRecord();
  stored.close();
  if (end === undefined) throw refusal(`${path} is not finished; run its batch again to resume it`);
  const [index, count] = String(stored.options.shard).split('/').map(Number);
  return { stored, index, count, end, status };
}

/** Prints what one run would have printed, and only if the files are all the shards of one finished run. */
export function merge(paths: readonly string[]): Status {
  // A pattern such as `shard-*` matches the journals too.
  const isJournal = (path: string): boolean => path.endsWith('.journal') && paths.includes(path.slice(0, -8));
  const shards = paths.filter((path) => !isJournal(path)).map(survey).sort((a, b) => a.index - b.index);
  const [first] = shards;
  for (const [position, { stored, index, count, end }] of shards.entries()) {
    const pair = `${first.stored.path} and ${stored.path}`;
    const changed = difference({ ...first.stored.options, shard: first.count }, { ...stored.options, shard: count });
    if (changed) throw refusal(`${pair} differ in ${changed}`);
    if (end !== first.end) throw refusal(`${pair} are from different inputs`);
    if (index <= position) throw refusal(`shard ${index}/${count} is given twice`);
    if (index > position + 1) throw refusal(`shard ${position + 1}/${count} is missing`);
  }
  if (shards.length < first.count) throw refusal(`shard ${shards.length + 1}/${first.count} is missing`);

  const readers = shards.map(({ stored }) => new StoredResults(stored.path).results());
  for (let position = 0; ; position++) {
    const result = readers[position % readers.length].next().value;
    if (result === undefined || !print(`${result.text}\n`)) break;
  }
  return shards.map(({ status }) => status).reduce(worse);
}
