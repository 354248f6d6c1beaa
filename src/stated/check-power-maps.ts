// The power maps of a stated table, tested against its characters.
import { Cyclotomic } from '../arithmetic/cyclotomic.js';
import { COMPLEX_CONJUGATION } from '../arithmetic/galois.js';
import { inverseMod, multiplyMod, pPart } from '../arithmetic/integers.js';
import { classPowers, squareClass } from '../characters/powers.js';
import type { CharacterTable } from '../characters/table.js';
import { integralProduct } from './check-characters.js';
import { brief, refuse } from './refusal.js';

/** The value with each root of unity replaced by its p′-part, which is the same modulo every prime over p. */
function regularPart(value: Cyclotomic, p: number): Cyclotomic {
  const part = pPart(value.conductor, p);
  const n = value.conductor / part;
  const inverse = inverseMod(part, n);
  return Cyclotomic.sum(n, value.exponents.map((e, i) => [multiplyMod(e % n, inverse, n), value.coefficients[i]]));
}

/** On classes of order prime to p, the Galois action alone gives the p-th powers. */
export function checkCoprimePowers(table: CharacterTable, p: number, map: ArrayLike<number>): void {
  table.orders.forEach((n, c) => {
    if (n % p === 0 || table.rows.every((_, i) => table.value(i, c).galois(p).equals(table.value(i, map[c])))) return;
    refuse(`the ${p}-power map sends class ${c + 1} to class ${map[c] + 1}, which disagrees with the Galois action: ` +
      `its column is not that of class ${c + 1} with each root of unity raised to the power ${p}`);
  });
}

function checkCongruence(table: CharacterTable, p: number, map: ArrayLike<number>): void {
  const passed = new Set<number>();
  table.rows.forEach((row, i) => row.forEach((position, c) => {
    const pair = position * table.values.length + row[map[c]];
    if (table.orders[c] % p !== 0 || passed.has(pair)) return;
    const [value, image] = [table.value(i, c), table.value(i, map[c])];
    // Modulo p, the p-th power of a sum is the sum of the p-th powers.
    if (regularPart(value, p).galois(p).minus(regularPart(image, p)).dividedBy(BigInt(p)) === undefined) {
      refuse(`the ${p}-power map sends class ${c + 1} to class ${map[c] + 1}, which breaks the congruence ` +
        `χ(x^${p}) ≡ χ(x)^${p} modulo ${p} in row ${i + 1}, where the values are ${brief(value)} and ${brief(image)}`);
    }
    passed.add(pair);
  }));
}

/** However an exponent is factorised, the power must be in the same class. */
function checkCommuting(table: CharacterTable, p: number, map: ArrayLike<number>): void {
  for (const [c] of table.galois.rationalClasses) {
    const powers = classPowers(table, c);
    const t = powers.findIndex((power, t) => map[power] !== powers[(t * p) % powers.length]);
    if (t < 0) continue;
    refuse(`the ${p}-power map sends class ${powers[t] + 1} to class ${map[powers[t]] + 1}, which disagrees with the ` +
      `Galois action and the other power maps: from the powers of class ${c + 1}, it should be class ` +
      `${powers[(t * p) % powers.length] + 1}`);
  }
}

function checkIndicators(table: CharacterTable): void {
  for (const { members: [i] } of table.galois.classes) {
    const isReal = table.galois.character(i).move(i, COMPLEX_CONJUGATION) === i;
    const indicator = integralProduct(table, (c) => table.value(i, squareClass(table, c)), () => Cyclotomic.ONE);
    if (isReal ? indicator === 1n || indicator === -1n : indicator === 0n) continue;
    refuse(`the 2-power map is wrong: the Frobenius–Schur indicator of row ${i + 1} is ` +
      `${indicator ?? 'not an integer'}, but that row is ` +
      (isReal ? 'real, so it must be ±1' : 'not real, so it must be 0'));
  }
}

/** The classes and the characters have been checked. */
export function checkPowerMaps(table: CharacterTable): void {
  for (const check of [checkCoprimePowers, checkCongruence, checkCommuting]) {
    for (const [p, map] of table.powerMaps) check(table, p, map);
  }
  checkIndicators(table);
}
