// Exact row vectors over Q(ζ_n), as rational vectors in the basis e_i·ζ^j.
import { bigGcd, bigLcm } from '../../arithmetic/big-integers.js';
import { Cyclotomic } from '../../arithmetic/cyclotomic.js';
import { lcm } from '../../arithmetic/integers.js';
import type { Budget } from '../limits.js';
import { requireConductor } from '../values/fractions.js';
import type { Matrix } from '../values/matrices.js';
import { toFraction } from '../values/scalars.js';
import type { Mover } from './orbits.js';

/** The coefficient of e_i·ζ^j, at the position n·i + j. */
type Terms = readonly (readonly [position: number, coefficient: bigint])[];

/** In lowest terms, with positions increasing and no coefficient 0. */
interface Vector {
  readonly terms: Terms;
  readonly denominator: bigint;
}

/** The standard basis, and the action of the matrices. */
export function cyclotomicMover(matrices: readonly Matrix[], spend: Budget): [Vector[], Mover<Vector>] {
  const entries = matrices.map(({ rows }) =>
    rows.map((row) => row.flatMap((x, column) => (x === 0n ? [] : [{ column, ...toFraction(x) }]))));
  let n = 1;
  for (const { numerator } of entries.flat(2)) requireConductor((n = lcm(n, numerator.conductor)));
  const denominators = entries.map((rows) => rows.flat().reduce((common, { denominator }) => {
    spend(common.toString(16).length ** 2);
    return bigLcm(common, denominator);
  }, 1n));

  const inBasis = (column: number, value: Cyclotomic): Terms =>
    Array.from(value.coordinates(n), ([exponent, coefficient]) => [n * column + exponent, coefficient]);
  const knownRows = matrices.map(() => new Map<number, Terms>());
  function rowAt(generator: number, position: number): Terms {
    let row = knownRows[generator].get(position);
    if (row === undefined) {
      row = entries[generator][(position - (position % n)) / n].flatMap(({ column, numerator, denominator }) => {
        spend(200 * n);
        const shifted = numerator.termsOver(n).map(([exponent, c]) => [exponent + position, c] as const);
        return inBasis(column, Cyclotomic.sum(n, shifted).scale(denominators[generator] / denominator));
      });
      knownRows[generator].set(position, row);
    }
    return row;
  }

  function image(vector: Vector, generator: number): Vector {
    const sum = new Map<number, bigint>();
    for (const [position, coefficient] of vector.terms) {
      const row = rowAt(generator, position);
      spend(20 * row.length);
      for (const [target, c] of row) sum.set(target, (sum.get(target) ?? 0n) + coefficient * c);
    }
    const terms = [...sum].filter(([, c]) => c !== 0n).sort(([a], [b]) => a - b);
    const denominator = vector.denominator * denominators[generator];
    const common = terms.reduce((divisor, [, c]) => (divisor === 1n ? divisor : bigGcd(divisor, c)), denominator);
    return {
      terms: common === 1n ? terms : terms.map(([at, c]) => [at, c / common]),
      denominator: denominator / common,
    };
  }

  /** The entries of an infinite group tend to grow, and long ones are charged for. */
  function key({ terms, denominator }: Vector): string {
    const text = `${terms.join()}/${denominator}`;
    spend(200 + 25 * text.length + Math.floor(text.length ** 2 / (10 * terms.length + 10)));
    return text;
  }

  const basis = matrices[0].rows.map((_, i): Vector => ({
    terms: inBasis(i, Cyclotomic.ONE).toSorted(([a], [b]) => a - b),
    denominator: 1n,
  }));
  return [basis, { generators: matrices.length, image, key }];
}
