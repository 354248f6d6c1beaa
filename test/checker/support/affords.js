// What a certificate's matrices afford, with no use of the checker: modulo a large prime, on all elements of the group.
import { image, multiply, parse, remember } from './groups.js';

const gcd = (a, b) => (b === 0 ? a : gcd(b, a % b));
const lcm = (a, b) => (a / gcd(a, b)) * b;
const unitsModulo = (n) => Array.from({ length: n }, (_, i) => i + 1).filter((a) => gcd(a, n) === 1);

/** The least n such that each root of unity that is written somewhere in this JSON is an n-th root. */
const rootsIn = (json) => [...JSON.stringify(json).matchAll(/E\((\d+)\)/g)].map(([, n]) => Number(n)).reduce(lcm, 1);

function primesOf(n) {
  for (let p = 2; p * p <= n; p++) if (n % p === 0) return [p, ...primesOf(n / p)];
  return n > 1 ? [n] : [];
}

/** The integers modulo a prime p above 2^32 that has an n-th root of unity. */
const residues = (n) => remember(`residues ${n}`, () => {
  let prime = n * Math.ceil(2 ** 32 / n) + 1;
  while (primesOf(prime).length > 1) prime += n;
  const p = BigInt(prime);
  const power = (a, e) => (e === 0n ? 1n : (power((a * a) % p, e / 2n) * (e % 2n ? a : 1n)) % p);
  let zeta = 0n;
  for (let a = 2n; zeta === 0n || primesOf(n).some((q) => power(zeta, BigInt(n / q)) === 1n); a++) {
    zeta = power(a, (p - 1n) / BigInt(n));
  }
  /** The conjugate by a of an entry. */
  const reduce = (entry, a = 1) => {
    if (Array.isArray(entry)) return (reduce(entry[0], a) * power(BigInt(entry[1]) % p, p - 2n)) % p;
    return entry.match(/[+-]?[^+-]+/g).reduce((sum, term) => {
      const [, sign, c = 1, m = 1, k = 1] = /^([+-]?)(\d+)?\*?(?:E\((\d+)\)(?:\^(\d+))?)?$/.exec(term);
      return (sum + (sign === '-' ? p - 1n : 1n) * BigInt(c) * power(zeta, BigInt(n / m) * BigInt(k) * BigInt(a))) % p;
    }, 0n);
  };
  return { p, reduce };
});

/** The matrix of each element, by its base images. It is undefined unless every edge of the Cayley graph agrees. */
function homomorphism({ generators, base }, matrices, degree, p) {
  const times = (A, B) => A.map((row) => row.map((_, j) => row.reduce((sum, a, k) => sum + a * B[k][j], 0n) % p));
  const identity = Array.from({ length: degree }, (_, i) => new Array(degree).fill(0n).with(i, 1n));
  const permutations = generators.map(parse);
  const elements = new Map([[String(base), { g: [0], M: identity }]]);
  for (const { g, M } of elements.values()) {
    for (const [i, s] of permutations.entries()) {
      const next = { g: multiply(g, s), M: times(M, matrices[i]) };
      const key = String(base.map((point) => image(next.g, point)));
      if (!elements.has(key)) elements.set(key, next);
      if (String(elements.get(key).M) !== String(next.M)) return undefined;
    }
  }
  return (images) => elements.get(String(images)).M;
}

/** The degree over Q of a field that holds the matrices, if they afford their character over it. Otherwise undefined. */
export function degreeOfRealisation({ subjects: [{ group, table }], representation: { character, field, matrices } }) {
  const { p, reduce } = residues(rootsIn([table.values, matrices]));
  const valuesOf = (row, a) => (Array.isArray(row)
    ? row.map((at) => reduce(table.values[at], a))
    : valuesOf(table.characters[row.conjugate], a * row.by));
  const chi = valuesOf(table.characters[character], 1);
  const degree = Number(chi[0]);
  const isSquare = (M) => M.length === degree && M.every((row) => row.length === degree);
  if (matrices.length !== group.generators.length || !matrices.every(isSquare)) return undefined;

  const rho = homomorphism(group, matrices.map((M) => M.map((row) => row.map((entry) => reduce(entry)))), degree, p);
  const trace = (x) => rho(x).reduce((sum, row, i) => sum + row[i], 0n) % p;
  if (rho === undefined || String(group.representatives.map(trace)) !== String(chi)) return undefined;

  const { conductor } = field;
  const fixing = new Set([1 % conductor]);
  for (const a of fixing) for (const b of field.fixing) fixing.add((a * (conductor + (b % conductor))) % conductor);
  const automorphisms = unitsModulo(lcm(conductor, rootsIn(matrices))).filter((a) => fixing.has(a % conductor));
  const isInField = (entry) => automorphisms.every((a) => reduce(entry, a) === reduce(entry));
  return matrices.flat(2).every(isInField) ? unitsModulo(conductor).length / fixing.size : undefined;
}
