import type { JsonInteger } from '../arithmetic/big-integers.js';

/** The subfield of Q(ζ_conductor) that these units fix. */
export interface AbelianField {
  readonly kind: 'abelian';
  readonly conductor: number;
  readonly fixing: readonly number[];
}

/** Coefficients from the constant term up. The factor degrees modulo `primes` show irreducibility. */
export interface PolynomialField {
  readonly kind: 'polynomial';
  readonly coefficients: readonly JsonInteger[];
  readonly primes: readonly number[];
}

/** A field over which an index is asked for, in the form that a certificate stores. */
export type Field =
  | { readonly kind: 'real' }
  | { readonly kind: 'complex' }
  | { readonly kind: 'p-adic'; readonly prime: number }
  | AbelianField
  | PolynomialField;
