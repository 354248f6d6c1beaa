// Multiplicities in tensor products and in their symmetric and exterior parts.
import { compare } from '../arithmetic/big-integers.js';
import type { Cyclotomic } from '../arithmetic/cyclotomic.js';
import { SchurcertError } from '../errors.js';
import { memo, memoBy } from '../memo.js';
import { type ClassFunction, innerProduct, irreducible } from './inner-product.js';
import { squareClass } from './powers.js';
import type { CharacterTable } from './table.js';

interface SquareMultiplicities {
  readonly symmetric: bigint;
  readonly exterior: bigint;
}

/** The characters in increasing order of degree. Small ones give small multiplicities. */
export const byDegree = memo((table: CharacterTable): readonly number[] =>
  table.rows.map((_, character) => character).sort((a, b) => compare(table.degree(a), table.degree(b))),
);

/**
 * ⟨αβ, χ⟩ for one χ, and any α and β. It is ⟨χᾱ, β⟩, so the product on the left serves every β. Only the
 * latest product is kept: those of a large table would fill the memory.
 */
export function productMultiplicities(table: CharacterTable, chi: number): (alpha: number, beta: number) => bigint {
  const found = knownMultiplicities(table, chi);
  let latest = { alpha: -1, values: [] as Cyclotomic[] };
  const product: ClassFunction = (c) =>
    (latest.values[c] ??= table.value(latest.alpha, c).galois(-1).times(table.value(chi, c)));
  return (alpha, beta) => {
    if (alpha !== latest.alpha) latest = { alpha, values: new Array<Cyclotomic>(table.size) };
    return ((found[alpha] ??= [])[beta] ??= innerProduct(table, product, irreducible(table, beta)));
  };
}

// Every prime asks for the same multiplicities.
const knownMultiplicities = memoBy<CharacterTable, number, bigint[][]>(() => []);
const knownSquares = memoBy<CharacterTable, number, SquareMultiplicities[]>(() => []);

const squaredValues = memo((table: CharacterTable) => table.values.map((value) => value.times(value)));

/** The multiplicities of χ in the symmetric and exterior squares of α. */
export function squareMultiplicities(table: CharacterTable, chi: number, alpha: number): SquareMultiplicities {
  return (knownSquares(table, chi)[alpha] ??= splitSquare(table, chi, alpha));
}

function splitSquare(table: CharacterTable, chi: number, alpha: number): SquareMultiplicities {
  const squares = squaredValues(table);
  const sum = innerProduct(table, irreducible(table, chi), (c) => squares[table.rows[alpha][c]]);
  const difference = innerProduct(table, irreducible(table, chi), (c) => table.value(alpha, squareClass(table, c)));
  if ((sum + difference) % 2n !== 0n) {
    throw new SchurcertError('input', `the symmetric square of character ${alpha + 1} is not a character`);
  }
  return { symmetric: (sum + difference) / 2n, exterior: (sum - difference) / 2n };
}
