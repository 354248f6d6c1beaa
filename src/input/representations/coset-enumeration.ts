// Todd–Coxeter enumeration of the cosets of the trivial subgroup, by the HLT strategy with lookahead:
// Holt, Eick and O'Brien, Handbook of Computational Group Theory (2005), §5.1–5.2.
import { images, type Action } from '../actions.js';
import { budget, pastLimit, type Budget } from '../limits.js';
import type { Letters, Presentation } from '../values/words.js';

const CELLS_PER_COSET = 24;
const STEPS_PER_COSET = 60;

interface Relator {
  readonly letters: Int32Array;
  /** The relator is a power of its first `period` letters. */
  readonly period: number;
  /** For a long power, its bit in `closed`; otherwise 0. */
  readonly bit: number;
}

function periodOf(letters: Int32Array): number {
  const border = new Int32Array(letters.length + 1).fill(-1, 0, 1);
  for (let i = 0, k = -1; i < letters.length; border[++i] = ++k) {
    while (k >= 0 && letters[k] !== letters[i]) k = border[k];
  }
  const period = letters.length - border[letters.length];
  return letters.length % period === 0 ? period : letters.length;
}

function prepare(words: readonly Letters[]): Relator[] {
  let bit = 1;
  return words.filter((word) => word.length > 0).sort((a, b) => a.length - b.length).map((word) => {
    let trim = 0;
    while (word[trim] === (word[word.length - 1 - trim] ^ 1)) trim++;
    const letters = Int32Array.from(word).subarray(trim, word.length - trim);
    const period = periodOf(letters);
    return { letters, period, bit: letters.length >= 5 * period ? (bit <<= 1) : 0 };
  });
}

function grown(array: Int32Array, length: number): Int32Array {
  const larger = new Int32Array(length);
  larger.set(array);
  return larger;
}

/** Cosets count from 1, and 0 is an empty cell. */
class CosetTable {
  count = 1;
  private cells: Int32Array;
  /** For a coset found equal to an earlier one, that one; for a live coset, 0. */
  private merged: Int32Array = new Int32Array(2);
  /** The powers that are known to close at a coset. One scan settles every coset on the same cycle. */
  private closed: Int32Array = new Int32Array(2);

  constructor(
    private readonly width: number,
    private readonly capacity: number,
    private readonly spend: Budget,
  ) {
    this.cells = new Int32Array(2 * width);
  }

  /** Scans every relator at a coset. If told to define cosets, it fills the row, or returns false for lack of room. */
  process(coset: number, relators: readonly Relator[], define: boolean): boolean {
    for (const relator of relators) {
      if (this.merged[coset] !== 0) return true;
      if ((this.closed[coset] & relator.bit) === 0 && !this.scan(coset, relator, define) && define) return false;
    }
    for (let letter = 0; define && letter < this.width && this.merged[coset] === 0; letter++) {
      if (this.cells[coset * this.width + letter] === 0 && !this.define(coset, letter)) return false;
    }
    return true;
  }

  /** Renumbers the live cosets in order, and returns the new number of the first that is not before `coset`. */
  compact(coset: number): number {
    const { cells, width, merged, closed } = this;
    const numbers = new Int32Array(this.count + 1);
    let [live, resume] = [0, 1];
    for (let old = 1; old <= this.count; old++) {
      if (merged[old] === 0) numbers[old] = ++live;
      if (old < coset) resume = live + 1;
    }
    for (let old = 1; old <= this.count; old++) {
      if (numbers[old] === 0) continue;
      for (let letter = 0; letter < width; letter++) {
        cells[numbers[old] * width + letter] = numbers[cells[old * width + letter]];
      }
      closed[numbers[old]] = closed[old];
    }
    cells.fill(0, (live + 1) * width);
    closed.fill(0, live + 1);
    merged.fill(0);
    this.count = live;
    return resume;
  }

  action(): Action {
    return Array.from({ length: this.width / 2 }, (_, i) =>
      images(this.count, (x) => this.cells[(x + 1) * this.width + 2 * i] - 1));
  }

  private define(coset: number, letter: number): boolean {
    if (this.count >= this.capacity) return false;
    if (++this.count === this.merged.length) {
      const room = Math.min(4 * this.count, this.capacity + 1);
      this.cells = grown(this.cells, room * this.width);
      [this.merged, this.closed] = [grown(this.merged, room), grown(this.closed, room)];
    }
    this.join(coset, letter, this.count);
    return true;
  }

  private join(coset: number, letter: number, image: number): void {
    this.cells[coset * this.width + letter] = image;
    this.cells[image * this.width + (letter ^ 1)] = coset;
  }

  /** Whether the relator now closes at this coset. */
  private scan(coset: number, relator: Relator, define: boolean): boolean {
    const { letters } = relator;
    const { width } = this;
    let [front, i, back, j] = [coset, 0, coset, letters.length - 1];
    for (;;) {
      const { cells } = this;
      for (let next; i <= j && (next = cells[front * width + letters[i]]) !== 0; i++) front = next;
      for (let next; i <= j && (next = cells[back * width + (letters[j] ^ 1)]) !== 0; j--) back = next;
      if (i >= j || !define || !this.define(front, letters[i])) break;
    }
    this.spend(letters.length + i - j + 1);
    if (i < j) return false;
    if (i === j) this.join(front, letters[i], back);
    else if (front !== back) this.identify(front, back);
    if (relator.bit !== 0) this.markClosed(this.find(coset), relator);
    return true;
  }

  private markClosed(start: number, { letters, period, bit }: Relator): void {
    for (let coset = start; (this.closed[coset] & bit) === 0; ) {
      this.closed[coset] |= bit;
      for (let i = 0; i < period; i++) coset = this.cells[coset * this.width + letters[i]];
    }
  }

  private find(coset: number): number {
    const { merged } = this;
    let root = coset;
    while (merged[root] !== 0) root = merged[root];
    while (coset !== root) {
      const next = merged[coset];
      merged[coset] = root;
      coset = next;
    }
    return root;
  }

  private identify(first: number, second: number): void {
    const { cells, width } = this;
    const dead: number[] = [];
    const merge = (x: number, y: number): void => {
      const [a, b] = [this.find(x), this.find(y)];
      if (a === b) return;
      this.merged[Math.max(a, b)] = Math.min(a, b);
      dead.push(Math.max(a, b));
    };
    merge(first, second);
    for (const coset of dead) {
      for (let letter = 0; letter < width; letter++) {
        const image = cells[coset * width + letter];
        if (image === 0) continue;
        cells[image * width + (letter ^ 1)] = 0;
        const [from, to] = [this.find(coset), this.find(image)];
        if (cells[from * width + letter] !== 0) merge(to, cells[from * width + letter]);
        else if (cells[to * width + (letter ^ 1)] !== 0) merge(from, cells[to * width + (letter ^ 1)]);
        else this.join(from, letter, to);
      }
    }
    this.spend(dead.length * width);
  }
}

/** The group's action on itself by right multiplication, with the identity as point 0. */
export function regularAction({ names, relators: words }: Presentation, maxCosets: number): Action {
  const cause = `the group is infinite or too large: its enumeration did not close within ${maxCosets} cosets`;
  const width = 2 * names.length;
  const capacity = Math.min(
    maxCosets,
    Math.floor(Math.min(CELLS_PER_COSET * Math.max(maxCosets, 1e5), 2 ** 30) / width),
  );
  const table = new CosetTable(width, capacity, budget(STEPS_PER_COSET * Math.max(maxCosets, 1e5), cause, 'maxCosets'));
  const relators = prepare(words);
  for (let coset = 1; coset <= table.count; ) {
    if (table.process(coset, relators, true)) {
      coset++;
      continue;
    }
    for (let ahead = coset; ahead <= table.count; ahead++) table.process(ahead, relators, false);
    coset = table.compact(coset);
    if (20 * table.count > 19 * capacity) throw pastLimit(cause, 'maxCosets');
  }
  table.compact(1);
  return table.action();
}
