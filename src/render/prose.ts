// Prose is the one form in which sentences are written, whatever the format: text, with each formula
// between dollar signs and each cited rule between at signs. A backslash makes the next character plain.
// A typesetter escapes all three parts, so no string can become markup.
import { printable } from './escape.js';

export type Prose = string;

export interface Typesetter {
  text(text: string): string;
  /** The formula is written as a terminal would show it, but with ℚ, ℝ and ℂ for the fields. */
  formula(formula: string): string;
  citation(rule: string): string;
}

const PARTS = /\$([^$]*)\$|@((?:\\.|[^\\@])*)@|((?:\\.|[^\\$@])+)/gsu;

/** No label needs more, and a document should not drown in one. */
const MAX_LABEL = 400;

/** Text from a user or a certificate, as prose. */
export function plain(text: string, limit = MAX_LABEL): Prose {
  const shown = text.length > limit ? `${text.slice(0, limit).replace(/\p{Cs}$/u, '')}…` : text;
  return printable(shown).replace(/[\\$@]/g, '\\$&');
}

export function formula(source: string): Prose {
  return `$${source}$`;
}

export function citation(rule: string): Prose {
  return `@${plain(rule)}@`;
}

const unescape = (text: string): string => text.replace(/\\(.)/gsu, '$1');

export function typeset(prose: Prose, typesetter: Typesetter): string {
  let output = '';
  for (const [, source, rule, text] of prose.matchAll(PARTS)) {
    if (source !== undefined) output += typesetter.formula(source);
    else output += rule === undefined ? typesetter.text(unescape(text)) : typesetter.citation(unescape(rule));
  }
  return output;
}

export function citedRules(prose: Prose): string[] {
  return [...prose.matchAll(PARTS)].flatMap(([, , rule]) => (rule === undefined ? [] : unescape(rule)));
}

const TERMINAL_FORMS: Readonly<Record<string, string>> = { ℚ: 'Q', ℝ: 'R', ℂ: 'C', '∣': '|' };

export const PLAIN_TEXT: Typesetter = {
  text: printable,
  formula: (source) => printable(source).replace(/[ℚℝℂ∣]/g, (symbol) => TERMINAL_FORMS[symbol]),
  citation: () => '',
};
