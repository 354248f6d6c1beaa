import type { Conjugable } from '../arithmetic/galois.js';
import { lcm } from '../arithmetic/integers.js';
import { cached, memo, memoBy } from '../memo.js';
import { refine } from './refine.js';
import type { CharacterTable } from './table.js';

/** One class from each Galois orbit of p-regular classes. The others have conjugate columns. */
export const regularClasses = memoBy((table: CharacterTable, p: number): readonly number[] =>
  table.galois.rationalClasses.map((classes) => classes[0]).filter((c) => table.orders[c] % p !== 0),
);

/** The conductor of the values on a class. */
const conductorOf = memoBy((table: CharacterTable, c: number): number => {
  let n = 1;
  for (const row of table.rows) {
    const own = table.values[row[c]].conductor;
    if (n % own !== 0) n = lcm(n, own);
  }
  return n;
});

/** A central character's value: an integer, or its coordinates in an integral basis of Z[ζ_n]. */
type Central = bigint | readonly (readonly [exponent: number, coordinate: bigint])[];

/** Those on a class that have been needed so far. They serve every prime. */
const centralsOn = memo((table: CharacterTable) => cached<number, (Central | undefined)[]>(() => new Array(table.size)));

function central(table: CharacterTable, character: number, c: number, n: number): Central {
  const value = table.value(character, c);
  const scaled = (coordinate: bigint): bigint => (coordinate * table.sizes[c]) / table.degree(character);
  if (n === 1) return scaled(value.rational!);
  return [...value.coordinates(n)].sort((a, b) => a[0] - b[0]).map(([exponent, x]) => [exponent, scaled(x)]);
}

/** As a key. */
function residue(omega: Central, p: bigint): number | string {
  const reduce = (x: bigint): number => (Number(x % p) + Number(p)) % Number(p);
  if (typeof omega === 'bigint') return reduce(omega);
  let key = '';
  for (const [exponent, coordinate] of omega) {
    const rest = reduce(coordinate);
    if (rest !== 0) key += `${exponent},${rest} `;
  }
  return key;
}

/**
 * The block of each character. Block idempotents live on the p-regular classes (Osima), and p is
 * unramified in their field, so congruence modulo p itself decides, and no prime ideal is chosen.
 */
const blocks = memoBy((table: CharacterTable, p: number): readonly (readonly number[])[] => {
  const { rows, values, sizes } = table;
  const prime = BigInt(p);
  // A character of defect zero is a block by itself, and for a large prime most are.
  const blockOfCharacter = rows.map((_, character) => [character]);
  const defectOf = defects(table, p);
  let parts = [rows.map((_, i) => i).filter((character) => defectOf(rows[character][0]) > 0)];
  // Classes with one size and conductor share their residues.
  const residues = cached<bigint, (n: number) => Map<number, number | string>>(() => cached(() => new Map()));
  for (const c of regularClasses(table, p).slice(1)) {
    const n = conductorOf(table, c);
    const [known, centrals] = [residues(sizes[c])(n), centralsOn(table)(c)];
    const keyOf = (character: number): number | string => {
      const entry = rows[character][0] * values.length + rows[character][c];
      let key = known.get(entry);
      if (key === undefined) {
        known.set(entry, (key = residue((centrals[character] ??= central(table, character, c, n)), prime)));
      }
      return key;
    };
    parts = refine(parts, keyOf);
  }
  for (const block of parts) for (const character of block) blockOfCharacter[character] = block;
  return blockOfCharacter;
});

/** The characters of χ's p-block, in increasing order. All of them get the same array. */
export function blockOf(table: CharacterTable, p: number, character: number): readonly number[] {
  return blocks(table, p)[character];
}

/** The exponent of p in |G|/χ(1), by the position of the degree among the values. */
const defects = memoBy((table: CharacterTable, p: number) =>
  cached((degree: number): number => {
    const prime = BigInt(p);
    let d = 0;
    for (let rest = table.order / table.values[degree].rational!; rest % prime === 0n; rest /= prime) d++;
    return d;
  }),
);

export function defect(table: CharacterTable, p: number, block: readonly number[]): number {
  const defectOf = defects(table, p);
  let d = 0;
  for (const character of block) d = Math.max(d, defectOf(table.rows[character][0]));
  return d;
}

/** The distinct irrational values of these characters on these classes. */
export function irrationalValues(
  table: CharacterTable,
  characters: readonly number[],
  classes: readonly number[],
): Conjugable[] {
  const positions = new Set<number>();
  const irrational = classes.filter((c) => conductorOf(table, c) > 1);
  for (const character of characters) for (const c of irrational) positions.add(table.rows[character][c]);
  return [...positions].filter((i) => table.values[i].conductor > 1).map((i) => table.galois.value(i));
}
