import type { Permutation } from './permutation.js';

/** A strong generator. `letter` is its name in words. */
export interface StrongGenerator {
  readonly permutation: Permutation;
  readonly letter: number;
}

const NO_ROWS = new Uint16Array(0);

/** One level of a stabiliser chain: a basic orbit, with an element that takes the base point to each of its points. */
export class Level {
  readonly orbit: number[];
  /** The position of each point in the orbit, or −1. */
  readonly position: Int32Array;
  readonly generators: StrongGenerator[] = [];
  /** For each generator, the number of orbit points whose Schreier generators are known to sift. */
  readonly sifted: number[] = [];
  /** The transversal, as one row of `degree` images for each orbit point. */
  forward = NO_ROWS;
  /** The inverses of those rows. */
  backward = NO_ROWS;
  /** The Schreier tree: each orbit point is the image of its parent under a generator. */
  private readonly parents = [-1];
  private readonly edges = [-1];

  constructor(
    readonly degree: number,
    readonly point: number,
  ) {
    this.orbit = [point];
    this.position = new Int32Array(degree).fill(-1);
    this.position[point] = 0;
  }

  /** Extends the orbit only, so that limits can be tested before `fillTransversal` takes memory. */
  addGenerator(generator: StrongGenerator): void {
    const { orbit, position, generators } = this;
    generators.push(generator);
    this.sifted.push(0);
    for (let i = 0; i < orbit.length; i++) {
      for (let s = 0; s < generators.length; s++) {
        const image = generators[s].permutation[orbit[i]];
        if (position[image] >= 0) continue;
        position[image] = orbit.push(image) - 1;
        this.parents.push(i);
        this.edges.push(s);
      }
    }
  }

  fillTransversal(): void {
    const { degree, orbit } = this;
    const filled = this.forward.length / degree;
    if (filled === orbit.length) return;
    const forward = new Uint16Array(orbit.length * degree);
    const backward = new Uint16Array(orbit.length * degree);
    forward.set(this.forward);
    backward.set(this.backward);
    for (let point = 0; point < degree; point++) forward[point] = backward[point] = point;
    for (let i = Math.max(filled, 1); i < orbit.length; i++) {
      const step = this.generators[this.edges[i]].permutation;
      const parent = this.parents[i] * degree;
      const row = i * degree;
      for (let point = 0; point < degree; point++) {
        const image = step[forward[parent + point]];
        forward[row + point] = image;
        backward[row + image] = point;
      }
    }
    this.forward = forward;
    this.backward = backward;
  }

  /** Replaces points by their images under the inverse of the transversal element of orbit point i. */
  undo(i: number, points: Uint16Array): void {
    const { backward } = this;
    const row = i * this.degree;
    for (let k = 0; k < points.length; k++) points[k] = backward[row + points[k]];
  }

  /** Whether generator s leads from orbit point i along the tree, so that its Schreier generator is trivial. */
  isTreeEdge(i: number, s: number): boolean {
    const j = this.position[this.generators[s].permutation[this.orbit[i]]];
    return this.parents[j] === i && this.edges[j] === s;
  }

  /** The inverse of the transversal element of orbit point i, as letters. A negative letter is an inverse. */
  inverseWord(i: number): number[] {
    const word: number[] = [];
    for (; i > 0; i = this.parents[i]) word.push(-this.generators[this.edges[i]].letter);
    return word;
  }
}
