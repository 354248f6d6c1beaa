import { MAX_CONDUCTOR } from '../arithmetic/cyclotomic-notation.js';
import { mod, primeDivisors } from '../arithmetic/integers.js';
import { fixedField, unitsModulo } from './abelian.js';
import type { AbelianField } from './field.js';

/** Jacobi's symbol, for odd n > 0. */
export function jacobi(a: number, n: number): number {
  let sign = 1;
  for (a = mod(a, n); a !== 0; [a, n] = [n % a, a]) {
    for (; a % 2 === 0; a /= 2) if (n % 8 === 3 || n % 8 === 5) sign = -sign;
    if (a % 4 === 3 && n % 4 === 3) sign = -sign;
  }
  return n === 1 ? sign : 0;
}

/** The conductor of Q(√d), for square-free d. */
export function quadraticConductor(d: number): number {
  return Math.abs(mod(d, 4) === 1 ? d : 4 * d);
}

/** Whether ζ ↦ ζ^unit fixes √d, for square-free d and a positive unit modulo its conductor. */
export function fixesSquareRoot(d: number, unit: number): boolean {
  return (mod(d, 4) === 1 ? jacobi(unit, Math.abs(d)) : jacobi(d, unit)) === 1;
}

/** Q(√d), for square-free d. */
export function quadraticField(d: number): AbelianField {
  const n = quadraticConductor(d);
  return fixedField(n, unitsModulo(n).filter((unit) => fixesSquareRoot(d, unit)));
}

/** The square-free d ≠ 1 with √d in the field, the least in size first. */
export function squareRootsIn({ conductor, fixing }: AbelianField): number[] {
  return primeDivisors(conductor)
    .reduce((products, p) => [...products, ...products.map((d) => d * p)], [1, -1])
    .filter((d) => d !== 1 && conductor % quadraticConductor(d) === 0)
    .filter((d) => fixing.every((unit) => fixesSquareRoot(d, unit)))
    .sort((a, b) => Math.abs(a) - Math.abs(b) || b - a);
}

function floorSquareRoot(n: bigint): bigint {
  let root = n;
  for (let next = (n + 1n) / 2n; next < root; next = (root + n / root) / 2n) root = next;
  return root;
}

/** n ≠ 0 as d·root² with d square-free, unless the conductor of Q(√d) is past the limit. */
export function splitSquare(n: bigint): { d: number; root: bigint } | undefined {
  let [d, root, rest] = n < 0n ? [-1, 1n, -n] : [1, 1n, n];
  for (let p = 2n; floorSquareRoot(rest) ** 2n !== rest; p++) {
    while (p <= MAX_CONDUCTOR && rest % p !== 0n) p = p * p > rest ? rest : p + 1n;
    if (p > MAX_CONDUCTOR) return undefined;
    for (; rest % (p * p) === 0n; rest /= p * p) root *= p;
    if (rest % p === 0n) [d, rest] = [d * Number(p), rest / p];
    if (Math.abs(d) > MAX_CONDUCTOR) return undefined;
  }
  return quadraticConductor(d) > MAX_CONDUCTOR ? undefined : { d, root: root * floorSquareRoot(rest) };
}
