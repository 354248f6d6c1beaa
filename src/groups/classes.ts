import { gcd } from '../arithmetic/integers.js';
import { SchurcertError } from '../errors.js';
import type { Progress } from '../progress.js';
import type { PermutationGroup } from './group.js';
import { withCommas } from './limits.js';
import { invert } from './permutation.js';
import { fewGenerators } from './span.js';

/** The classes of the generators of the conjugates of one cyclic subgroup ⟨g⟩. They are consecutive. */
export interface RationalClass {
  /** The class of g. */
  readonly first: number;
  /** For each of the classes, the least a such that it holds g^a. */
  readonly units: readonly number[];
  /** The class of g^t, for each t below the order of g. */
  readonly powers: readonly number[];
}

/** The orbits of conjugation, in the order of their least ranks. */
interface Orbits {
  /** For each element, 1 more than the number of its orbit. */
  readonly labels: Uint16Array;
  /** All elements, one orbit after another, with the least rank of each first. */
  readonly members: Int32Array;
  /** Where each orbit starts in `members`, and then where the last one ends. */
  readonly starts: number[];
}

/** The conjugacy classes, in the canonical order: see docs/kernel.md. */
export class ConjugacyClasses {
  readonly representatives: number[] = [];
  readonly orders: number[] = [];
  readonly sizes: number[] = [];
  readonly rationalClasses: RationalClass[] = [];
  private readonly orbits: Orbits;
  private readonly orbitOfClass: number[] = [];
  private readonly classOfLabel: Uint16Array;

  constructor(
    private readonly group: PermutationGroup,
    maxClasses: number,
    onProgress?: Progress,
  ) {
    const { members, starts } = (this.orbits = conjugationOrbits(group, maxClasses, onProgress));
    const families = powerFamilies(group, this.orbits);
    families.sort((a, b) => a.powers.length - b.powers.length || a.size - b.size);
    this.classOfLabel = new Uint16Array(starts.length);
    for (const { units, powers, size } of families) {
      this.rationalClasses.push({ first: this.sizes.length, units, powers });
      for (const unit of units) {
        const orbit = powers[unit];
        this.classOfLabel[orbit + 1] = this.orbitOfClass.push(orbit) - 1;
        this.representatives.push(members[starts[orbit]]);
        this.orders.push(powers.length);
        this.sizes.push(size);
      }
    }
    for (const { powers } of families) for (let t = 0; t < powers.length; t++) powers[t] = this.classOfLabel[powers[t] + 1];
  }

  classOf(element: number): number {
    return this.classOfLabel[this.orbits.labels[element]];
  }

  /** The class of the a-th powers of each class, for a ≥ 0. */
  powerMap(a: number): number[] {
    const map: number[] = [];
    for (const { units, powers } of this.rationalClasses) {
      for (const unit of units) map.push(powers[(unit * (a % powers.length)) % powers.length]);
    }
    return map;
  }

  /** Adds to `counts`, for each class, the number of x in class r for which it holds x·g. */
  countProducts(r: number, g: number, counts: Int32Array): void {
    const { group } = this;
    const { members, starts } = this.orbits;
    const start = group.baseImages(g);
    const images = new Uint16Array(start.length);
    const orbit = this.orbitOfClass[r];
    for (let m = starts[orbit]; m < starts[orbit + 1]; m++) {
      for (let i = 0; i < images.length; i++) images[i] = start[i];
      // g·x is conjugate to x·g.
      counts[this.classOf(group.sift(group.move(images, members[m])))]++;
    }
  }
}

function conjugationOrbits(group: PermutationGroup, maxClasses: number, onProgress?: Progress): Orbits {
  const generators = fewGenerators(group).map((generator) => group.element(generator));
  const preimages = generators.map(invert).map((inverse) => group.base.map((point) => inverse[point]));
  const images = new Uint16Array(group.base.length);
  const labels = new Uint16Array(group.order);
  const members = new Int32Array(group.order);
  const starts = [0];
  for (let least = 0, found = 0; found < group.order; least++) {
    if (labels[least] !== 0) continue;
    const label = starts.length;
    if (label > maxClasses) {
      const limit = withCommas(maxClasses);
      throw new SchurcertError('limit', `the group has more than ${limit} conjugacy classes, which is the limit`);
    }
    labels[least] = label;
    members[found++] = least;
    for (let m = found - 1; m < found; m++) {
      if ((m & 0x3ffff) === 0x3ffff) onProgress?.('conjugacy classes', m, group.order);
      for (let s = 0; s < generators.length; s++) {
        const generator = generators[s];
        const preimage = preimages[s];
        for (let i = 0; i < images.length; i++) images[i] = preimage[i];
        group.move(images, members[m]);
        for (let i = 0; i < images.length; i++) images[i] = generator[images[i]];
        const conjugate = group.sift(images);
        if (labels[conjugate] !== 0) continue;
        labels[conjugate] = label;
        members[found++] = conjugate;
      }
    }
    starts.push(found);
  }
  return { labels, members, starts };
}

/** The rational classes in the order of their least ranks, with `powers` as numbers of orbits. */
function powerFamilies(group: PermutationGroup, orbits: Orbits): { units: number[]; powers: number[]; size: number }[] {
  const { labels, members, starts } = orbits;
  const seen = new Uint8Array(starts.length);
  const families = [];
  for (let orbit = 0; orbit + 1 < starts.length; orbit++) {
    if (seen[orbit] === 1) continue;
    const g = members[starts[orbit]];
    const powers = [0];
    for (let power = g; power !== 0; power = group.multiply(power, g)) powers.push(labels[power] - 1);
    const units = [];
    for (let a = 0; a < powers.length; a++) {
      if (seen[powers[a]] === 1 || gcd(a, powers.length) !== 1) continue;
      seen[powers[a]] = 1;
      units.push(a);
    }
    families.push({ units, powers, size: starts[orbit + 1] - starts[orbit] });
  }
  return families;
}
