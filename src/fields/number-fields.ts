import type { OverFieldEvidence } from '../generated/evidence.js';
import type { AbelianField } from './field.js';

/** A polynomial that defines a compositum, with the proof that it does. docs/certificate.md specifies it. */
export type Model = NonNullable<OverFieldEvidence['models']>[number];

export type Irreducibility =
  /** A proper factor over Z. */
  | { readonly factor: readonly bigint[] }
  /** Primes whose factor degrees rule out every proper factor, or none if no such primes were found. */
  | { readonly primes: readonly number[] };

/**
 * Arithmetic in number fields that are given by a polynomial, with coefficients from the constant term up.
 * A source never gives an index. If its tool is absent, each method throws a `missing-tool` error.
 */
export interface NumberFields {
  irreducibility(polynomial: readonly bigint[]): Irreducibility;
  /** The compositum of the field of an irreducible polynomial with an abelian one, and how these primes split in it. */
  model(polynomial: readonly bigint[], abelian: AbelianField, primes: readonly number[]): Model;
}
