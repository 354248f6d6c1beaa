// Integers that fit a `number`. Unless a function says otherwise, a modulus is at most 10^6, so products are exact.
import { remembering, spend } from '../limits.js';

export function gcd(a: number, b: number): number {
  return b === 0 ? a : gcd(b, a % b);
}

export function lcm(a: number, b: number): number {
  return (a / gcd(a, b)) * b;
}

/** The least residue that is not negative. */
export function mod(a: number, n: number): number {
  return a > 0 && a < n ? a : ((a % n) + n) % n;
}

export function range(length: number): number[] {
  const numbers = [];
  for (let i = 0; i < length; i++) numbers.push(i);
  return numbers;
}

/** The primes that divide n ≥ 1, in increasing order. */
export function primesOf(n: number): number[] {
  const primes = [];
  let p = 2;
  for (; p * p <= n; p++) {
    if (n % p === 0) primes.push(p);
    while (n % p === 0) n /= p;
  }
  spend(10 * p);
  return n > 1 ? [...primes, n] : primes;
}

export function isPrime(n: number): boolean {
  return primesOf(n)[0] === n;
}

/** n_p, for n ≥ 1. */
export function part(n: number, p: number): number {
  return n % p === 0 ? p * part(n / p, p) : 1;
}

/** The product of two residues, for a modulus of any safe size. */
export function multiplyMod(a: number, b: number, n: number): number {
  if (n >= 2 ** 26) return Number((BigInt(a) * BigInt(b)) % BigInt(n));
  // `| 0` changes no value here. It has the engine hold them as integers, and `%` on those is far faster.
  const product = a * b;
  return (product === (product | 0) ? (product | 0) % (n | 0) : product % n) | 0;
}

/** a^e for a residue a and e ≥ 0, for a modulus of any safe size. */
export function powerMod(a: number, e: number, n: number): number {
  if (e === 0) return 1 % n;
  const root = powerMod(multiplyMod(a, a, n), Math.floor(e / 2), n);
  return e % 2 === 1 ? multiplyMod(root, a, n) : root;
}

/** The inverse of a unit, by Euclid's algorithm, for a modulus of any safe size. */
export function inverseMod(a: number, n: number): number {
  let r = n, nextR = a % n, s = 0, nextS = 1;
  while (nextR !== 0) {
    const rest = r % nextR;
    const coefficient = s - ((r - rest) / nextR) * nextS;
    r = nextR;
    nextR = rest;
    s = nextS;
    nextS = coefficient;
  }
  return mod(s, n);
}

/** The residue modulo n that is a modulo n_p, and b ≥ 0 modulo n_p′. */
export function glue(n: number, p: number, a: number, b: number): number {
  const pPart = part(n, p);
  const rest = n / pPart;
  const start = b % rest;
  // `| 0` changes no residue. It has the engine hold this one as an integer, and `%` on those is far faster.
  return (start + rest * mod((a - start) * inverseMod(rest, pPart), pPart)) | 0;
}

/** The group that some units generate modulo n. */
export function unitSpan(units: readonly number[], n: number): Set<number> {
  const span = new Set([1 % n]);
  for (const a of span) {
    spend(100 * units.length);
    for (const unit of units) span.add((a * (unit % n)) % n);
  }
  return span;
}

export function unitOrder(a: number, n: number): number {
  return unitSpan([a], n).size;
}

/** A residue of order e modulo a prime ℓ ≡ 1 modulo e. */
export function residueOfOrder(e: number, ell: number): number {
  const primes = primesOf(e);
  for (let a = 1; ; a++) {
    const root = powerMod(a, (ell - 1) / e, ell);
    if (primes.every((p) => powerMod(root, e / p, ell) !== 1)) return root;
  }
}

const rememberRoot = remembering<number>();

/** Integers that generate the units modulo every power of the prime p. */
export function primePowerGenerators(p: number): number[] {
  return p === 2 ? [3, 5] : [rememberRoot(p, () => residueOfOrder(p - 1, p)), 1 + p];
}

const rememberUnits = remembering<readonly number[]>();

/** Generators of the units modulo n. */
export function unitGenerators(n: number): readonly number[] {
  return rememberUnits(n, () =>
    primesOf(n).flatMap((p) => primePowerGenerators(p).map((a) => glue(n, p, a, 1))).filter((a) => a !== 1));
}
