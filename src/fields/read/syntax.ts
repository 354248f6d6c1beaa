import { type ErrorCode, SchurcertError } from '../../errors.js';
import { parse } from '../../generated/field-parser.js';

const MAX_LENGTH = 10_000;
const MAX_DEPTH = 40;

/** `at` is the offset in the text. */
export type Tree = { readonly at: number } & (
  | { readonly type: 'integer'; readonly value: bigint }
  /** `zeta_7`, `zeta7` and `ζ₇` have the index 7. `text` is as typed. */
  | { readonly type: 'name'; readonly word: string; readonly index?: bigint; readonly text: string }
  | { readonly type: 'call'; readonly head: Tree; readonly operands: readonly Tree[] }
  | { readonly type: 'sum' | 'product' | 'list'; readonly operands: readonly Tree[] }
  | { readonly type: 'negative' | 'inverse'; readonly operand: Tree }
  | { readonly type: 'power'; readonly base: Tree; readonly exponent: Tree }
);

export function errorAt({ at }: { readonly at: number }, reason: string, code: ErrorCode = 'input'): SchurcertError {
  return new SchurcertError(code, `cannot read the field at position ${at + 1}: ${reason}`);
}

/** A name with its operands, in which `zeta_7` and `zeta(7)` look alike. */
export interface Application {
  readonly at: number;
  readonly text: string;
  /** Without underscores, and in small letters unless it is one letter: the systems differ in little else. */
  readonly key: string;
  readonly operands: readonly Tree[];
}

export function asApplication(tree: Tree): Application | undefined {
  const name = tree.type === 'call' ? tree.head : tree;
  if (name.type !== 'name' || (tree.type === 'call' && name.index !== undefined)) return undefined;
  const { at, word, index, text } = name;
  const key = word.length === 1 ? word : word.replaceAll('_', '').toLowerCase();
  if (tree.type === 'call') return { at, text, key, operands: tree.operands };
  return { at, text, key, operands: index === undefined ? [] : [{ type: 'integer', at, value: index }] };
}

export function operandsOf(application: Application, least: number, most = least): readonly Tree[] {
  const { text, operands } = application;
  if (operands.length >= least && operands.length <= most) return operands;
  const count = least === most ? least : `${least} or ${most}`;
  throw errorAt(application, `${text} takes ${count} argument${most === 1 ? '' : 's'}, not ${operands.length}`);
}

/** Returns the offset of the last bracket that is never closed. The limit keeps the parser within the stack. */
function checkBrackets(text: string): number | undefined {
  const open: number[] = [];
  for (const { 0: bracket, index } of text.matchAll(/[([{<⟨)\]}>⟩]/g)) {
    if (')]}>⟩'.includes(bracket)) open.pop();
    else if (open.push(index) > MAX_DEPTH) {
      throw errorAt({ at: index }, `brackets are nested more than ${MAX_DEPTH} deep`, 'limit');
    }
  }
  return open.at(-1);
}

function describe(codePoint: number): string {
  const character = String.fromCodePoint(codePoint);
  return /\p{C}/u.test(character) ? `U+${codePoint.toString(16).toUpperCase().padStart(4, '0')}` : `"${character}"`;
}

export function parseField(text: string): Tree {
  if (text.length > MAX_LENGTH) {
    throw new SchurcertError('limit', `the description of the field is longer than ${MAX_LENGTH} characters`);
  }
  if (text.trim() === '') throw new SchurcertError('input', 'the description of the field is empty');
  const unclosed = checkBrackets(text);
  try {
    return parse(text, {}) as Tree;
  } catch (error) {
    const at = (error as { location?: { start: { offset: number } } }).location?.start.offset;
    if (at === undefined) throw error;
    if (at < text.length) throw errorAt({ at }, `${describe(text.codePointAt(at)!)} is not expected here`);
    throw unclosed === undefined
      ? errorAt({ at }, 'the text ends too soon')
      : errorAt({ at: unclosed }, `this "${text[unclosed]}" is never closed`);
  }
}
