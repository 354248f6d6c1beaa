import { Cyclotomic } from '../../arithmetic/cyclotomic.js';
import type { RationalClass } from '../../groups/classes.js';
import { ValuePool } from '../table.js';
import type { Reduction } from './reduction.js';

/** A value as the conjugate by `unit` of the first one met in its Galois orbit. */
interface Conjugate {
  readonly unit: number;
  /** The positions of the conjugates of that first value that are known so far, by unit. The orbit shares it. */
  readonly orbit: Map<number, number>;
}

/**
 * The exact values of a table, recovered from their residues modulo a prime p > 2√|G|, and referred to by position.
 * Two values are equal if all their conjugates have equal residues, for p then divides a difference that is smaller
 * than p in every embedding. So a value is built once, and recognised from then on.
 */
export class Values {
  readonly residues: number[] = [];
  private readonly pool = new ValuePool();
  private readonly conjugates: Conjugate[] = [];
  private readonly integers = new Map<number, number>();
  private readonly irrationals = new Map<number, number[]>();

  constructor(private readonly reduction: Reduction) {}

  get list(): readonly Cyclotomic[] {
    return this.pool.values;
  }

  /** ζ_n^exponent. */
  root(n: number, exponent: number): number {
    if ((2 * exponent) % n !== 0) return this.add(Cyclotomic.root(n, exponent));
    return this.integer(exponent === 0 ? 1 : this.reduction.field.p - 1);
  }

  /** Fills in a character's values on one rational class, given its residues on all classes. */
  lift(residues: Float64Array, rationalClass: RationalClass, row: Uint32Array): void {
    const { first, units } = rationalClass;
    let isRational = true;
    for (let i = 1; i < units.length; i++) isRational &&= residues[first + i] === residues[first];
    const value = isRational ? this.integer(residues[first]) : this.irrational(residues, rationalClass);
    for (let i = 0; i < units.length; i++) row[first + i] = isRational ? value : this.conjugate(value, units[i]);
  }

  private integer(residue: number): number {
    let position = this.integers.get(residue);
    if (position === undefined) {
      const { p } = this.reduction.field;
      position = this.add(Cyclotomic.integer(BigInt(2 * residue > p ? residue - p : residue)));
      this.integers.set(residue, position);
    }
    return position;
  }

  private irrational(residues: Float64Array, { first, units, powers }: RationalClass): number {
    const n = powers.length;
    const matches = (value: number): boolean => {
      if (n % this.list[value].conductor !== 0) return false;
      for (let a = 1; a < n; a++) {
        const isUnit = powers[a] >= first && powers[a] < first + units.length;
        if (isUnit && this.residues[this.conjugate(value, a)] !== residues[powers[a]]) return false;
      }
      return true;
    };
    // A long sum is cheaper to find again than to conjugate by every unit.
    const known = this.irrationals.get(residues[first])?.filter((value) => this.list[value].exponents.length < 64);
    return known?.find(matches) ?? this.add(this.fromEigenvalues(residues, powers));
  }

  /** Dixon's formula: the multiplicity of ζ_n^j as an eigenvalue of g is the mean of χ(g^t)·ζ_n^(−jt). */
  private fromEigenvalues(residues: Float64Array, powers: readonly number[]): Cyclotomic {
    const { field } = this.reduction;
    const n = powers.length;
    const roots = this.reduction.roots(n);
    const share = field.inverse(n);
    const terms: [number, bigint][] = [];
    for (let j = 0, missing = residues[0]; j < n && missing > 0; j++) {
      let sum = 0;
      for (let t = 0, angle = 0; t < n; t++) {
        sum += field.multiply(residues[powers[t]], roots[angle]);
        angle += angle < j ? n - j : -j;
      }
      const multiplicity = field.multiply(field.reduce(sum), share);
      if (multiplicity > 0) terms.push([j, BigInt(multiplicity)]);
      missing -= multiplicity;
    }
    return Cyclotomic.sum(n, terms);
  }

  private conjugate(value: number, by: number): number {
    const { unit, orbit } = this.conjugates[value];
    const product = (unit * by) % this.list[value].conductor;
    let position = orbit.get(product);
    if (position === undefined) {
      orbit.set(product, (position = this.add(this.list[value].galois(by), { unit: product, orbit })));
    }
    return position;
  }

  private add(value: Cyclotomic, conjugate?: Conjugate): number {
    const position = this.pool.add(value);
    if (position < this.residues.length) return position;
    const residue = this.reduction.residue(value);
    this.residues.push(residue);
    this.conjugates.push(conjugate ?? { unit: 1, orbit: new Map<number, number>().set(1, position) });
    if (value.conductor > 1) this.irrationals.set(residue, [...(this.irrationals.get(residue) ?? []), position]);
    return position;
  }
}
