// A group of the right order whose generators satisfy a presentation of the named group is that group.
import { gcd, isPrime, unitOrder } from '../arithmetic/integers.js';
import { type Element, IDENTITY } from '../groups/chain.js';
import type { Group } from '../groups/group.js';
import { movedPoints } from '../groups/permutations.js';
import { MAX_GROUP_ORDER } from '../limits.js';
import { quote, reject } from '../rejection.js';

/** `holds` is asked only of a group with this order. An order past the limit need not be exact: no group has it. */
interface Named { order: number; holds(G: Group): boolean }

function factorial(n: number): number {
  return n > 18 ? Infinity : n < 2 ? 1 : n * factorial(n - 1);
}

function onPoints(n: number, order: number): Named {
  return { order, holds: (G) => movedPoints(G.written).length <= n };
}

function twoGenerators(order: number, relations: (G: Group, a: Element, b: Element) => boolean): Named {
  return { order, holds: (G) => G.generators.length === 2 && relations(G, G.generators[0], G.generators[1]) };
}

function dihedral(n: number): Named | undefined {
  if (n % 2 !== 0) return undefined;
  return twoGenerators(n, (G, a, b) =>
    G.power(a, n / 2) === IDENTITY && G.power(b, 2) === IDENTITY && G.product(a, b, a, b) === IDENTITY);
}

function quaternion(n: number): Named | undefined {
  if (n % 4 !== 0) return undefined;
  return twoGenerators(n, (G, a, b) =>
    G.power(a, n / 2) === IDENTITY && G.power(b, 2) === G.power(a, n / 4) && G.product(a, b, a) === b);
}

/** C_p extended by a cyclic group of order m that acts with order n. */
function metacyclic(p: number, m: number, n: number): Named | undefined {
  if (!isPrime(p)) return undefined;
  return twoGenerators(p * m, (G, x, y) => {
    if (G.orderOf(x) !== p || G.power(y, m) !== IDENTITY) return false;
    const r = G.logarithms(x).get(G.product(G.power(y, -1), x, y));
    return r !== undefined && unitOrder(r, p) === n;
  });
}

function turullPrime(n: number): number {
  let p = n + 1;
  while (!isPrime(p) || gcd(n, (p - 1) / n) !== 1) p += n;
  return p;
}

/** Campbell and Robertson, Bull. London Math. Soc. 12 (1980), 17–20. */
function specialLinear(q: number): Named | undefined {
  if (q === 2 || !isPrime(q)) return undefined;
  return twoGenerators(q > MAX_GROUP_ORDER ? Infinity : q * (q * q - 1), (G, x, y) => {
    const w = G.product(x, G.power(y, 4), x, G.power(y, (q + 1) / 2));
    return G.power(x, 2) === G.power(G.product(x, y), 3)
      && G.product(w, w, G.power(y, q), G.power(x, 2 * Math.floor(q / 3))) === IDENTITY;
  });
}

/** The nodes count from 1. `bond` gives m(i,j) for i < j where that differs from a path with bonds 3. */
function coxeter(rank: number, order: number, bonds: Record<string, number> = {}): Named {
  const m = (i: number, j: number): number => bonds[`${i},${j}`] ?? [1, 3][j - i] ?? 2;
  return {
    order,
    holds: (G) => G.generators.length === rank && G.generators.every((s, i) =>
      G.generators.every((t, j) => j < i || G.power(G.product(s, t), m(i + 1, j + 1)) === IDENTITY)),
  };
}

const E_BONDS = { '1,2': 2, '2,3': 2, '1,3': 3, '2,4': 3 };

/** Each pattern is matched against the whole name, in capitals, with # for a number from 1 up. */
const NAMES: [string, (a: number, b: number) => Named | undefined][] = [
  ['C# CYCLICGROUP(#)', (n) => ({ order: n, holds: (G) => G.table.orders.includes(n) })],
  ['S# SYMMETRICGROUP(#)', (n) => onPoints(n, factorial(n))],
  ['A# ALTERNATINGGROUP(#)', (n) => onPoints(n, n < 2 ? 1 : factorial(n) / 2)],
  ['D#', dihedral],
  ['Q# QUATERNIONGROUP(#)', quaternion],
  ['TURULL(#)', (n) => metacyclic(turullPrime(n), n * n, n)],
  ['TURULL(#,#)', (n, p) => metacyclic(p, n * n, n)],
  ['YAMADA(#,#)', (p, d) => metacyclic(p, d * (p - 1), p - 1)],
  ['SL(2,#)', specialLinear],
  ['W(A#)', (n) => coxeter(n, factorial(n + 1))],
  ['W(B#) W(C#)', (n) => (n < 2 ? undefined : coxeter(n, 2 ** n * factorial(n), { [`${n - 1},${n}`]: 4 }))],
  ['W(D#)', (n) => (n < 4
    ? undefined
    : coxeter(n, 2 ** (n - 1) * factorial(n), { [`${n - 1},${n}`]: 2, [`${n - 2},${n}`]: 3 }))],
  ['E6 W(E6)', () => coxeter(6, 51840, E_BONDS)],
  ['E7 W(E7)', () => coxeter(7, 2903040, E_BONDS)],
  ['F4 W(F4)', () => coxeter(4, 1152, { '2,3': 4 })],
  ['W(G2)', () => coxeter(2, 12, { '1,2': 6 })],
  ['W(I2(#))', (k) => coxeter(2, 2 * k, { '1,2': k })],
  ['H3 W(H3)', () => coxeter(3, 120, { '1,2': 5 })],
  ['H4 W(H4)', () => coxeter(4, 14400, { '1,2': 5 })],
];

function readName(name: string): Named | undefined {
  for (const [patterns, make] of NAMES) {
    for (const pattern of patterns.split(' ')) {
      if (pattern[0] !== name[0]) continue;
      const match = new RegExp(`^${pattern.replace(/[()]/g, '\\$&').replaceAll('#', '([1-9]\\d{0,7})')}$`).exec(name);
      if (match !== null) return make(Number(match[1]), Number(match[2]));
    }
  }
  return undefined;
}

export function matchesName(typed: string, G: Group): boolean {
  const named = readName(typed.replace(/\s/g, '').toUpperCase());
  if (named === undefined) return false;
  if (named.order !== G.chain.order) reject(`the group does not have the order of ${quote(typed)}`);
  if (!named.holds(G)) reject(`the generators do not show that the group is ${quote(typed)}`);
  return true;
}
