import { SchurcertError } from '../errors.js';
import { Level } from './level.js';
import { MAX_CHAIN_SIZE, MAX_ORDER, tooMany, withCommas } from './limits.js';
import { identity, type Permutation } from './permutation.js';

/** A stabiliser chain that grows by the Schreier–Sims method, and is complete after each `add`. */
export class StabiliserChain {
  readonly levels: Level[] = [];
  /** The permutations that enlarged the group when they were added. */
  readonly generators: Permutation[] = [];
  order = 1;
  /** What each letter, from 1, stands for: one of `generators`, or a word in earlier letters. */
  private readonly meanings: (Permutation | number[])[] = [];
  /** Only the identity fixes all of these. */
  private readonly witnesses: Uint16Array;
  /** The position of each level's base point among the witnesses. */
  private readonly slots: number[] = [];
  private readonly images: Uint16Array;

  /** With a base of a group that holds everything to be added, only those points are followed. */
  constructor(
    readonly degree: number,
    knownBase?: readonly number[],
  ) {
    this.witnesses = knownBase === undefined ? identity(degree) : new Uint16Array(knownBase);
    this.images = new Uint16Array(this.witnesses.length);
  }

  /** Adds a generator, unless it is a member already. */
  add(permutation: Permutation): void {
    const { witnesses, images } = this;
    for (let i = 0; i < witnesses.length; i++) images[i] = permutation[witnesses[i]];
    if (this.imagesSift(0)) return;
    this.generators.push(permutation);
    this.insert(permutation.slice(), [this.meanings.push(permutation)], 0);
  }

  /** The other strong generators, as the certificate's words over a list that holds all of `generators`. */
  strongWords(list: readonly Permutation[]): number[][] {
    const words: number[][] = [];
    const numbers = [0];
    const renumber = (letter: number): number => Math.sign(letter) * numbers[Math.abs(letter)];
    for (const meaning of this.meanings) {
      if (Array.isArray(meaning)) numbers.push(list.length + words.push(meaning.map(renumber)));
      else numbers.push(list.indexOf(meaning) + 1);
    }
    return words;
  }

  private imagesSift(from: number): boolean {
    const { witnesses, images, levels } = this;
    for (let depth = from; depth < levels.length; depth++) {
      const i = levels[depth].position[images[this.slots[depth]]];
      if (i < 0) return false;
      if (i > 0) levels[depth].undo(i, images);
    }
    for (let i = 0; i < images.length; i++) if (images[i] !== witnesses[i]) return false;
    return true;
  }

  /** Sifts a non-member in place, and makes what is left a strong generator of the levels that it passed. */
  private insert(residue: Permutation, word: number[], from: number): void {
    const { levels, degree } = this;
    let last = from;
    for (; last < levels.length; last++) {
      const level = levels[last];
      const i = level.position[residue[level.point]];
      if (i < 0) break;
      level.undo(i, residue);
      word = word.concat(level.inverseWord(i));
    }
    if (last === levels.length) {
      const slot = this.witnesses.findIndex((point) => residue[point] !== point);
      this.slots.push(slot);
      levels.push(new Level(degree, this.witnesses[slot]));
    }
    const generator = { permutation: residue, letter: word.length === 1 ? word[0] : this.meanings.push(word) };
    for (let depth = from; depth <= last; depth++) levels[depth].addGenerator(generator);
    this.measure();
    for (let depth = last; depth >= from; depth--) this.complete(depth);
  }

  /** The orbits only grow, so a limit that is passed now stays passed. */
  private measure(): void {
    let size = 0;
    this.order = 1;
    for (const { orbit } of this.levels) {
      size += orbit.length * this.degree;
      this.order *= orbit.length;
      if (this.order > MAX_ORDER) throw tooMany('has', MAX_ORDER, 'elements');
    }
    if (size > MAX_CHAIN_SIZE) {
      const what = `its ${withCommas(this.degree)} points times the lengths of its basic orbits`;
      throw new SchurcertError('limit', `the group's stabiliser chain is too large: ${what} pass the limit of 2^28`);
    }
  }

  /** Sifts the new Schreier generators of a level, given that the levels below it are complete. */
  private complete(depth: number): void {
    const { witnesses, images } = this;
    const level = this.levels[depth];
    level.fillTransversal();
    for (let s = 0; s < level.generators.length; s++) {
      for (let i = level.sifted[s]; i < level.orbit.length; i++) {
        if (level.isTreeEdge(i, s)) continue;
        const { permutation, letter } = level.generators[s];
        mapThrough(level, i, permutation, witnesses, images);
        if (this.imagesSift(depth)) continue;
        const j = level.position[permutation[level.orbit[i]]];
        const residue = identity(this.degree);
        mapThrough(level, i, permutation, residue, residue);
        level.undo(j, residue);
        const there = level.inverseWord(i).map((inverse) => -inverse).reverse();
        this.insert(residue, there.concat(letter, level.inverseWord(j)), depth + 1);
      }
      level.sifted[s] = level.orbit.length;
    }
  }
}

/** The images of points under the transversal element of orbit point i, and then a permutation. */
function mapThrough(level: Level, i: number, permutation: Permutation, points: Uint16Array, images: Uint16Array): void {
  const { forward } = level;
  const row = i * level.degree;
  for (let k = 0; k < points.length; k++) images[k] = permutation[forward[row + points[k]]];
}
