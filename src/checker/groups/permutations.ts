import { MAX_POINT, reserve, spend } from '../limits.js';
import { quote, reject } from '../rejection.js';

/** The image of each point. Points count from 1, as in the certificate, and 0 is always fixed. */
export type Permutation = Uint16Array;

/** The image of each point that is moved. */
export type Moves = ReadonlyMap<number, number>;

const ZERO = '0'.charCodeAt(0);

/** Reads points with commas between them. Each has from 1 to 15 digits, and no leading zero. */
function parsePoints(written: string): number[] | undefined {
  if (/[^\d,]|(?:^|,)(?![1-9])|\d{16}/.test(written)) return undefined;
  const points = [];
  let point = 0;
  for (let at = 0; at < written.length; at++) {
    if (written[at] === ',') points.push(point);
    point = written[at] === ',' ? 0 : 10 * point + (written.charCodeAt(at) - ZERO);
  }
  points.push(point);
  return points;
}

/** Reads disjoint cycles with no spaces. It is undefined for any other text. */
export function parseCycles(written: string): Moves | undefined {
  reserve(30 * written.length);
  const moves = new Map<number, number>();
  if (written === '()') return moves;
  if (!written.startsWith('(') || !written.endsWith(')')) return undefined;
  const fixed = [];
  for (const cycle of written.slice(1, -1).split(')(')) {
    const points = parsePoints(cycle);
    if (points === undefined) return undefined;
    for (let i = 0; i < points.length; i++) {
      if (moves.has(points[i])) return undefined;
      moves.set(points[i], points[(i + 1) % points.length]);
    }
    if (points.length === 1) fixed.push(points[0]);
  }
  for (const point of fixed) moves.delete(point);
  return moves;
}

export function readMoves(written: string, most = MAX_POINT): Moves {
  const moves = parseCycles(written) ?? reject(`${quote(written)} is not a permutation`);
  if (largestPoint([moves]) > most) reject(`a point is above the limit of ${most}`);
  return moves;
}

/** The points that some permutation moves, in increasing order. */
export function movedPoints(permutations: readonly Moves[]): number[] {
  return [...new Set(permutations.flatMap((moves) => [...moves.keys()]))].sort((a, b) => a - b);
}

export function largestPoint(permutations: readonly Moves[]): number {
  let largest = 0;
  for (const moves of permutations) for (const point of moves.keys()) largest = Math.max(largest, point);
  return largest;
}

/** `width` is one more than the largest point. */
export function toPermutation(moves: Moves, width: number): Permutation {
  reserve(200 + 4 * width);
  const permutation = new Uint16Array(width);
  for (let point = 0; point < width; point++) permutation[point] = point;
  moves.forEach((image, point) => (permutation[point] = image));
  return permutation;
}

/** Replaces each point by its image. On a permutation x, that makes the product x·g. */
export function applyTo(points: Uint16Array, g: Permutation): void {
  for (let i = 0; i < points.length; i++) points[i] = g[points[i]];
}

export function inverse(g: Permutation): Permutation {
  spend(200 + 2 * g.length);
  const result = new Uint16Array(g.length);
  for (let point = 0; point < g.length; point++) result[g[point]] = point;
  return result;
}
