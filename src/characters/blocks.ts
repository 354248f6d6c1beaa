import type { Conjugable } from '../arithmetic/galois.js';
import { lcm } from '../arithmetic/integers.js';
import { memoBy } from '../memo.js';
import type { CharacterTable } from './table.js';

/** One class from each Galois orbit of p-regular classes. The others have conjugate columns. */
export const regularClasses = memoBy((table: CharacterTable, p: number): readonly number[] =>
  table.galois.rationalClasses.map((classes) => classes[0]).filter((c) => table.orders[c] % p !== 0),
);

/** The central character modulo p, in an integral basis of Z[ζ_n]. */
function residue(table: CharacterTable, character: number, c: number, n: number, p: bigint): string {
  const value = table.value(character, c);
  const reduce = (coordinate: bigint): bigint => ((((coordinate * table.sizes[c]) / table.degree(character)) % p) + p) % p;
  if (n === 1) return String(reduce(value.rational!));
  return [...value.coordinates(n)]
    .map(([exponent, coordinate]) => [exponent, Number(reduce(coordinate))])
    .filter(([, coordinate]) => coordinate !== 0)
    .sort(([a], [b]) => a - b)
    .join(' ');
}

/**
 * The block of each character. Block idempotents live on the p-regular classes (Osima), and p is
 * unramified in their field, so congruence modulo p itself decides, and no prime ideal is chosen.
 */
const blocks = memoBy((table: CharacterTable, p: number): readonly (readonly number[])[] => {
  let parts = [table.rows.map((_, character) => character)];
  for (const c of regularClasses(table, p).slice(1)) {
    const n = table.rows.reduce((conductor, row) => lcm(conductor, table.values[row[c]].conductor), 1);
    parts = parts.flatMap((part) => {
      if (part.length === 1) return [part];
      const byResidue = new Map<string, number[]>();
      for (const character of part) {
        const key = residue(table, character, c, n, BigInt(p));
        if (byResidue.get(key)?.push(character) === undefined) byResidue.set(key, [character]);
      }
      return [...byResidue.values()];
    });
  }
  const blockOfCharacter = new Array<number[]>(table.size);
  for (const block of parts) for (const character of block) blockOfCharacter[character] = block;
  return blockOfCharacter;
});

/** The characters of χ's p-block, in increasing order. All of them get the same array. */
export function blockOf(table: CharacterTable, p: number, character: number): readonly number[] {
  return blocks(table, p)[character];
}

export function defect(table: CharacterTable, p: number, block: readonly number[]): number {
  const prime = BigInt(p);
  let d = 0;
  for (const degree of new Set(block.map((character) => table.degree(character)))) {
    while ((table.order / degree) % prime ** BigInt(d + 1) === 0n) d++;
  }
  return d;
}

/** The distinct irrational values of these characters on these classes. */
export function irrationalValues(
  table: CharacterTable,
  characters: readonly number[],
  classes: readonly number[],
): Conjugable[] {
  const positions = new Set<number>();
  for (const character of characters) for (const c of classes) positions.add(table.rows[character][c]);
  return [...positions].filter((i) => table.values[i].conductor > 1).map((i) => table.galois.value(i));
}
