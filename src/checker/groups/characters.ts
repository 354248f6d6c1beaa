// The proof that the rows of a table are the irreducible characters of its group: "Characters" in docs/certificate.md.
import { bigMod } from '../arithmetic/big-integers.js';
import type { Value } from '../arithmetic/cyclotomic.js';
import { inverseMod, multiplyMod, powerMod, residueOfOrder, unitGenerators } from '../arithmetic/integers.js';
import { spend } from '../limits.js';
import { memo } from '../memo.js';
import { reject } from '../rejection.js';
import { list, position, prime, record } from '../shape.js';
import type { Character, Table } from '../tables/table.js';
import type { Group } from './group.js';

function readPrime(json: unknown, { order, exponent, height }: Table): number {
  const ell = BigInt(prime(json, 'prime'));
  if ((ell - 1n) % exponent !== 0n) reject(`the prime ${ell} is not 1 modulo the exponent ${exponent}`);
  if (ell * ell <= 4n * order) reject(`the square of the prime ${ell} is not above 4|G|`);
  if (height >= ell || (ell - height) ** 2n <= order) reject(`a value is too large to be known modulo ${ell}`);
  return Number(ell);
}

/** A table modulo ℓ. Each value and each row is reduced when it is first needed. */
class Reduction {
  private readonly exponent: number;
  /** ζ^k, and the residue of a coefficient. */
  private readonly root: (k: number) => number;
  private readonly coefficient: (c: bigint) => number;
  private readonly values: (number | undefined)[] = [];
  private readonly rows: (number[] | undefined)[];
  private readonly inverseDegrees: number[];

  constructor({ exponent, characters }: Table, readonly ell: number) {
    this.exponent = Number(exponent);
    const zeta = residueOfOrder(this.exponent, ell);
    this.root = memo((k) => powerMod(zeta, k, ell));
    this.coefficient = (c) => (c === 1n ? 1 : c === -1n ? ell - 1 : Number(bigMod(c, BigInt(ell))));
    this.rows = new Array(characters.length);
    this.inverseDegrees = characters.map(({ degree }) => inverseMod(Number(degree), ell));
  }

  private value({ id, conductor, terms }: Value): number {
    return this.values[id] ?? (this.values[id] = this.sum(terms, this.exponent / conductor));
  }

  /** Σ c·ζ^(k·step) */
  private sum(terms: Value['terms'], step: number): number {
    const { ell } = this;
    let sum = 0;
    for (const [k, c] of terms) {
      const root = this.root(k * step);
      sum = (sum + multiplyMod(this.coefficient(c), root, ell)) % ell;
    }
    return sum;
  }

  row({ id, values }: Character): number[] {
    if (this.rows[id] !== undefined) return this.rows[id];
    const row = new Array<number>(values.length);
    for (let c = 0; c < values.length; c++) row[c] = this.value(values[c]);
    return (this.rows[id] = row);
  }

  /** ω_χ(r), where class r has this size. */
  eigenvalue({ id, values }: Character, r: number, size: number): number {
    return multiplyMod(multiplyMod(size, this.value(values[r]), this.ell), this.inverseDegrees[id], this.ell);
  }
}

/** What one product modulo ℓ costs. */
function costModulo(ell: number): number {
  return ell < 2 ** 26 ? 10 : 200;
}

/** Gaussian elimination modulo ℓ, in place. */
function areIndependent(rows: number[][], ell: number): boolean {
  return rows.every((row, i) => {
    const pivot = row.findIndex((entry) => entry !== 0);
    if (pivot === -1) return false;
    spend((rows.length - i) * row.length * costModulo(ell));
    const inverse = inverseMod(row[pivot], ell);
    for (const later of rows.slice(i + 1)) {
      const factor = multiplyMod(ell - later[pivot], inverse, ell);
      for (let j = pivot; j < row.length; j++) later[j] = (later[j] + multiplyMod(factor, row[j], ell)) % ell;
    }
    return true;
  });
}

/**
 * The left sides of some equations (r, j), one after another. The t-th has j = `columns[t]`, and its terms stop
 * before `ends[t]`. Each is a class in which x·g_j lies as x runs over class r, and how often it lies there.
 * So the counts of one equation add up to `size`, that of class r.
 */
interface Equations { size: number; columns: readonly number[]; ends: number[]; classes: number[]; counts: number[] }

function countEquations(group: Group, r: number, columns: readonly number[]): Equations {
  const { sizes, tally } = group.classes;
  const equations: Equations = { size: sizes[r], columns, ends: [], classes: [], counts: [] };
  const { ends, classes, counts } = equations;
  for (const j of columns) {
    // Of the pairs from classes r and j, |class j|·count have their product in a class. So the smaller class can run.
    const running = sizes[j] < sizes[r] ? j : r;
    group.classes.countProducts(running, running === r ? j : r, tally, classes);
    for (let i = counts.length; i < classes.length; i++) {
      counts.push(running === r ? tally[classes[i]] : (tally[classes[i]] * sizes[r]) / sizes[j]);
      tally[classes[i]] = 0;
    }
    ends.push(classes.length);
  }
  return equations;
}

/** Whether the equations hold, if no sum can reach 2^31. Such integers are much the fastest. */
function holdIn32Bits({ columns, ends, classes, counts }: Equations, values: number[], omega: number, ell: number) {
  const modulus = ell | 0;
  const factor = (ell - omega) | 0;
  for (let t = 0, i = 0; t < columns.length; t++) {
    let sum = Math.imul(factor, values[columns[t]]);
    for (const end = ends[t]; i < end; i++) sum = (sum + Math.imul(counts[i], values[classes[i]])) | 0;
    if (sum % modulus !== 0) return false;
  }
  return true;
}

/**
 * Verifies the equations for a row whose eigenvalue is ω. The sums are exact: the counts add up to less than 2^25,
 * so for ℓ < 2^26 no product needs reducing, and for a larger ℓ there are fewer than 2^12 terms below 2^40.
 */
function verifyEquations(equations: Equations, chi: Character, omega: number, reduction: Reduction): void {
  const { columns, ends, classes, counts } = equations;
  const { ell } = reduction;
  const values = reduction.row(chi);
  spend((columns.length + classes.length) * costModulo(ell));
  if (ell * (ell + equations.size) < 2 ** 31 && holdIn32Bits(equations, values, omega, ell)) return;
  const isSmall = ell < 2 ** 26;
  for (let t = 0, i = 0; t < columns.length; t++) {
    let sum = isSmall ? (ell - omega) * values[columns[t]] : multiplyMod(ell - omega, values[columns[t]], ell);
    for (const end = ends[t]; i < end; i++) {
      sum += isSmall ? counts[i] * values[classes[i]] : multiplyMod(counts[i], values[classes[i]], ell);
    }
    if (sum % ell !== 0) reject(`row ${chi.id + 1} is not a character of the group`);
  }
}

/** |G|·⟨χ, ψ⟩ modulo ℓ. Given `verifyGaloisAction`, ψ(C⁻¹) is the complex conjugate of ψ(C). */
function pairing({ classes: { sizes } }: Group, chi: Character, psi: Character, reduction: Reduction): number {
  const { ell } = reduction;
  const row = reduction.row(chi);
  const inverse = reduction.row(psi.conjugate(psi.conductor - 1));
  spend(2 * row.length * costModulo(ell));
  let sum = 0;
  for (let c = 0; c < row.length; c++) {
    // It is exact for the same reasons as the sums of `verifyEquations`. For ℓ < 2^13 a product is below 2^26.
    const product = ell < 2 ** 13 ? row[c] * inverse[c] : multiplyMod(row[c], inverse[c], ell);
    sum += ell < 2 ** 26 ? sizes[c] * product : multiplyMod(sizes[c], product, ell);
  }
  return sum % ell;
}

/** Conjugate rows have the same norm. */
function verifyNorms(group: Group, reduction: Reduction): void {
  const order = group.chain.order % reduction.ell;
  const chi = group.table.leaders.find((chi) => pairing(group, chi, chi, reduction) !== order);
  if (chi) reject(`row ${chi.id + 1} does not have norm 1`);
}

type Part = readonly Character[];

/**
 * A part that is a Galois class of two rows needs no equations if they are orthogonal. That often spares the largest
 * classes. It spans the same space as two irreducible characters, and the power map that exchanges the rows exchanges
 * those. So the rows are s·ψ + t·ψ′ and t·ψ + s·ψ′, and their inner product 2st is 0 only if s or t is.
 */
function isOrthogonalPair(group: Group, part: Part, reduction: Reduction): boolean {
  const [chi, psi] = part;
  return part.length === 2 && chi.family.length === 2 && chi.family === psi.family
    && pairing(group, chi, psi, reduction) === 0;
}

/** Refines the partition of the rows by one entry of `splits`. Parts of one row are finished, and are left out. */
function split(group: Group, parts: Part[], json: unknown, reduction: Reduction): Part[] {
  const { classes } = group.table;
  const entry = record(json, 'a split', ['class'], ['columns']);
  const r = position(entry.class, 'the class of a split', classes.length);
  const columns = entry.columns === undefined
    ? undefined
    : list(entry.columns, 'columns').map((j) => position(j, 'a column', classes.length));
  spend(classes.length * (300 + 10 * (columns?.length ?? 0)));
  if (columns !== undefined && columns.length > classes.length) reject('a split has more columns than the table');
  const size = group.classes.sizes[r];
  const areIndependentOn = (some: number[], part: Part): boolean =>
    areIndependent(part.map((chi) => reduction.row(chi)).map((row) => some.map((j) => row[j])), reduction.ell);
  // For a central class and all columns, the equations of one row imply those of its conjugates.
  const passed = size === 1 && columns === undefined ? new Set<Part>() : undefined;
  let equations: Equations | undefined;
  const refined: Part[] = [];
  for (const part of parts) {
    const pieces = new Map<number, Character[]>();
    for (const chi of part) {
      const omega = reduction.eigenvalue(chi, r, size);
      const piece = pieces.get(omega);
      if (piece === undefined) pieces.set(omega, [chi]);
      else piece.push(chi);
    }
    if (pieces.size === 1 || (columns && !areIndependentOn(columns, part))) {
      refined.push(part);
      continue;
    }
    if (isOrthogonalPair(group, part, reduction)) continue;
    pieces.forEach((piece, omega) => {
      equations ??= countEquations(group, r, columns ? [...new Set(columns)] : classes);
      for (const chi of piece) {
        if (passed?.has(chi.family)) continue;
        verifyEquations(equations, chi, omega, reduction);
        passed?.add(chi.family);
      }
      if (piece.length > 1) refined.push(piece);
    });
  }
  return refined;
}

/** This carries agreement modulo one prime over ℓ to all the others. */
function verifyGaloisAction(group: Group): void {
  const { table } = group;
  group.representatives.forEach((x, c) => {
    for (const a of unitGenerators(table.orders[c])) {
      if (group.classes.classOf(group.power(x, a)) !== table.conjugateClass(c, a)) {
        reject(`the conjugate of column ${c + 1} by ${a} is not the column of that power`);
      }
    }
  });
}

export function verifyCharacters(group: Group, statedPrime: unknown, splits: unknown[]): void {
  const { table } = group;
  const reduction = new Reduction(table, readPrime(statedPrime, table));
  verifyGaloisAction(group);
  verifyNorms(group, reduction);
  const parts = splits.reduce((parts: Part[], json) => split(group, parts, json, reduction), [table.characters]);
  const unsplit = parts.find((part) => part.length > 1);
  if (unsplit) reject(`the splits do not separate rows ${unsplit[0].id + 1} and ${unsplit[1].id + 1}`);
}
