import { MATH_SYMBOLS, SCRIPT_CHARACTERS, SUBSCRIPTS, SUPERSCRIPTS } from './symbols.js';

const TOKEN = new RegExp(
  [
    `(?<lowered>[${SUBSCRIPTS}]+)`,
    `(?<raised>[${SUPERSCRIPTS}]+)`,
    `(?<mark>[_^])(?<script>⟨[^⟩]*⟩|\\([^)]*\\)|\\d+|.[${SUBSCRIPTS}]*′?)`,
    '√(?<radicand>−?\\d+|[a-z])',
    '(?<operator>ker|gcd|lcm|Irr)',
    '.',
  ].join('|'),
  'gsu',
);

function ordinary(scripts: string, alphabet: string): string {
  return scripts.replace(/./gu, (character) => SCRIPT_CHARACTERS[alphabet.indexOf(character)]);
}

/** A formula of our prose, in LaTeX's math mode. A character that no formula uses becomes a question mark. */
export function formulaToLatex(source: string): string {
  let latex = '';
  // A script with no base, or a second one on the same base, would stop TeX.
  let scripts = '_^';
  for (const token of source.matchAll(TOKEN)) {
    const { lowered, raised, mark, script, radicand, operator } = token.groups!;
    const side = lowered ? '_' : raised ? '^' : mark;
    if (side !== undefined) {
      const content = script?.replace(/^\((.*)\)$/, '$1') ?? ordinary(token[0], lowered ? SUBSCRIPTS : SUPERSCRIPTS);
      if (scripts.includes(side)) [latex, scripts] = [`${latex}{}`, ''];
      latex += `${side}{${formulaToLatex(content)}}`;
      scripts += side;
      continue;
    }
    scripts = token[0] === '′' ? '^' : token[0] === ' ' ? '_^' : '';
    if (radicand !== undefined) latex += `\\sqrt{${formulaToLatex(radicand)}}`;
    else if (operator !== undefined) latex += `\\operatorname{${operator}}`;
    else if (token[0] in MATH_SYMBOLS) latex += MATH_SYMBOLS[token[0]].replace(/[a-z]$/i, '$& ');
    else latex += /[A-Za-z0-9 !()*+,./:;<=>[\]|-]/.test(token[0]) ? token[0] : '?';
  }
  return latex.replace(/ +(?=[ _^()[\],/}]|$)/g, '');
}
