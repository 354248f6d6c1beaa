import { SchurcertError } from '../errors.js';

/** An error with its place in the text. `readGroup` turns the place into a line, a column and a caret. */
export class Refusal extends SchurcertError {
  constructor(
    error: Pick<SchurcertError, 'code' | 'message'>,
    readonly offset: number,
  ) {
    super(error.code, error.message);
  }
}

export function refuse(message: string, offset?: number): never {
  throw offset === undefined ? new SchurcertError('input', message) : new Refusal({ code: 'input', message }, offset);
}

/** Does some work, and puts any error that has no place yet at `offset`. */
export function at<Result>(offset: number, work: () => Result): Result {
  try {
    return work();
  } catch (error) {
    throw error instanceof SchurcertError && !(error instanceof Refusal) ? new Refusal(error, offset) : error;
  }
}

/** Control characters would act on a terminal, and those that set the direction would move the caret. */
const printable = (text: string): string => text.replace(/\t/g, ' ').replace(/[\p{C}\u2028\u2029]/gu, '\ufffd');

/** A piece of the user's text, fit for a message. */
export function quote(text: string): string {
  return `"${printable(text.length > 40 ? `${text.slice(0, 40)}…` : text)}"`;
}

const CONTEXT = 36;

export function withExcerpt({ code, message }: SchurcertError, text: string, offset: number): SchurcertError {
  const lines = text.slice(0, Math.min(offset, text.trimEnd().length)).split(/\r\n?|\n/);
  const before = lines[lines.length - 1];
  const start = Math.min(offset, text.trimEnd().length);
  const after = text.slice(start, start + CONTEXT + 1).split(/[\r\n]/, 1)[0];
  const left = printable(before.length > CONTEXT ? `…${before.slice(-CONTEXT)}` : before.trimStart());
  const right = printable(after.length > CONTEXT ? `${after.slice(0, CONTEXT)}…` : after);
  const column = before.replace(/[\udc00-\udfff]/g, '').length + 1;
  const excerpt = `  ${left}${right}\n  ${' '.repeat([...left].length)}^`;
  return new SchurcertError(code, `line ${lines.length}, column ${column}: ${message}\n${excerpt}`);
}
