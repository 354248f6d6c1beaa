// What `batch --out FILE` leaves on disk. FILE holds the results and nothing else. FILE.journal holds a header,
// then one record for each result, which is a digest of its line of input, and last a record that marks the end.
import { closeSync, existsSync, openSync, readSync } from 'node:fs';
import { SchurcertError } from '../../errors.js';
import { onFile } from '../io/file-error.js';
import { STATUS, statusOfCharacters, type Status } from '../status.js';

const FORMAT = 'schurcert-batch-journal';
const VERSION = 1;
export const RECORD_BYTES = 17;

/** Everything but the input that the results depend on, by the name of its flag. */
export type RunOptions = Readonly<Record<string, string | number | undefined>>;

export interface StoredResult {
  readonly text: string;
  /** With its line end. */
  readonly bytes: number;
  readonly status: Status;
  readonly record: string;
}

export const journalOf = (path: string): string => `${path}.journal`;
export const headerOf = (options: RunOptions): string => JSON.stringify({ format: FORMAT, version: VERSION, options });
export const recordOf = (digest: string): string => digest.slice(0, RECORD_BYTES - 1);
export const endRecordOf = (digest: string): string => recordOf(`end ${digest}`);

/** The lines of a file that have a line end. Whatever follows the last of them was cut short. */
function* wholeLines(path: string): Generator<Buffer, undefined> {
  const descriptor = onFile('read', path, () => openSync(path, 'r'));
  try {
    for (let rest: Buffer = Buffer.alloc(0); ; ) {
      const chunk = Buffer.allocUnsafe(Math.max(2 ** 16, rest.length));
      const length = onFile('read', path, () => readSync(descriptor, chunk));
      if (length === 0) return;
      rest = Buffer.concat([rest, chunk.subarray(0, length)]);
      for (let end; (end = rest.indexOf('\n')) >= 0; rest = rest.subarray(end + 1)) yield rest.subarray(0, end);
    }
  } finally {
    closeSync(descriptor);
  }
}

function statusOfResult(text: string): Status | undefined {
  try {
    const result = JSON.parse(text);
    return result.error ? STATUS.failed : statusOfCharacters(result.characters);
  } catch {
    return undefined;
  }
}

function readHeader(path: string, line: string): RunOptions {
  try {
    const { format, version, options } = JSON.parse(line);
    if (format === FORMAT && version === VERSION) return { ...options };
  } catch {
    // The message below covers this too.
  }
  throw new SchurcertError('input', `${path} is not a journal that this version of schurcert can read`);
}

/** Reads a file of results beside its journal. */
export class StoredResults {
  readonly options: RunOptions;
  readonly headerBytes: number;
  private readonly records: Generator<Buffer, undefined>;

  constructor(readonly path: string) {
    const journal = journalOf(path);
    if (!existsSync(journal)) {
      const cause = `there is no ${journal}, which batch --out writes beside its results`;
      throw new SchurcertError('input', `cannot tell what run ${path} is from: ${cause}`);
    }
    this.records = wholeLines(journal);
    const header = this.records.next().value ?? Buffer.alloc(0);
    this.options = readHeader(journal, header.toString());
    this.headerBytes = header.length + 1;
  }

  *results(): Generator<StoredResult, undefined> {
    let number = 0;
    for (const line of wholeLines(this.path)) {
      number++;
      const text = line.toString();
      const status = statusOfResult(text);
      const record = this.records.next().value?.toString();
      if (status === undefined || record === undefined || record.startsWith('end')) {
        const remedy = 'remove it and the lines after it, and run the batch again';
        throw new SchurcertError('input', `line ${number} of ${this.path} is not a result of its run: ${remedy}`);
      }
      yield { text, bytes: line.length + 1, status, record };
    }
  }

  /** After the results have been read: the record that marks the end, if the run got there. */
  endRecord(): string | undefined {
    const record = this.records.next().value?.toString();
    return record?.startsWith('end') ? record : undefined;
  }

  close(): void {
    this.records.return(undefined);
  }
}

/** In words, the first option in which two runs differ. */
export function difference(first: RunOptions, second: RunOptions): string | undefined {
  const flag = Object.keys({ ...first, ...second }).find((key) => first[key] !== second[key]);
  return flag && `--${flag} (${first[flag] ?? 'none'} against ${second[flag] ?? 'none'})`;
}
