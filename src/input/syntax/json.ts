// JavaScript engines differ in whether and how they say where JSON is malformed, so the place is found here.
import { pastLimit } from '../limits.js';
import { Refusal, refuse } from '../refusal.js';

const TOKEN = /[[\]{},:"]|-?(?:0|[1-9]\d*)(?:\.\d+)?(?:[eE][+-]?\d+)?|true|false|null/y;
const STRING_PART = /[ !#-[\]-\uffff]+|\\(?:["\\/bfnrt]|u[\da-fA-F]{4})/y;
const SPACE = /[ \t\n\r]*/y;

/** Braces also hold a set of generators, a presentation, or a formula in LaTeX. */
export const isJson = (text: string): boolean => /^\s*\{(?!\s*[([\\<]|[^:"]*[|\\])/.test(text);

/** The document, which must not hold an integer that JSON.parse would round. */
export function readJson(text: string, maxDepth: number): unknown {
  let [start, end] = [0, 0];
  const take = (pattern: RegExp): string | undefined => {
    pattern.lastIndex = end;
    const found = pattern.exec(text)?.[0];
    end += found?.length ?? 0;
    return found;
  };
  const fail = (wanted: string): never => refuse(`this is not valid JSON: expected ${wanted}`, start);
  const next = (): string | undefined => {
    take(SPACE);
    start = end;
    const token = take(TOKEN);
    if (token !== '"') return token;
    while (take(STRING_PART) !== undefined);
    start = text[end] === '"' ? start : end;
    return text[end++] === '"' ? token : fail('the end of the string');
  };

  function value(token: string | undefined, depth: number): void {
    if (token === undefined || ']},:'.includes(token)) return fail('a value');
    if (/^-?\d{16,}$/.test(token) && !Number.isSafeInteger(Number(token))) {
      refuse('an integer this large would be rounded: write it as a string, in quotation marks', start);
    }
    if (token !== '[' && token !== '{') return;
    if (depth >= maxDepth) {
      throw new Refusal(pastLimit(`brackets are nested more than ${maxDepth} deep`, 'maxDepth'), start);
    }
    const closing = token === '[' ? ']' : '}';
    let item = next();
    for (let more = item !== closing; more; item = more ? next() : item) {
      if (token === '{') {
        if (item !== '"') fail('a key in double quotation marks');
        item = next() === ':' ? next() : fail('":"');
      }
      value(item, depth + 1);
      const after = next();
      if (after !== ',' && after !== closing) fail(`"," or "${closing}"`);
      more = after === ',';
    }
  }

  value(next(), 0);
  if (next() !== undefined || start < text.length) fail('the end of the text');
  return JSON.parse(text);
}
