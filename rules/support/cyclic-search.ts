import { gcd } from '../../src/arithmetic/integers.js';
import { eigenvalueMultiplicity } from '../../src/characters/inner-product.js';
import type { Goal } from '../../src/engine/rule.js';

/**
 * The first phase of Unger's search (§7.2). If q does not divide |C_G(x) : ⟨x⟩|, this finds a faithful
 * linear character of ⟨x⟩, with x ↦ ζ_n^exponent, whose multiplicity in χ is prime to q.
 */
export function cyclicConstituent(
  { table, character }: Goal,
  conjugacyClass: number,
  q: number,
): { exponent: number; multiplicity: bigint } | undefined {
  const n = table.orders[conjugacyClass];
  if ((table.centraliserOrder(conjugacyClass) / BigInt(n)) % BigInt(q) === 0n) return undefined;
  // Exponents that agree modulo χ's conductor differ by an automorphism that fixes χ.
  const modulus = gcd(n, table.galois.classOf(character).conductor);
  const tried = new Set<number>();
  for (let exponent = 1; exponent <= n; exponent++) {
    if (gcd(exponent, n) > 1 || tried.has(exponent % modulus)) continue;
    tried.add(exponent % modulus);
    const multiplicity = eigenvalueMultiplicity(table, character, conjugacyClass, exponent);
    if (multiplicity % BigInt(q) !== 0n) return { exponent: exponent % n, multiplicity };
  }
  return undefined;
}
