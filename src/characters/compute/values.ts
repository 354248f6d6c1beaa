import { Cyclotomic } from '../../arithmetic/cyclotomic.js';
import { PrimeField } from '../../arithmetic/modular.js';
import type { RationalClass } from '../../groups/classes.js';
import { cached } from '../../memo.js';
import { ValuePool } from '../table.js';
import { Reduction } from './reduction.js';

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
  /** By residue. A long sum is left out, as it is cheaper to find again than to conjugate by every unit. */
  private readonly irrationals = new Map<number, number[]>();

  constructor(readonly reduction: Reduction) {}

  get list(): readonly Cyclotomic[] {
    return this.pool.values;
  }

  /** The powers of ζ_n. */
  readonly roots = cached((n: number): Uint32Array =>
    new Uint32Array(n).map((_, exponent) => this.add(Cyclotomic.root(n, exponent))),
  );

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

  private irrational(residues: Float64Array, rationalClass: RationalClass): number {
    for (const value of this.irrationals.get(residues[rationalClass.first]) ?? []) {
      if (this.matches(value, residues, rationalClass)) return value;
    }
    return this.add(this.fromEigenvalues(residues, rationalClass.powers));
  }

  private matches(value: number, residues: Float64Array, { first, units, powers }: RationalClass): boolean {
    const n = powers.length;
    if (n % this.list[value].conductor !== 0) return false;
    for (let a = 2; a < n; a++) {
      const isUnit = powers[a] >= first && powers[a] < first + units.length;
      if (isUnit && this.residues[this.conjugate(value, a)] !== residues[powers[a]]) return false;
    }
    return true;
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
    const isShort = value.conductor > 1 && value.exponents.length < 64;
    if (isShort && this.irrationals.get(residue)?.push(position) === undefined) this.irrationals.set(residue, [position]);
    return position;
  }
}

/** Bounds on what stays in memory between groups. */
const MAX_SHARED = 32;
const MAX_SHARED_EXPONENT = 512;
const MAX_SHARED_VALUES = 1024;
const shared = new Map<string, Values>();

/**
 * Values for a group of this exponent, modulo a prime above the bound. The groups of a census have few exponents and
 * much the same values, so they share them. Those of one are below p/2 in every embedding, as the others need.
 */
export function sharedValues(exponent: number, bound: number): Values {
  if (exponent > MAX_SHARED_EXPONENT) return new Values(new Reduction(exponent, bound));
  const key = `${exponent} ${PrimeField.withRoots(exponent, bound).p}`;
  let values = shared.get(key);
  if (values === undefined || values.list.length > MAX_SHARED_VALUES) {
    if (shared.size === MAX_SHARED) shared.clear();
    shared.set(key, (values = new Values(new Reduction(exponent, bound))));
  }
  return values;
}
