// How the parts of a field's name are written, in plain text and in LaTeX's math mode.

export type NameFormat = 'text' | 'latex';

export interface Notation {
  /** Q, R, C or H. */
  blackboard(letter: string): string;
  integer(n: number | bigint): string;
  subscript(n: number | bigint): string;
  superscript(n: number | bigint | '+'): string;
  squareRoot(d: number): string;
  /** A raised list of the generators of a group. */
  fixedBy(units: readonly number[]): string;
  readonly zeta: string;
  readonly minus: string;
}

const shifted = (text: string, glyphs: string): string =>
  text.replace(/./g, (character) => glyphs['0123456789+-'.indexOf(character)]);

const signed = (n: number | bigint): string => String(n).replace('-', '−');

export const NOTATIONS: Record<NameFormat, Notation> = {
  text: {
    blackboard: (letter) => letter,
    integer: signed,
    subscript: (n) => shifted(String(n), '₀₁₂₃₄₅₆₇₈₉₊₋'),
    superscript: (n) => shifted(String(n), '⁰¹²³⁴⁵⁶⁷⁸⁹⁺⁻'),
    squareRoot: (d) => `√${signed(d)}`,
    fixedBy: (units) => `^⟨${units.join(', ')}⟩`,
    zeta: 'ζ',
    minus: '−',
  },
  latex: {
    blackboard: (letter) => `\\mathbb{${letter}}`,
    integer: String,
    subscript: (n) => `_{${n}}`,
    superscript: (n) => `^{${n}}`,
    squareRoot: (d) => `\\sqrt{${d}}`,
    fixedBy: (units) => `^{\\langle ${units.join(', ')} \\rangle}`,
    zeta: '\\zeta',
    minus: '-',
  },
};

/** A non-zero polynomial, given from its constant term up, and written from its leading term down. */
export function polynomialName(coefficients: readonly bigint[], variable: string, format: NameFormat): string {
  const { minus, superscript } = NOTATIONS[format];
  let text = '';
  for (let k = coefficients.length - 1; k >= 0; k--) {
    const c = coefficients[k];
    if (c === 0n) continue;
    const size = c < 0n ? -c : c;
    if (text !== '') text += c < 0n ? ` ${minus} ` : ' + ';
    else if (c < 0n) text += minus;
    text += `${size === 1n && k > 0 ? '' : size}${k > 0 ? variable : ''}${k > 1 ? superscript(k) : ''}`;
  }
  return text;
}
