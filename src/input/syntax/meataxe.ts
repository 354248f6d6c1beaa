// The MeatAxe's text format, as the ATLAS, GAP's AtlasRep and the C MeatAxe write it. The header says how much follows.
import type { Budget } from '../limits.js';
import { at, quote, refuse } from '../refusal.js';
import { finiteField } from '../values/finite-rings.js';
import { matrixOf, type Matrix } from '../values/matrices.js';
import { movesOfImages, type Moves } from '../values/permutations.js';
import { elementIn, residue } from '../values/scalars.js';

const NUMBERED = /(\d+)[ \t]+(\d+)[ \t]+(\d+)[ \t]+(\d+)[ \t]*$/;
const WORDED = /(matrix|permutation|integer[ -]matrix)((?:[ \t]+[a-z]+ ?= ?\d+)+)[ \t]*$/;
const HEADER = new RegExp(`${NUMBERED.source}|${WORDED.source}`, 'my');

/** Modes 1 to 6 are matrices, 12 is permutations, and 0 stands for the header `integer matrix`. */
interface Header {
  readonly mode: number;
  readonly field: number;
  readonly rows: number;
  readonly columns: number;
}

function headerOf([, mode, field, rows, columns, kind, options]: RegExpExecArray): Header {
  if (kind === undefined) {
    return { mode: Number(mode), field: Number(field), rows: Number(rows), columns: Number(columns) };
  }
  const option = (names: string): number =>
    Number(new RegExp(`\\b(?:${names}) ?= ?(\\d+)`).exec(options)?.[1]
      ?? refuse(`the header lacks ${names.split('|')[0]}=…`));
  if (kind === 'permutation') return { mode: 12, field: 1, rows: option('degree|deg'), columns: 1 };
  const size = kind === 'matrix' ? option('field') : 0;
  return {
    mode: size === 0 ? 0 : size < 10 ? 1 : 6,
    field: size,
    rows: option('rows|nor'),
    columns: option('cols|noc'),
  };
}

class Scanner {
  offset = 0;
  private readonly text: string;

  constructor(text: string) {
    this.text = text.replace(/#.*/g, (comment) => ' '.repeat(comment.length));
  }

  atEnd(): boolean {
    while (/\s/.test(this.text.charAt(this.offset))) this.offset++;
    return this.offset === this.text.length;
  }

  take(pattern: RegExp): RegExpExecArray | null {
    this.atEnd();
    pattern.lastIndex = this.offset;
    const match = pattern.exec(this.text);
    if (match !== null) this.offset = pattern.lastIndex;
    return match;
  }

  numbers(count: number, pattern: RegExp, least: number, most: number): number[] {
    const numbers: number[] = [];
    while (numbers.length < count) {
      const digits = this.take(pattern)?.[0]
        ?? refuse(`the header promises ${count} numbers, but ${numbers.length} follow`, this.offset);
      if (Number(digits) < least || Number(digits) > most) {
        refuse(`${quote(digits)} is not between ${least} and ${most}`, this.offset - digits.length);
      }
      numbers.push(Number(digits));
    }
    return numbers;
  }

  endLine(): void {
    const start = this.offset;
    if (this.atEnd() || this.text.slice(start, this.offset).includes('\n')) return;
    refuse('there are more numbers than the header promises', this.offset);
  }
}

const NUMBER = /-?\d+(?!\S)/y;
const DIGIT = /\d/y;

function readMatrix({ mode, field, rows: size, columns }: Header, scanner: Scanner, spend: Budget): Matrix {
  if (size !== columns) refuse(`a matrix must be square, but the header says ${size} by ${columns}`);
  const integers = (): number[] =>
    scanner.numbers(size * size, NUMBER, Number.MIN_SAFE_INTEGER, Number.MAX_SAFE_INTEGER);
  if (mode === 0) {
    const entries = integers();
    return matrixOf(size, (i, j) => BigInt(entries[size * i + j]), spend);
  }
  spend(1000);
  const ring = finiteField(field);
  if (mode === 2) {
    const ones = scanner.numbers(size, NUMBER, 1, size);
    return matrixOf(size, (i, j) => residue(ring, ones[i] === j + 1 ? 1 : 0), spend);
  }
  const entries = mode === 5
    ? integers().map((n) => elementIn(ring, BigInt(n)))
    : scanner.numbers(size * size, mode === 1 ? DIGIT : NUMBER, 0, field - 1);
  return matrixOf(size, (i, j) => residue(ring, entries[size * i + j]), spend);
}

function readBlock(header: Header, scanner: Scanner, spend: Budget): (Moves | Matrix)[] {
  const { mode, rows: degree, columns: count } = header;
  if (mode !== 12) return [readMatrix(header, scanner, spend)];
  if (degree === 0 || count === 0) refuse('the header promises no permutation');
  const permutations = [];
  while (permutations.length < count) permutations.push(movesOfImages(scanner.numbers(degree, NUMBER, 1, degree)));
  return permutations;
}

/** The generators in one or more MeatAxe files, or undefined if the text does not start as one. */
export function readMeatAxe(text: string, spend: Budget): (Moves | Matrix)[] | undefined {
  if (!/^\s*[\d#mpi]/.test(text)) return undefined;
  const scanner = new Scanner(text);
  const blocks: (Moves | Matrix)[][] = [];
  while (!scanner.atEnd()) {
    const start = scanner.offset;
    const match = scanner.take(HEADER);
    if (match === null && blocks.length === 0) return undefined;
    if (match === null) {
      refuse('expected the next MeatAxe header: there is more here than the last one promises', start);
    }
    if (match[1] !== undefined && !/^([1-6]|12)$/.test(match[1])) {
      refuse(`MeatAxe mode ${quote(match[1])} is not read: 1 to 6 and 12 are`, start);
    }
    blocks.push(at(start, () => readBlock(headerOf(match), scanner, spend)));
    scanner.endLine();
  }
  return blocks.length === 0 ? undefined : blocks.flat();
}
