// Abelian number fields, as groups of units. Each function here returns a field in its one normal
// form: over its conductor, with the generators that a search from 1 upwards finds.
import { Cyclotomic } from '../arithmetic/cyclotomic.js';
import { type Conjugable, globalGaloisGroup } from '../arithmetic/galois.js';
import { gcd, inverseMod, lcm, mod, multiplyMod, primeDivisors, totient } from '../arithmetic/integers.js';
import { SchurcertError } from '../errors.js';
import { memo } from '../memo.js';
import type { AbelianField } from './field.js';

export const RATIONALS: AbelianField = { kind: 'abelian', conductor: 1, fixing: [] };

/** A subgroup of the units modulo n, with its members listed. */
export class UnitGroup {
  readonly members: number[];
  readonly generators: number[] = [];
  private readonly isMember: Uint8Array;

  constructor(
    private readonly n: number,
    generators: Iterable<number> = [],
  ) {
    this.members = [1 % n];
    this.isMember = new Uint8Array(n);
    this.isMember[1 % n] = 1;
    for (const unit of generators) this.add(unit);
  }

  has(unit: number): boolean {
    return this.isMember[mod(unit, this.n)] === 1;
  }

  add(unit: number): void {
    const { n, members } = this;
    if (this.has(unit)) return;
    if (gcd(unit, n) !== 1) throw new SchurcertError('input', `${unit} is not a unit modulo ${n}`);
    const residue = mod(unit, n);
    const size = members.length;
    this.generators.push(residue);
    for (let power = residue; !this.has(power); power = multiplyMod(power, residue, n)) {
      for (let i = 0; i < size; i++) {
        const member = multiplyMod(members[i], power, n);
        members.push(member);
        this.isMember[member] = 1;
      }
    }
  }
}

/** The Galois group of Q(ζ_conductor) over the field. */
export const fixingGroup = memo((field: AbelianField) => new UnitGroup(field.conductor, field.fixing));

export function abelianDegree(field: AbelianField): number {
  return totient(field.conductor) / fixingGroup(field).members.length;
}

export function isReal(field: AbelianField): boolean {
  return fixingGroup(field).has(-1);
}

export function unitsModulo(n: number): number[] {
  const isUnit = new Uint8Array(n).fill(1);
  for (const p of primeDivisors(n)) for (let multiple = 0; multiple < n; multiple += p) isUnit[multiple] = 0;
  const units: number[] = [];
  for (let a = 0; a < n; a++) if (isUnit[a] === 1) units.push(a);
  return units;
}

/** The subfield of Q(ζ_n) that these units fix. */
export function fixedField(n: number, units: readonly number[]): AbelianField {
  let group = new UnitGroup(n, units);
  for (const p of primeDivisors(n)) {
    while (n % p === 0) {
      const image = new UnitGroup(n / p, group.generators);
      if (totient(n / p) * group.members.length !== totient(n) * image.members.length) break;
      [n, group] = [n / p, image];
    }
  }
  return { kind: 'abelian', conductor: n, fixing: new UnitGroup(n, Uint32Array.from(group.members).sort()).generators };
}

/** The field that something generates, given that it lies in Q(ζ_n). Its stabiliser comes from Schreier's lemma. */
export function fieldGeneratedBy(n: number, thing: Conjugable): AbelianField {
  const automorphisms = globalGaloisGroup(primeDivisors(n));
  const transversal = new Map([[thing.start, 1 % n]]);
  const stabiliser = new UnitGroup(n);
  for (const [conjugate, unit] of transversal) {
    for (const automorphism of automorphisms) {
      const image = thing.move(conjugate, automorphism);
      const product = multiplyMod(unit, automorphism.unit(n), n);
      const known = transversal.get(image);
      if (known === undefined) transversal.set(image, product);
      else stabiliser.add(multiplyMod(product, inverseMod(known, n), n));
    }
  }
  return fixedField(n, stabiliser.generators);
}

export function compositum(a: AbelianField, b: AbelianField): AbelianField {
  const n = lcm(a.conductor, b.conductor);
  const [first, second] = [fixingGroup(a), fixingGroup(b)];
  return fixedField(n, unitsModulo(n).filter((unit) => first.has(unit) && second.has(unit)));
}

export function realSubfield(field: AbelianField): AbelianField {
  return fixedField(field.conductor, [...field.fixing, -1]);
}

/** Whether `small`, which is in normal form, lies in `large`. */
export function isSubfield(small: AbelianField, large: AbelianField): boolean {
  return large.conductor % small.conductor === 0 && large.fixing.every((unit) => fixingGroup(small).has(unit));
}

const cosetLeaders = memo((field: AbelianField): Int32Array => {
  const n = field.conductor;
  const leaders = new Int32Array(n).fill(-1);
  for (const unit of unitsModulo(n)) {
    if (leaders[unit] < 0) {
      for (const member of fixingGroup(field).members) leaders[multiplyMod(unit, member, n)] = unit;
    }
  }
  return leaders;
});

/** A primitive element of the field, for `fieldDegree`. Its conjugates are the cosets of the fixing group. */
export function primitiveElement(field: AbelianField): Conjugable {
  const n = field.conductor;
  const leaders = cosetLeaders(field);
  return { start: 1 % n, move: (leader, automorphism) => leaders[multiplyMod(leader, automorphism.unit(n), n)] };
}

/** Whether the field, which is in normal form, embeds in Q_p. */
export function splitsCompletely(field: AbelianField, p: number): boolean {
  return fixingGroup(field).has(p) && field.conductor % p !== 0;
}

/** The trace of ζ_conductor. It generates a field that is in normal form. */
export function gaussianPeriod(field: AbelianField): Cyclotomic {
  return Cyclotomic.sum(field.conductor, fixingGroup(field).members.map((exponent) => [exponent, 1n]));
}
