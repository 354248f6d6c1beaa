import type { Value } from '../arithmetic/cyclotomic.js';
import { spend } from '../limits.js';
import { reject } from '../rejection.js';

type Line = readonly Value[];

function hash(line: Line): number {
  let mixed = 0;
  for (let i = 0; i < line.length; i++) mixed = (Math.imul(mixed ^ (mixed >>> 15) ^ line[i].id, 0x2c1b3c6d) + 1) | 0;
  return mixed >> 2;
}

function areEqual(a: Line, b: Line): boolean {
  for (let i = 0; i < a.length; i++) if (a[i] !== b[i]) return false;
  return true;
}

/** Finds a row or a column by its values. All have one length. */
export class Lookup {
  readonly lines: Line[] = [];
  /** The last line with each hash, and for each line the one before it with its hash, or −1. */
  private readonly lastWith = new Map<number, number>();
  private readonly previous: number[] = [];

  /** Rejects unless the lines are distinct. */
  static ofDistinct(lines: readonly Line[], what: string): Lookup {
    const lookup = new Lookup();
    lines.forEach((line, i) => {
      const first = lookup.add(line);
      if (first !== i) reject(`${what} ${first + 1} and ${i + 1} are equal`);
    });
    return lookup;
  }

  /** The position of the line, which is appended if it is new. */
  add(line: Line): number {
    const key = hash(line);
    const last = this.lastWith.get(key) ?? -1;
    const known = this.findFrom(last, line);
    if (known !== undefined) return known;
    this.lastWith.set(key, this.lines.length);
    this.previous.push(last);
    return this.lines.push(line) - 1;
  }

  find(line: Line): number | undefined {
    return this.findFrom(this.lastWith.get(hash(line)) ?? -1, line);
  }

  private findFrom(last: number, line: Line): number | undefined {
    let count = 0;
    for (let i = last; i !== -1; i = this.previous[i]) count++;
    spend(20 * line.length * (1 + count));
    for (let i = last; i !== -1; i = this.previous[i]) if (areEqual(this.lines[i], line)) return i;
    return undefined;
  }
}
