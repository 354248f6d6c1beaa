import type { Conjugable } from '../arithmetic/galois.js';
import { lcm } from '../arithmetic/integers.js';
import { memoBy } from '../memo.js';
import type { CharacterTable } from './table.js';

/** One class from each Galois orbit of p-regular classes. The others have conjugate columns. */
export const regularClasses = memoBy((table: CharacterTable, p: number): readonly number[] =>
  table.galois.rationalClasses.map((classes) => classes[0]).filter((c) => table.orders[c] % p !== 0),
);

/** A class's conductor n, and the central characters on it so far, in an integral basis of Z[ζ_n], for all primes. */
const column = memoBy((table: CharacterTable, c: number) => ({
  n: table.rows.reduce((n, row) => lcm(n, table.values[row[c]].conductor), 1),
  central: new Array<bigint | (readonly [number, bigint])[]>(table.size),
}));

type Column = ReturnType<typeof column>;

/** The central character modulo p, as a key. */
function residue(
  table: CharacterTable,
  character: number,
  c: number,
  { n, central }: Column,
  p: bigint,
): number | string {
  const value = table.value(character, c);
  if (value.isZero) return 0;
  const scaled = (coordinate: bigint): bigint => (coordinate * table.sizes[c]) / table.degree(character);
  const omega = (central[character] ??=
    n === 1
      ? scaled(value.rational!)
      : [...value.coordinates(n)].sort(([a], [b]) => a - b).map(([exponent, x]) => [exponent, scaled(x)] as const));
  const reduce = (x: bigint): number => (Number(x % p) + Number(p)) % Number(p);
  if (typeof omega === 'bigint') return reduce(omega);
  let key = '';
  for (const [exponent, coordinate] of omega) {
    const rest = reduce(coordinate);
    if (rest !== 0) key += `${exponent},${rest} `;
  }
  return key || 0;
}

/**
 * The block of each character. Block idempotents live on the p-regular classes (Osima), and p is
 * unramified in their field, so congruence modulo p itself decides, and no prime ideal is chosen.
 */
const blocks = memoBy((table: CharacterTable, p: number): readonly (readonly number[])[] => {
  const prime = BigInt(p);
  // A character of defect zero is a block by itself, and for a large prime most are.
  const blockOfCharacter = table.rows.map((_, character) => [character]);
  let parts = [blockOfCharacter.flat().filter((character) => (table.order / table.degree(character)) % prime === 0n)];
  for (const c of regularClasses(table, p).slice(1)) {
    const known = column(table, c);
    parts = parts.flatMap((part) => {
      const keys = part.map((character) => residue(table, character, c, known, prime));
      if (keys.every((key) => key === keys[0])) return [part];
      const byResidue = new Map<number | string, number[]>();
      part.forEach((character, i) => byResidue.get(keys[i])?.push(character) ?? byResidue.set(keys[i], [character]));
      return [...byResidue.values()];
    });
  }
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
  const irrational = classes.filter((c) => column(table, c).n > 1);
  for (const character of characters) for (const c of irrational) positions.add(table.rows[character][c]);
  return [...positions].filter((i) => table.values[i].conductor > 1).map((i) => table.galois.value(i));
}
