// Todd–Coxeter enumeration of the cosets of the trivial subgroup, relator by relator (the HLT method).

const MAX_CELLS = 2 ** 25;
const MAX_LETTERS_SCANNED = 5e8;

/** Cosets count from 1, and 0 is an entry that is not yet known. Letters x and x ^ 1 are inverse. */
class CosetTable {
  /** For each coset, itself if it is alive, and otherwise an earlier coset that it was found to equal. */
  readonly parent = [0, 1];
  alive = 1;
  private cells = new Int32Array(1024);

  constructor(private readonly letters: number) {}

  image(coset: number, letter: number): number {
    return this.cells[coset * this.letters + letter];
  }

  private set(coset: number, letter: number, image: number): void {
    this.cells[coset * this.letters + letter] = image;
  }

  private connect(coset: number, letter: number, image: number): void {
    this.set(coset, letter, image);
    this.set(image, letter ^ 1, coset);
  }

  /** Makes a new coset, as the image of this one. */
  define(coset: number, letter: number): void {
    const fresh = this.parent.length;
    this.parent.push(fresh);
    this.alive++;
    if (this.parent.length * this.letters > this.cells.length) {
      const larger = new Int32Array(2 * this.cells.length);
      larger.set(this.cells);
      this.cells = larger;
    }
    this.connect(coset, letter, fresh);
  }

  private find(coset: number): number {
    const { parent } = this;
    while (parent[coset] !== coset) coset = parent[coset] = parent[parent[coset]];
    return coset;
  }

  /** Identifies two cosets, and all those that are then forced to be equal. */
  private identify(first: number, second: number): void {
    const dead: number[] = [];
    const merge = (a: number, b: number): void => {
      const [x, y] = [this.find(a), this.find(b)];
      if (x === y) return;
      this.parent[Math.max(x, y)] = Math.min(x, y);
      dead.push(Math.max(x, y));
      this.alive--;
    };
    merge(first, second);
    for (const coset of dead) {
      for (let letter = 0; letter < this.letters; letter++) {
        const image = this.image(coset, letter);
        if (image === 0) continue;
        this.set(image, letter ^ 1, 0);
        const [from, to] = [this.find(coset), this.find(image)];
        if (this.image(from, letter) !== 0) merge(to, this.image(from, letter));
        else if (this.image(to, letter ^ 1) !== 0) merge(from, this.image(to, letter ^ 1));
        else this.connect(from, letter, to);
      }
    }
  }

  /** Makes the relator lead from this coset back to it, by following it from both ends and filling the gap. */
  close(coset: number, relator: number[]): void {
    let [front, i, back, j] = [coset, 0, coset, relator.length - 1];
    for (;;) {
      while (i <= j && this.image(front, relator[i]) !== 0) front = this.image(front, relator[i++]);
      while (i <= j && this.image(back, relator[j] ^ 1) !== 0) back = this.image(back, relator[j--] ^ 1);
      if (i > j) return front === back ? undefined : this.identify(front, back);
      if (i === j) return this.connect(front, relator[i], back);
      this.define(front, relator[i]);
    }
  }
}

/** The order of a presented group, or undefined if the enumeration does not close within the bounds above. */
export function countCosets(rank: number, relators: number[][]): number | undefined {
  const letters = 2 * rank;
  const table = new CosetTable(letters);
  const { parent } = table;
  let scanned = 0;
  for (let coset = 1; coset < parent.length; coset++) {
    for (const relator of relators) {
      if (parent[coset] !== coset) break;
      scanned += relator.length + 1;
      if (scanned > MAX_LETTERS_SCANNED || (parent.length + relator.length) * letters > MAX_CELLS) return undefined;
      table.close(coset, relator);
    }
    for (let letter = 0; letter < letters && parent[coset] === coset; letter++) {
      if (table.image(coset, letter) === 0) table.define(coset, letter);
    }
  }
  return table.alive;
}
