// The operators, on every kind of value. Products are read left to right, and x^y is y⁻¹xy.
import type { Budget } from '../limits.js';
import { refuse } from '../refusal.js';
import { commonSize, invertMatrix, matrixOf, multiplyMatrices, scalarMatrix, type Matrix } from './matrices.js';
import { invertMoves, multiplyMoves, NO_MOVES } from './permutations.js';
import { addScalars, inverseOfScalar, multiplyScalars, residue } from './scalars.js';
import { describe, is, isScalar, itemsOf, list, mismatch, scalarOf, type Value } from './value.js';
import { invertWord, multiplyWords } from './words.js';

/** GAP writes a matrix as the list of its rows. */
export function asMatrix(value: Value | undefined, spend: Budget): Matrix {
  if (is(value, 'matrix')) return value;
  if (!is(value, 'list')) mismatch('a matrix', value);
  const rows = value.items.map(itemsOf);
  const odd = rows.findIndex((row) => row.length !== rows.length);
  if (odd >= 0) {
    const shape = `${rows.length} rows, and row ${odd + 1} has ${rows[odd].length} entries`;
    refuse(`a matrix must be square, but this has ${shape}`);
  }
  return matrixOf(rows.length, (i, j) => scalarOf(rows[i][j]), spend);
}

/** A tuple as Magma's commutator, and a list as a matrix. */
export function asOperand(value: Value, spend: Budget): Value {
  if (is(value, 'tuple')) return commutator(value.items, spend);
  return is(value, 'list') ? asMatrix(value, spend) : value;
}

function scale(value: Value, factor: Value, spend: Budget): Value {
  spend(5);
  if (is(value, 'list')) return list(value.items.map((item) => scale(item, factor, spend)));
  if (is(value, 'matrix')) {
    return matrixOf(value.rows.length, (i, j) => multiplyScalars(value.rows[i][j], scalarOf(factor), spend), spend);
  }
  if (isScalar(value)) return multiplyScalars(value, scalarOf(factor), spend);
  return factor === 1n ? asOperand(value, spend) : refuse(`${describe(value)} cannot be multiplied by a number`);
}

export function multiply(left: Value, right: Value, spend: Budget): Value {
  if (isScalar(right)) return scale(left, right, spend);
  if (isScalar(left)) return scale(right, left, spend);
  const [a, b] = [asOperand(left, spend), asOperand(right, spend)];
  if (is(a, 'permutation') && is(b, 'permutation')) return multiplyMoves(a, b, spend);
  if (is(a, 'word') && is(b, 'word')) return multiplyWords(a, b, spend);
  if (is(a, 'matrix') && is(b, 'matrix')) return multiplyMatrices(a, b, spend);
  return refuse(`${describe(a)} cannot be multiplied by ${describe(b)}`);
}

export function add(left: Value, right: Value, spend: Budget): Value {
  if (isScalar(left) && isScalar(right)) return addScalars(left, right, spend);
  if (!is(left, 'matrix', 'list') || !is(right, 'matrix', 'list')) {
    refuse(`${describe(right)} cannot be added to ${describe(left)}`);
  }
  const [a, b] = [asMatrix(left, spend), asMatrix(right, spend)];
  return matrixOf(commonSize(a, b), (i, j) => addScalars(a.rows[i][j], b.rows[i][j], spend), spend);
}

export function invert(value: Value, spend: Budget): Value {
  const x = asOperand(value, spend);
  if (isScalar(x)) return inverseOfScalar(x, spend) ?? refuse('this divides by zero');
  if (is(x, 'permutation')) return invertMoves(x, spend);
  if (is(x, 'word')) return invertWord(x, spend);
  return is(x, 'matrix') ? invertMatrix(x, spend) : refuse(`${describe(x)} has no inverse`);
}

export function identityLike(x: Value, spend: Budget): Value {
  if (isScalar(x)) return is(x, 'residue') ? residue(x.ring, 1) : 1n;
  if (is(x, 'permutation')) return NO_MOVES;
  if (is(x, 'word')) return { ...x, letters: [] };
  if (!is(x, 'matrix')) refuse(`${describe(x)} has no powers`);
  return scalarMatrix(x.rows.length, scalarOf(identityLike(x.rows[0][0], spend)), spend);
}

export function power(base: Value, exponent: Value, spend: Budget): Value {
  const x = asOperand(base, spend);
  if (typeof exponent !== 'bigint') {
    if (isScalar(exponent) || (isScalar(x) && x !== 1n)) mismatch('an integer as the exponent', exponent);
    return multiply(multiply(invert(exponent, spend), x, spend), exponent, spend);
  }
  if (exponent === 0n) return identityLike(x, spend);
  if (exponent < 0n) return power(invert(x, spend), -exponent, spend);
  let result = x;
  for (const bit of exponent.toString(2).slice(1)) {
    result = multiply(result, result, spend);
    if (bit === '1') result = multiply(result, x, spend);
  }
  return result;
}

/** x⁻¹y⁻¹xy, and for more than two entries [[x,y],z]. */
export function commutator(items: readonly Value[], spend: Budget): Value {
  if (items.length < 2) refuse('a commutator needs two entries');
  if (items.some((item) => isScalar(item) && item !== 1n)) {
    refuse('a cycle must consist of plain whole numbers, with no signs');
  }
  return items.reduce((x, y) => multiply(invert(multiply(y, x, spend), spend), multiply(x, y, spend), spend));
}
