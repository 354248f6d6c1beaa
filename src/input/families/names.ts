// The short names of the families. Letter case, white space and underscores do not count.
import { refuse } from '../refusal.js';
import { coxeter, dihedralCoxeter } from './coxeter.js';
import type { Family } from './family.js';
import { cyclic, dihedral, quaternion, turull, yamada } from './metacyclic.js';
import { alternating, symmetric } from './symmetric.js';

function size(digits: string): number {
  return digits.length > 15 ? refuse('this number is too large') : Number(digits);
}

const NAMES: readonly [RegExp, (...parts: string[]) => Family][] = [
  [/^c(\d+)$/, (n) => cyclic(size(n))],
  [/^s(\d+)$/, (n) => symmetric(size(n))],
  [/^a(\d+)$/, (n) => alternating(size(n))],
  [/^d(\d+)$/, (n) => dihedral(size(n))],
  [/^q(\d+)$/, (n) => quaternion(size(n))],
  [/^(h[34]|f4|e[67])$/, (type) => coxeter(type[0], size(type[1]))],
  [/^w\(([a-z])(\d+)\)$/, (letter, rank) => coxeter(letter, size(rank))],
  [/^w\(i2\((\d+)\)\)$/, (bond) => dihedralCoxeter(size(bond))],
  [/^turull\((\d+)(?:,(\d+))?\)$/, (n, p) => turull(size(n), p === undefined ? p : size(p))],
  [/^yamada\((\d+),(\d+)\)$/, (p, d) => yamada(size(p), size(d))],
];

export function familyNamed(name: string): Family | undefined {
  const key = name.toLowerCase().replace(/[\s_]/g, '');
  for (const [pattern, make] of NAMES) {
    const match = pattern.exec(key);
    if (match !== null) return make(...match.slice(1));
  }
  return undefined;
}
