import type { Value } from '../arithmetic/cyclotomic.js';
import { spend } from '../limits.js';
import { cached } from '../memo.js';
import { reject } from '../rejection.js';

type Line = readonly Value[];

function hash(line: Line): number {
  let mixed = 0;
  for (const { id } of line) mixed = Math.imul(mixed ^ (mixed >>> 15) ^ id, 0x2c1b3c6d) + 1;
  return mixed >> 2;
}

/** Finds a row or a column by its values. */
export class Lookup {
  private readonly buckets = new Map<number, number[]>();

  /** Rejects unless the lines are distinct. */
  constructor(readonly lines: readonly Line[], what: string) {
    lines.forEach((line, i) => {
      const earlier = this.find(line);
      if (earlier !== undefined) reject(`${what} ${earlier + 1} and ${i + 1} are equal`);
      cached(this.buckets, hash(line), (): number[] => []).push(i);
    });
  }

  find(line: Line): number | undefined {
    const bucket = this.buckets.get(hash(line)) ?? [];
    spend(20 * line.length * (1 + bucket.length));
    return bucket.find((i) => this.lines[i].every((value, j) => value === line[j]));
  }
}
