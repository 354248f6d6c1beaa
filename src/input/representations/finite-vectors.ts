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

export function vectorTimes(ring: FiniteRing, vector: Vector, rows: Rows, spend: Budget): Vector {
  const image = vector.map(() => 0);
  let steps = 100 + 10 * vector.length;
  for (let i = 0; i < vector.length; i++) {
    if (vector[i] === 0) continue;
    addMultiple(ring, image, vector[i], rows[i]);
    steps += vector.length;
  }
  spend(steps);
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
