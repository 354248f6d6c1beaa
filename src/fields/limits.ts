/** Of a polynomial that is not cyclotomic. */
export const MAX_DEGREE = 64;

// The limits of the certificate format.
export const MAX_MODEL_DEGREE = 512;
export const MAX_MODEL_DIGITS = 2000;
export const MAX_P_ADIC_PRIME = 2 ** 40 - 1;
export const MAX_HINT_PRIME = 2 ** 26 - 1;
