import { createHash, hash } from 'node:crypto';
import { createReadStream, statSync } from 'node:fs';
import type { SmallGroupId } from '../../sources/gap/groups.js';
import { describePath } from '../io/read.js';
import { FileError, onFile } from '../io/file-error.js';
import { readLines } from './lines.js';

export const MAX_LINE_LENGTH = 2 ** 27;
/** V8 enlarges its young generation by what outlives each collection, and here that is mostly the chunk being read. */
const CHUNK_BYTES = 2 ** 13;

/** A line of the input that is not blank. Its number counts from 1, and it has no text if it was too long. */
export interface Line {
  readonly number: number;
  readonly text: string | undefined;
}

export interface Entry extends Line {
  /** Stands for the line in the journal and in its certificate's name. */
  readonly digest: string;
}

export interface Input {
  lines(): AsyncIterable<Line> | Iterable<Line>;
  /** The number of lines, unless the input can be read only once. */
  count(): Promise<number | undefined>;
}

export function fileInput(path: string): Input {
  const stats = path === '-' ? undefined : onFile('read', path, () => statSync(path));
  if (stats?.isDirectory()) throw new FileError('read', path, { code: 'EISDIR' });

  async function* lines(): AsyncGenerator<Line> {
    let number = 0;
    try {
      const chunks = path === '-' ? process.stdin : createReadStream(path, { highWaterMark: CHUNK_BYTES });
      for await (const text of readLines(chunks, MAX_LINE_LENGTH)) {
        number++;
        if (text === undefined || /\S/.test(text)) yield { number, text };
      }
    } catch (error) {
      throw new FileError('read', describePath(path), error);
    }
  }

  async function count(): Promise<number | undefined> {
    if (!stats?.isFile()) return undefined;
    let total = 0;
    for (const reader = lines(); !(await reader.next()).done; ) total++;
    return total;
  }

  return { lines, count };
}

/** Every group of some orders, from the small groups library. */
export function ordersInput(orders: readonly number[], groupCount: (order: number) => number): Input {
  const counts = orders.map((order) => groupCount(order));
  return {
    *lines() {
      let number = 0;
      for (const [position, order] of orders.entries()) {
        for (let id = 1; id <= counts[position]; id++) {
          const name = `SmallGroup(${order},${id})`;
          yield { number: ++number, text: JSON.stringify({ name, input: name }) };
        }
      }
    },
    count: () => Promise.resolve(counts.reduce((sum, count) => sum + count, 0)),
  };
}

/** The group, if any, that a line names as those above do. It is only a guess at what the line will need. */
export function smallGroupNamed({ text = '' }: Line): SmallGroupId[] {
  const match = /"SmallGroup\((\d{1,9}), ?(\d{1,9})\)"/.exec(text.slice(0, 200));
  return match === null ? [] : [[BigInt(match[1]), BigInt(match[2])]];
}

/** Shard I of N takes the Ith line and every Nth after it, so that hard groups, which come in runs, are spread. */
export interface Shard {
  readonly index: number;
  readonly count: number;
}

export function shardSize(total: number, { index, count }: Shard): number {
  return Math.floor((total + count - index) / count);
}

/** A shard's entries and, once they have been read, a digest of the whole input, which all shards share. */
export function readShard(input: Input, shard: Shard): { entries: AsyncGenerator<Entry>; digest: () => string } {
  const whole = createHash('sha256');
  async function* entries(): AsyncGenerator<Entry> {
    let position = 0;
    for await (const line of input.lines()) {
      const digest = hash('sha256', `${line.number} ${line.text}`);
      whole.update(digest);
      if (position++ % shard.count === shard.index - 1) yield { ...line, digest };
    }
  }
  return { entries: entries(), digest: () => whole.digest('hex') };
}
