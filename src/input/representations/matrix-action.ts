// A matrix group acts faithfully on any set of vectors that it preserves and that spans the space.
// If that set is finite, it also proves that the group is.
import { degreeOf, disjointUnion, type Action } from '../actions.js';
import { budget, pastLimit, type Budget } from '../limits.js';
import { refuse } from '../refusal.js';
import type { FiniteRing } from '../values/finite-rings.js';
import { commonSize, ringOfEntries, type Matrix } from '../values/matrices.js';
import { elementIn } from '../values/scalars.js';
import { regularFromBase } from './base-images.js';
import { cyclotomicMover } from './cyclotomic-vectors.js';
import {
  eigenvectors, identityRows, stepsOfProduct, Subspace, vectorMover, vectorTimes, type Rows, type Vector,
} from './finite-vectors.js';
import { orbitsOf, type Mover, type Orbits } from './orbits.js';
import { fixedRandom } from './random.js';
import { SMALL_DEGREE, smallFaithfulAction } from './small-degree.js';

const stepsAllowed = (maxOrbit: number): number => 1500 * Math.max(maxOrbit, 1e4);
const WORDS = 16;
/** A group is listed in full, to find a smaller degree than its vectors give, if that degree makes it worth while. */
const LISTED_PER_POINT = 200;
const MAX_LISTED = 1_000_000;

/** `base` holds points whose images determine an element. */
interface Faithful {
  readonly action: Action;
  readonly base: readonly number[];
}

const singular = (generator: number): never => refuse(`matrix ${generator + 1} is not invertible`);

/** Vectors that may have short orbits: those that some element fixes or negates, with the rarest first. */
function promisingVectors(field: FiniteRing, matrices: readonly Rows[], spend: Budget): Vector[] {
  const random = fixedRandom();
  const words = [...matrices.slice(0, WORDS)];
  const count = Math.min(WORDS, Math.floor(2e7 / matrices[0].length ** 3));
  for (let i = 0; i < count; i++) {
    const right = words[random(words.length)];
    words.push(words[words.length - 1].map((row) => vectorTimes(field, row, right, spend)));
  }
  const values = [...new Set([1, field.characteristic - 1])];
  const spaces = words.slice(words.length - count).flatMap((word) =>
    values.map((value) => eigenvectors(field, word, value, spend)));
  return spaces.sort((a, b) => a.length - b.length).flatMap((basis) => basis.slice(0, 2));
}

/** Tries ever longer orbits. At each length it visits about `visits` vectors, or else only the first seed's orbit. */
function shortOrbit(
  seeds: readonly Vector[],
  mover: Mover<Vector>,
  maxOrbit: number,
  visits: number,
): Orbits<Vector> | undefined {
  for (let most = Math.min(32, maxOrbit); ; most = Math.min(4 * most, maxOrbit)) {
    let best: Orbits<Vector> | undefined;
    for (const seed of seeds.slice(0, Math.ceil(visits / most))) {
      best = orbitsOf([seed], mover, best ? best.points.length - 1 : most) ?? best;
    }
    if (best !== undefined || most === maxOrbit) return best;
  }
}

function overField(
  field: FiniteRing,
  matrices: readonly Rows[],
  maxOrbit: number,
  spend: Budget,
): Faithful | undefined {
  const size = matrices[0].length;
  matrices.forEach((rows, i) => {
    const span = new Subspace(field, spend);
    if (!rows.every((row) => span.add(row))) singular(i);
  });
  const mover = vectorMover(field, matrices, spend);
  const span = new Subspace(field, spend);
  const [actions, base]: [Action[], number[]] = [[], []];
  const promising = promisingVectors(field, matrices, spend);
  const units = identityRows(size);
  const visits = stepsAllowed(maxOrbit) / (16 * matrices.length * stepsOfProduct(field, size));
  for (let degree = 0; span.dimension < size; degree += degreeOf(actions[actions.length - 1])) {
    const seeds = [...promising.filter((vector) => !span.has(vector)), units.find((unit) => !span.has(unit))!];
    const orbit = shortOrbit(seeds, mover, maxOrbit, visits);
    if (orbit === undefined) return undefined;
    orbit.points.forEach((vector, i) => span.dimension < size && span.add(vector) && base.push(degree + i));
    actions.push(orbit.action);
  }
  return { action: disjointUnion(actions), base };
}

function onBasis<Point>(basis: readonly Point[], mover: Mover<Point>, maxOrbit: number): Faithful | undefined {
  const action = orbitsOf(basis, mover, maxOrbit)?.action;
  action?.forEach((list, i) => new Set(Array.from(list)).size === list.length || singular(i));
  return action && { action, base: basis.map((_, i) => i) };
}

function shrink({ action, base }: Faithful): Action {
  if (degreeOf(action) <= SMALL_DEGREE) return action;
  const regular = regularFromBase(action, base, Math.min(MAX_LISTED, LISTED_PER_POINT * degreeOf(action)));
  const smaller = regular && smallFaithfulAction(regular);
  return smaller && degreeOf(smaller) < degreeOf(action) ? smaller : action;
}

export function matrixAction(matrices: readonly Matrix[], maxOrbit: number): Action {
  for (const matrix of matrices) commonSize(matrices[0], matrix);
  const ring = ringOfEntries(matrices);
  const fault = ring ? 'too large' : 'infinite or too large';
  const cause = `the matrix group is ${fault}: its orbits did not close within ${maxOrbit} vectors`;
  const spend = budget(stepsAllowed(maxOrbit), cause, 'maxOrbit');
  let faithful: Faithful | undefined;
  if (ring === undefined) {
    faithful = onBasis(...cyclotomicMover(matrices, spend), maxOrbit);
  } else {
    const entries = matrices.map(({ rows }) => rows.map((row) => row.map((x) => elementIn(ring, x))));
    faithful = ring.isField
      ? overField(ring, entries, maxOrbit, spend)
      : onBasis<Vector>(identityRows(entries[0].length), vectorMover(ring, entries, spend), maxOrbit);
  }
  if (faithful === undefined) throw pastLimit(cause, 'maxOrbit');
  return shrink(faithful);
}
