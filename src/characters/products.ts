// Multiplicities in tensor products and in their symmetric and exterior parts.
import { compare } from '../arithmetic/big-integers.js';
import type { Cyclotomic } from '../arithmetic/cyclotomic.js';
import { SchurcertError } from '../errors.js';
import { memo, memoBy } from '../memo.js';
import { type ClassFunction, innerProduct, irreducible } from './inner-product.js';
import { squareClass } from './powers.js';
import type { CharacterTable } from './table.js';

/** The characters in increasing order of degree. Small ones give small multiplicities. */
export const byDegree = memo((table: CharacterTable): readonly number[] =>
  table.rows.map((_, character) => character).sort((a, b) => compare(table.degree(a), table.degree(b))),
);

/** ⟨αβ, χ⟩ for one χ, and any α and β. Each is computed once, since every prime asks for the same ones. */
export const productMultiplicities = memoBy((table: CharacterTable, chi: number) => {
  const rows: ((beta: number) => bigint)[] = [];
  return (alpha: number, beta: number): bigint => (rows[alpha] ??= multiplicitiesWith(table, chi, alpha))(beta);
});

/** ⟨αβ, χ⟩ = ⟨χᾱ, β⟩, and the product on the left serves every β. */
function multiplicitiesWith(table: CharacterTable, chi: number, alpha: number): (beta: number) => bigint {
  const values: Cyclotomic[] = [];
  const product: ClassFunction = (c) => (values[c] ??= table.value(alpha, c).galois(-1).times(table.value(chi, c)));
  const found: bigint[] = [];
  return (beta) => (found[beta] ??= innerProduct(table, product, irreducible(table, beta)));
}

/** The multiplicities of χ in the symmetric and exterior squares of α. */
export function squareMultiplicities(
  table: CharacterTable,
  chi: number,
  alpha: number,
): { symmetric: bigint; exterior: bigint } {
  const sum = productMultiplicities(table, chi)(alpha, alpha);
  const difference = innerProduct(table, irreducible(table, chi), (c) => table.value(alpha, squareClass(table, c)));
  if ((sum + difference) % 2n !== 0n) {
    throw new SchurcertError('input', `the symmetric square of character ${alpha + 1} is not a character`);
  }
  return { symmetric: (sum + difference) / 2n, exterior: (sum - difference) / 2n };
}
