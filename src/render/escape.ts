// Text from a user or a certificate stays text in every format.
import { ACCENTS, MATH_SYMBOLS, SCRIPT_CHARACTERS, SUBSCRIPTS, SUPERSCRIPTS, TEXT_SYMBOLS } from './symbols.js';

function codePoint(character: string): string {
  return `[U+${character.codePointAt(0)!.toString(16).toUpperCase().padStart(4, '0')}]`;
}

/** One line, in which control and formatting characters are shown by their code points and so do nothing. */
export function printable(text: string): string {
  return text.replace(/[\t\n\r\u2028\u2029]+/g, ' ').replace(/[\p{Cc}\p{Cf}\p{Cs}]/gu, codePoint);
}

export function escapeHtml(text: string): string {
  return printable(text).replace(/[&<>"']/g, (character) => `&#${character.charCodeAt(0)};`);
}

function latexCharacter(character: string): string {
  if (character in TEXT_SYMBOLS) return TEXT_SYMBOLS[character];
  if (character in MATH_SYMBOLS) return `\\ensuremath{${MATH_SYMBOLS[character]}}`;
  for (const [mark, scripts] of [['_', SUBSCRIPTS], ['^', SUPERSCRIPTS]]) {
    if (scripts.includes(character)) return `\\ensuremath{{}${mark}{${SCRIPT_CHARACTERS[scripts.indexOf(character)]}}}`;
  }
  const [letter, accent, ...rest] = character.normalize('NFD');
  if (/[A-Za-z]/.test(letter) && accent in ACCENTS && rest.length === 0) {
    return `\\${ACCENTS[accent]}{${letter === 'i' ? '\\i' : letter}}`;
  }
  return `{${codePoint(character)}}`;
}

/** ASCII for LaTeX's text mode. It needs amssymb, and shows a character that the fonts lack by its code point. */
export function escapeLatex(text: string): string {
  return printable(text.normalize('NFC')).replace(/([-'])(?=\1)|[^A-Za-z0-9 !'()+,./:;=?@-]/gu, (character, doubled) =>
    doubled === undefined ? latexCharacter(character) : `${character}{}`,
  );
}
