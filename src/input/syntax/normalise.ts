// Rewrites typography as plain ASCII: Unicode, LaTeX, line ends and continuations. Errors still point into the original.

export interface Normalised {
  readonly text: string;
  originalOffset(offset: number): number;
}

const GREEK = 'alpha beta gamma delta epsilon zeta eta theta iota kappa lambda mu nu xi omicron pi rho varsigma sigma '
  + 'tau upsilon phi chi psi omega';

/** Each replacement, and what it replaces. */
const SYMBOLS: Record<string, string> = {
  '<': '⟨〈〈‹⟪＜', '>': '⟩〉〉›⟫＞', '|': '∣│｜', '-': '−–‐‑', '*': '·⋅∗∙', '=': '≅≃', ':=': '≔', "'": '‘’′', '"': '“”',
  '': '\ufeff\u200b\u2060\u2061\u2062\u00ad', ',': '，',
};

const COMMANDS: Record<string, string> = {
  '<': 'langle', '>': 'rangle', '|': 'mid vert', ':': 'colon', '*': 'cdot ast', '×': 'times', '√': 'sqrt', '=': 'cong simeq',
  ' ': 'quad qquad displaystyle', 'mod': 'bmod mod', ':=': 'coloneqq',
  '': 'left right middle big bigl bigr bigm Big Bigl Bigr Bigm bigg biggl biggr rm',
  '\\frac': 'tfrac dfrac', 'SL': 'SL', 'GL': 'GL', 'PSL': 'PSL', 'PGL': 'PGL',
};

function command(name: string): string | undefined {
  const letter = GREEK.split(' ').indexOf(name.replace(/^var(?=epsilon|phi|theta)/, ''));
  if (letter >= 0) return String.fromCharCode(0x3b1 + letter);
  return Object.keys(COMMANDS).find((replacement) => COMMANDS[replacement].split(' ').includes(name));
}

const compatible = (text: string): string => text.normalize('NFKC').replace(/−/g, '-');

type Rewrite = readonly [pattern: RegExp, replace: (match: RegExpExecArray) => string | undefined];

function rewrites(text: string): Rewrite[] {
  const isLatex = /\\(langle|left|begin)/.test(text);
  // Magma starts a list of integers with \[, and LaTeX a display.
  const isDisplay = text.includes('\\]');
  return [
    [/\r\n?|[\u0085\u2028\u2029]/g, () => '\n'],
    [/\\\\|\\\n/g, ([found]) => (found === '\\\n' ? '' : undefined)],
    [/(?<!\\)%.*/g, () => (isLatex ? '' : undefined)],
    [/[⁰¹²³⁴-⁹⁻⁺]+|[ᵃᵇᶜᵈᵉᶠᵍʰⁱʲᵏˡᵐⁿᵒᵖʳˢᵗᵘᵛʷˣʸᶻ]/g, ([found]) => `^${compatible(found)}`],
    [/[₀-₉]+/g, ([found]) => `_${compatible(found)}`],
    [/[^\t\n -~]/gu, ([found]) => Object.keys(SYMBOLS).find((replacement) => SYMBOLS[replacement].includes(found))
      ?? (/\s/.test(found) ? ' ' : /\p{L}/u.test(found) ? compatible(found) : undefined)],
    [/\\(?:math[a-z]{2,4}|text[a-z]{0,2}|operatorname|mbox)(?:\{([^{}]{0,40})\}| ([A-Za-z]))/g, ([, a, b]) => a ?? b],
    [/\\(?:begin|end)\{(?:equation|align|aligned|gather|split|multline)\*?\}/g, () => ' '],
    [/\\\\|\\([A-Za-z]+)|\\([,;:! ()[\]{}])|\$(?!\.\d)|~(?![A-Z])/g, ([found, name, mark]) => {
      if (found === '\\\\') return undefined;
      if (name !== undefined) return command(name);
      return mark === '{' || mark === '}' || (mark === '[' && !isDisplay) ? mark : ' ';
    }],
    [/_\{(\w{1,20})\}/g, ([, subscript]) => `_${subscript}`],
  ];
}

/** `shifts` holds pairs: an offset in the result, and the offset in `text` that it comes from. */
function rewrite(text: string, [pattern, replace]: Rewrite): [result: string, shifts: number[]] {
  const shifts: number[] = [];
  let result = '';
  let copied = 0;
  for (const match of text.matchAll(pattern)) {
    const replacement = replace(match);
    if (replacement === undefined) continue;
    result += text.slice(copied, match.index) + replacement;
    copied = match.index + match[0].length;
    if (replacement.length !== match[0].length) shifts.push(result.length, copied);
  }
  return [result + text.slice(copied), shifts];
}

function unshift(offset: number, shifts: readonly number[]): number {
  let i = shifts.length - 2;
  while (i >= 0 && shifts[i] > offset) i -= 2;
  return i < 0 ? offset : offset - shifts[i] + shifts[i + 1];
}

export function normalise(original: string): Normalised {
  let text = original;
  const passes: number[][] = [];
  if (/[^\t\n -~]|[\\$~{]/.test(original)) {
    for (const pass of rewrites(original)) {
      const [result, shifts] = rewrite(text, pass);
      text = result;
      passes.push(shifts);
    }
  }
  return { text, originalOffset: (offset) => passes.reduceRight(unshift, offset) };
}
