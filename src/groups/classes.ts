import { gcd } from '../arithmetic/integers.js';
import type { Progress } from '../progress.js';
import type { PermutationGroup } from './group.js';
import { Orbits } from './orbits.js';

/** The classes of the generators of the conjugates of one cyclic subgroup ⟨g⟩. They are consecutive. */
export interface RationalClass {
  /** The class of g. */
  readonly first: number;
  /** For each of the classes, the least a such that it holds g^a. */
  readonly units: readonly number[];
  /** The class of g^t, for each t below the order of g. */
  readonly powers: readonly number[];
}

/** The conjugacy classes, in the canonical order: see docs/development/kernel.md. */
export class ConjugacyClasses {
  readonly representatives: number[] = [];
  readonly orders: number[] = [];
  readonly sizes: number[] = [];
  readonly rationalClasses: RationalClass[] = [];
  /** Class 0, and then the order in which their matrices are tried: small ones first, then those with more eigenvalues. */
  readonly byCost: readonly number[];
  private readonly rationalClassOf: RationalClass[] = [];
  private readonly orbits: Orbits;
  private readonly orbitOfClass: number[] = [];
  private readonly classOfLabel: Uint16Array;

  constructor(group: PermutationGroup, maxClasses: number, onProgress?: Progress) {
    const { leaders } = (this.orbits = new Orbits(group, maxClasses, onProgress));
    const families = powerFamilies(group, this.orbits);
    families.sort((a, b) => a.powers.length - b.powers.length || a.size - b.size);
    this.classOfLabel = new Uint16Array(leaders.length + 1);
    for (const { units, powers, size } of families) {
      const rationalClass = { first: this.sizes.length, units, powers };
      this.rationalClasses.push(rationalClass);
      for (const unit of units) {
        this.rationalClassOf.push(rationalClass);
        const orbit = powers[unit];
        this.classOfLabel[orbit + 1] = this.orbitOfClass.push(orbit) - 1;
        this.representatives.push(leaders[orbit]);
        this.orders.push(powers.length);
        this.sizes.push(size);
      }
    }
    for (const { powers } of families) {
      for (let t = 0; t < powers.length; t++) powers[t] = this.classOfLabel[powers[t] + 1];
    }
    const byCost = [0];
    const others = this.rationalClasses.slice(1);
    others.sort((a, b) => this.sizes[a.first] - this.sizes[b.first] || b.powers.length - a.powers.length);
    for (const { first, units } of others) for (let i = 0; i < units.length; i++) byCost.push(first + i);
    this.byCost = byCost;
  }

  classOf(element: number): number {
    return this.classOfLabel[this.orbits.labelOf(element)];
  }

  /** The class of the a-th powers of a class, for a ≥ 0. */
  power(c: number, a: number): number {
    const { first, units, powers } = this.rationalClassOf[c];
    return powers[(units[c - first] * (a % powers.length)) % powers.length];
  }

  powerMap(a: number): number[] {
    const map: number[] = [];
    for (const { units, powers } of this.rationalClasses) {
      const residue = a % powers.length;
      for (let i = 0; i < units.length; i++) map.push(powers[(units[i] * residue) % powers.length]);
    }
    return map;
  }

  /** The class of z·x for each class of x, for a central element z. */
  translation(z: number): Int32Array {
    const images = new Int32Array(this.representatives);
    this.orbits.bulk.times(z)(images, 0, images.length, images);
    for (let c = 0; c < images.length; c++) images[c] = this.classOf(images[c]);
    return images;
  }

  /** Adds to `counts`, for each class, the number of x in class r for which it holds x·g. */
  countProducts(r: number, g: number, counts: Int32Array): void {
    const { orbits, classOfLabel } = this;
    const { batch } = orbits;
    const times = orbits.bulk.times(g);
    const members = orbits.members(this.orbitOfClass[r]);
    for (let from = 0; from < members.length; from += batch.length) {
      const count = Math.min(batch.length, members.length - from);
      times(members, from, count, batch);
      for (let i = 0; i < count; i++) counts[classOfLabel[orbits.labelOf(batch[i])]]++;
    }
  }
}

/** The rational classes in the order of their least ranks, with `powers` as numbers of orbits. */
function powerFamilies(group: PermutationGroup, orbits: Orbits): { units: number[]; powers: number[]; size: number }[] {
  const { leaders, sizes } = orbits;
  const seen = new Uint8Array(leaders.length);
  const families = [];
  for (let orbit = 0; orbit < leaders.length; orbit++) {
    if (seen[orbit] === 1) continue;
    const g = leaders[orbit];
    const powers = [0];
    for (let power = g; power !== 0; power = group.multiply(power, g)) powers.push(orbits.labelOf(power) - 1);
    const units = [];
    for (let a = 0; a < powers.length; a++) {
      if (seen[powers[a]] === 1 || gcd(a, powers.length) !== 1) continue;
      seen[powers[a]] = 1;
      units.push(a);
    }
    families.push({ units, powers, size: sizes[orbit] });
  }
  return families;
}
