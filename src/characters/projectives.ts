// The virtual projective characters of a block that have their values in K = Q_p(χ).
import { lcm } from '../arithmetic/integers.js';
import { saturatedBasis, shorten, type Vector } from '../arithmetic/lattice.js';
import { localGaloisGroup } from '../arithmetic/galois.js';
import { memo } from '../memo.js';
import { blockOf, regularClasses } from './blocks.js';
import { byDegree } from './products.js';
import type { CharacterTable } from './table.js';

/** Galois orbits of characters over K. A class function has values in K when its coefficients are constant on each. */
export type Orbits = readonly (readonly number[])[];

/** The orbit of ψ over K: the ψ′ for which (χ, ψ′) is conjugate to (χ, ψ) over Q_p. */
function orbitOver(table: CharacterTable, p: number, chi: number, psi: number): number[] {
  if (table.galois.classOf(psi).conductor === 1) return [psi];
  const [left, right] = [table.galois.character(chi), table.galois.character(psi)];
  const pairs = new Map([[chi * table.size + psi, [chi, psi]]]);
  for (const [a, b] of pairs.values()) {
    for (const automorphism of localGaloisGroup(p)) {
      const image = [left.move(a, automorphism), right.move(b, automorphism)];
      pairs.set(image[0] * table.size + image[1], image);
    }
  }
  return [...pairs.values()].filter(([a]) => a === chi).map(([, b]) => b).sort((a, b) => a - b);
}

/** The orbits over Q_p(χ) on the p-block of χ, those of least degree first. */
export function blockOrbits(table: CharacterTable, p: number, chi: number): Orbits {
  const left = new Set(blockOf(table, p, chi));
  const orbits: number[][] = [];
  for (const psi of byDegree(table)) {
    if (!left.has(psi)) continue;
    orbits.push(orbitOver(table, p, chi, psi));
    for (const member of orbits.at(-1)!) left.delete(member);
  }
  return orbits;
}

/**
 * By column orthogonality, the coefficients of the functions that vanish on the p-singular classes
 * are spanned by the p-regular columns, and over Q by their coordinates. Those with values in K are
 * their means over the orbits.
 */
function* regularColumns(table: CharacterTable, p: number, orbits: Orbits): Iterable<Vector> {
  const scale = orbits.reduce((multiple, orbit) => lcm(multiple, orbit.length), 1);
  const seen = new Set<string>();
  for (const c of regularClasses(table, p)) {
    const n = orbits.reduce((conductor, [psi]) => lcm(conductor, table.value(psi, c).conductor), 1);
    const coordinates = new Map<number, bigint[]>();
    orbits.forEach((orbit, i) => {
      for (const psi of orbit) {
        for (const [exponent, coefficient] of table.value(psi, c).coordinates(n)) {
          if (!coordinates.has(exponent)) coordinates.set(exponent, orbits.map(() => 0n));
          coordinates.get(exponent)![i] += coefficient * BigInt(scale / orbit.length);
        }
      }
    });
    for (const vector of coordinates.values()) if (seen.size < seen.add(vector.join()).size) yield vector;
  }
}

const latticesOf = memo<CharacterTable, Map<string, Vector[]>>(() => new Map());

/**
 * Short integer combinations of the orbit sums that vanish on the p-singular classes. They span all
 * such combinations, up to an index prime to q.
 */
export function projectiveBasis(table: CharacterTable, p: number, orbits: Orbits, q: number): readonly Vector[] {
  const lattices = latticesOf(table);
  const key = `${p} ${q} ${orbits.join(' ')}`;
  if (!lattices.has(key)) lattices.set(key, shorten(saturatedBasis(regularColumns(table, p, orbits), q)));
  return lattices.get(key)!;
}
