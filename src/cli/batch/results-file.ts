import { constants, fstatSync, fsyncSync, ftruncateSync, openSync, statSync, writeSync } from 'node:fs';
import { SchurcertError } from '../../errors.js';
import { onFile } from '../io/file-error.js';
import type { Status } from '../status.js';
import type { Entry } from './entries.js';
import {
  difference,
  endRecordOf,
  headerOf,
  journalOf,
  RECORD_BYTES,
  recordOf,
  StoredResults,
  type RunOptions,
} from './stored-results.js';

/** A file that is written a whole line at a time. */
class LineFile {
  end = 0;
  private readonly descriptor: number;

  constructor(readonly path: string) {
    this.descriptor = this.attempt(() => openSync(path, constants.O_WRONLY | constants.O_CREAT));
  }

  get size(): number {
    return fstatSync(this.descriptor).size;
  }

  add(line: string): void {
    const bytes = Buffer.from(`${line}\n`);
    this.attempt(() => {
      try {
        for (let done = 0; done < bytes.length;) {
          done += writeSync(this.descriptor, bytes, done, bytes.length - done, this.end + done);
        }
      } catch (error) {
        this.cut();
        throw error;
      }
    });
    this.end += bytes.length;
  }

  /** Drops whatever follows the last whole line. */
  cut(): void {
    this.attempt(() => ftruncateSync(this.descriptor, this.end));
  }

  flush(): void {
    this.attempt(() => fsyncSync(this.descriptor));
  }

  private attempt<Result>(operation: () => Result): Result {
    return onFile('write', this.path, operation);
  }
}

/** The file of `--out`. A result's record is written before it, so a kill at any moment leaves a state to resume. */
export class ResultsFile {
  private constructor(
    private readonly results: LineFile,
    private readonly journal: LineFile,
  ) {}

  /** Takes from `entries` those that have a result already. Nothing is changed unless they all match. */
  static async open(
    path: string,
    options: RunOptions,
    entries: AsyncIterator<Entry>,
    onEarlier: (status: Status) => void,
  ): Promise<ResultsFile> {
    const stats = onFile('write', path, () => statSync(path, { throwIfNoEntry: false }));
    if (stats && !stats.isFile()) throw new SchurcertError('input', `--out needs an ordinary file, and ${path} is not`);
    const earlier = stats?.size ? await matchEarlier(path, options, entries, onEarlier) : undefined;
    const file = new ResultsFile(new LineFile(path), new LineFile(journalOf(path)));
    file.expectSize(stats?.size ?? 0);
    file.results.end = earlier?.resultBytes ?? 0;
    file.journal.end = earlier?.journalBytes ?? 0;
    if (file.results.size > file.results.end) file.results.cut();
    if (earlier === undefined) {
      file.journal.cut();
      file.journal.add(headerOf(options));
    }
    return file;
  }

  add(digest: string, result: string): void {
    this.expectSize(this.results.end);
    this.journal.add(recordOf(digest));
    this.results.add(result);
  }

  finish(inputDigest: string): void {
    this.results.flush();
    this.journal.add(endRecordOf(inputDigest));
    this.journal.cut();
  }

  /** In place of a lock, which a kill would leave behind. Two runs that pass it together write the same bytes. */
  private expectSize(size: number): void {
    if (this.results.size === size) return;
    throw new SchurcertError('input', `another process is writing ${this.results.path}`);
  }
}

async function matchEarlier(
  path: string,
  options: RunOptions,
  entries: AsyncIterator<Entry>,
  onEarlier: (status: Status) => void,
): Promise<{ resultBytes: number; journalBytes: number }> {
  const refusal = (cause: string): SchurcertError =>
    new SchurcertError(
      'input',
      `cannot resume ${path}: ${cause}. Name another file, or remove this one to start again`,
    );
  const stored = new StoredResults(path);
  try {
    const changed = difference(stored.options, options);
    if (changed) throw refusal(`it is from a run that differs in ${changed}`);
    const sizes = { resultBytes: 0, journalBytes: stored.headerBytes };
    for (const { bytes, status, record } of stored.results()) {
      const { done, value: entry } = await entries.next();
      if (done) throw refusal('it has more results than this input has lines');
      if (recordOf(entry.digest) !== record)
        throw refusal(`it is from other input, which differs at line ${entry.number}`);
      sizes.resultBytes += bytes;
      sizes.journalBytes += RECORD_BYTES;
      onEarlier(status);
    }
    return sizes;
  } finally {
    stored.close();
  }
}
