// Row vectors over a finite ring.
import type { Budget } from '../limits.js';
import type { FiniteRing } from '../values/finite-rings.js';
import type { Mover } from './orbits.js';

export type Vector = readonly number[];
export type Rows = readonly Vector[];

export const identityRows = (size: number): number[][] =>
  Array.from({ length: size }, (_, i) => Array.from({ length: size }, (_, j) => (i === j ? 1 : 0)));

function addMultiple(ring: FiniteRing, sum: number[], factor: number, row: Vector): void {
  for (let j = 0; j < row.length; j++) if (row[j] !== 0) sum[j] = ring.add(sum[j], ring.multiply(factor, row[j]));
}

/** Modulo a small number, a sum of products stays exact, and is reduced once at the end. */
const hasPlainSums = (ring: FiniteRing): boolean => ring.degree === 1 && ring.size < 2 ** 16;

/** The work of multiplying a matrix by a vector with this many entries that are not 0. */
export const stepsOfProduct = (ring: FiniteRing, size: number, terms = size): number =>
  100 + 5 * size + Math.ceil((terms * size) / (hasPlainSums(ring) ? 6 : 1));

export function vectorTimes(ring: FiniteRing, vector: Vector, rows: Rows, spend: Budget): Vector {
  const size = vector.length;
  const isPlain = hasPlainSums(ring);
  const image = vector.map(() => 0);
  let terms = 0;
  for (let i = 0; i < size; i++) {
    const [factor, row] = [vector[i], rows[i]];
    if (factor === 0) continue;
    if (isPlain) for (let j = 0; j < size; j++) image[j] += factor * row[j];
    else addMultiple(ring, image, factor, row);
    terms++;
  }
  if (isPlain) for (let j = 0; j < size; j++) image[j] %= ring.size;
  spend(stepsOfProduct(ring, size, terms));
  return image;
}

export function vectorMover(ring: FiniteRing, matrices: readonly Rows[], spend: Budget): Mover<Vector> {
  return {
    generators: matrices.length,
    image: (vector, i) => vectorTimes(ring, vector, matrices[i], spend),
    key: (vector) => (ring.size <= 65_536 ? String.fromCharCode(...vector) : vector.join()),
  };
}

/** A subspace over a field, in echelon form. */
export class Subspace {
  private readonly basis: { pivot: number; row: Vector }[] = [];

  constructor(
    private readonly field: FiniteRing,
    private readonly spend: Budget,
  ) {}

  get dimension(): number {
    return this.basis.length;
  }

  /** The vector less its part in the subspace. */
  reduce(vector: Vector): Vector {
    const rest = [...vector];
    for (const { pivot, row } of this.basis) {
      if (rest[pivot] === 0) continue;
      this.spend(row.length);
      addMultiple(this.field, rest, this.field.multiply(rest[pivot], this.field.characteristic - 1), row);
    }
    this.spend(2 * rest.length);
    return rest;
  }

  has(vector: Vector): boolean {
    return this.reduce(vector).every((x) => x === 0);
  }

  /** Whether the subspace grew. */
  add(vector: Vector): boolean {
    const rest = this.reduce(vector);
    const pivot = rest.findIndex((x) => x !== 0);
    if (pivot < 0) return false;
    const scale = this.field.inverse(rest[pivot])!;
    this.basis.push({ pivot, row: rest.map((x) => this.field.multiply(x, scale)) });
    return true;
  }
}

/** A basis of the vectors v with v·rows = value·v. */
export function eigenvectors(field: FiniteRing, rows: Rows, value: number, spend: Budget): Vector[] {
  const size = rows.length;
  const minusValue = field.multiply(value, field.characteristic - 1);
  const span = new Subspace(field, spend);
  return identityRows(size).flatMap((unit, i) => {
    const rest = span.reduce([...rows[i].map((x, j) => (i === j ? field.add(x, minusValue) : x)), ...unit]);
    if (rest.findIndex((x) => x !== 0) >= size) return [rest.slice(size)];
    span.add(rest);
    return [];
  });
}
