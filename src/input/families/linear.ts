// GL, SL, PGL and PSL, acting on vectors modulo as many scalars as leave the action faithful.
import { gcd, pPart, primeDivisors } from '../../arithmetic/integers.js';
import { disjointUnion, images, requireDegree, type Action } from '../actions.js';
import { refuse } from '../refusal.js';
import { identityRows, vectorMover, type Rows, type Vector } from '../representations/finite-vectors.js';
import { orbitsOf } from '../representations/orbits.js';
import { primitiveElement, ringPower, type FiniteRing } from '../values/finite-rings.js';
import { family, type Family } from './family.js';
import { cyclicAction } from './metacyclic.js';

export type LinearKind = 'GL' | 'SL' | 'PGL' | 'PSL';

function diagonal(n: number, ...entries: number[]): Rows {
  return identityRows(n).map((row, i) => row.with(i, entries[i] ?? 1));
}

/** A signed cycle of the coordinates, and a transvection. For SL(2,p) they fit Campbell and Robertson's presentation. */
function specialGenerators(n: number, field: FiniteRing): Rows[] {
  if (n === 1) return [];
  const units = identityRows(n);
  const cycle = [units[0].map((_, j) => (j < n - 1 ? 0 : n % 2 === 0 ? field.characteristic - 1 : 1)), ...units.slice(0, -1)];
  const generators: Rows[] = [cycle, units.with(0, units[0].with(1, 1))];
  const root = primitiveElement(field);
  return field.degree === 1 ? generators : [...generators, diagonal(n, root, field.inverse(root)!)];
}

function linearAction(kind: LinearKind, n: number, field: FiniteRing): Action {
  const q = field.size;
  const root = primitiveElement(field);
  // A scalar whose order is prime to n is told from 1 by its determinant.
  const kept = kind.startsWith('P') ? 1 : primeDivisors(gcd(n, q - 1)).reduce((part, p) => part * pPart(q - 1, p), 1);
  const dropped = (q - 1) / kept;
  requireDegree(n > 16 ? Infinity : Math.min(q ** n - 1, Number.MAX_SAFE_INTEGER) / dropped);
  const scaleOf = new Int32Array(q);
  const inverse = field.inverse(root)!;
  for (let exponent = 0, x = 1; exponent < q - 1; exponent++, x = field.multiply(x, root)) {
    scaleOf[x] = ringPower(field, inverse, exponent - (exponent % kept));
  }
  const special = specialGenerators(n, field);
  const mover = vectorMover(field, kind.endsWith('GL') ? [...special, diagonal(n, root)] : special, () => {});
  const image = (vector: Vector, generator: number): Vector => {
    const moved = mover.image(vector, generator);
    const scale = scaleOf[moved.find((x) => x !== 0)!];
    return moved.map((x) => field.multiply(x, scale));
  };
  const { action } = orbitsOf<Vector>([identityRows(n)[0]], { ...mover, image }, Infinity)!;
  if (kind !== 'GL') return action;
  const [determinant] = cyclicAction(dropped);
  return disjointUnion([action, [...special.map(() => images(determinant.length, (x) => x)), determinant]]);
}

const ADJECTIVES = { GL: 'general', SL: 'special', PGL: 'projective general', PSL: 'projective special' };

export function linear(kind: LinearKind, n: number, field: FiniteRing): Family {
  if (n < 1) refuse(`${kind}(n,q) needs a positive dimension n`);
  const name = `${kind}(${n},${field.size})`;
  // SL(n,q) has q^(n−1) semisimple classes, and GL(n,q) has q − 1 times as many.
  const semisimple = Math.min(field.size ** Math.min(n - 1, 20), 1e6) * (kind === 'GL' ? field.size - 1 : 1);
  const classes = kind === 'PSL' ? semisimple / gcd(n, field.size - 1) : semisimple;
  return family(name, `the ${ADJECTIVES[kind]} linear group ${name}`, classes, () =>
    n === 1 && kind !== 'GL' ? [] : linearAction(kind, n, field));
}
