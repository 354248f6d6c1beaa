// Galois groups of cyclotomic fields over Q and Q_p. They are given by generators and never listed,
// and a degree is the length of an orbit (Unger, §7.1).
import { chineseRemainder, isPrime, multiplicativeOrder, multiplyMod, pPart, powerMod, primeDivisors } from './integers.js';

export interface Syllable {
  readonly generator: Automorphism;
  readonly exponent: number;
}

/** An automorphism of all roots of unity at once: it raises ζ_n to the power `unit(n)`. */
export class Automorphism {
  private readonly units = new Map<number, number>();
  private readonly words = new Map<number, readonly Syllable[]>();

  /** It is the power `onPPart` on roots of p-power order, and the power `onRest` on those of order prime to p. */
  constructor(
    private readonly p: number,
    private readonly onPPart: number,
    private readonly onRest: number,
  ) {}

  unit(n: number): number {
    let unit = this.units.get(n);
    if (unit === undefined) {
      const part = pPart(n, this.p);
      this.units.set(n, (unit = chineseRemainder(this.onPPart, part, this.onRest, n / part)));
    }
    return unit;
  }

  /** Powers of members of `globalGaloisGroup` whose product does the same to ζ_n. */
  word(n: number): readonly Syllable[] {
    let word = this.words.get(n);
    if (word === undefined) this.words.set(n, (word = primeDivisors(n).flatMap((p) => this.logarithm(p, pPart(n, p)))));
    return word;
  }

  private logarithm(p: number, part: number): Syllable[] {
    const inertia = localGaloisGroup(p).slice(1);
    const isNegated = p === 2 && this.unit(part) % 4 === 3;
    const [generator, target] = [inertia.at(-1)!, isNegated ? part - this.unit(part) : this.unit(part)];
    let exponent = 0;
    for (let power = 1; power !== target; exponent++) power = multiplyMod(power, generator.unit(part), part);
    return isNegated ? [{ generator: inertia[0], exponent: 1 }, { generator, exponent }] : [{ generator, exponent }];
  }
}

export const COMPLEX_CONJUGATION = new Automorphism(2, -1, -1);

/** The least primitive root modulo p² is one modulo every power of the odd prime p. */
function primitiveRoot(p: number): number {
  let root = 2;
  while (root % p === 0 || multiplicativeOrder(root, p) !== p - 1 || powerMod(root, p - 1, p * p) === 1) root++;
  return root;
}

const localGroups = new Map<number, readonly Automorphism[]>();

/** Generators of the Galois group over Q_p: a Frobenius element, then the inertia group. */
export function localGaloisGroup(p: number): readonly Automorphism[] {
  let generators = localGroups.get(p);
  if (generators === undefined) {
    if (!isPrime(p)) throw new RangeError(`${p} is not prime`);
    const inertia = (p === 2 ? [-1, 5] : [primitiveRoot(p)]).map((unit) => new Automorphism(p, unit, 1));
    localGroups.set(p, (generators = [new Automorphism(p, 1, p), ...inertia]));
  }
  return generators;
}

/** Generators of the Galois group over Q of the roots of unity whose orders involve only these primes. */
export function globalGaloisGroup(primes: readonly number[]): Automorphism[] {
  return primes.flatMap((p) => localGaloisGroup(p).slice(1));
}

/** Something with finitely many Galois conjugates, which are numbered: a character, a value, a root of unity. */
export interface Conjugable {
  readonly start: number;
  move(conjugate: number, automorphism: Automorphism): number;
}

export function rootOfUnity(n: number): Conjugable {
  return { start: 1 % n, move: (exponent, automorphism) => multiplyMod(exponent, automorphism.unit(n), n) };
}

/** The degree of the field that the things generate, over the fixed field of the group. */
export function fieldDegree(group: readonly Automorphism[], things: readonly Conjugable[]): number {
  const moving = things.filter((thing) => group.some((move) => thing.move(thing.start, move) !== thing.start));
  const width = moving.length;
  if (width === 0) return 1;
  // The orbit is one tuple after another. The group is abelian, so the orbit of the earlier generators is a block.
  const orbit: number[] = [];
  for (const { start } of moving) orbit.push(start);
  for (const automorphism of group) {
    for (let at = 0, block = orbit.length; ; at++) {
      orbit.push(moving[at % width].move(orbit[at], automorphism));
      if (at % block === width - 1 && isLastAmong(orbit, width, block)) break;
    }
    orbit.length -= width;
  }
  return orbit.length / width;
}

/** Whether the last tuple is among those in the first `end` entries. */
function isLastAmong(tuples: readonly number[], width: number, end: number): boolean {
  const last = tuples.length - width;
  for (let at = 0; at < end; at += width) {
    let i = 0;
    while (i < width && tuples[at + i] === tuples[last + i]) i++;
    if (i === width) return true;
  }
  return false;
}

/** [F(base, adjoined) : F(base)], where F is the fixed field of the group. */
export function relativeDegree(
  group: readonly Automorphism[],
  base: readonly Conjugable[],
  adjoined: readonly Conjugable[],
): number {
  return fieldDegree(group, [...base, ...adjoined]) / fieldDegree(group, base);
}
