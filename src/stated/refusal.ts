import { SchurcertError } from '../errors.js';

export function refuse(cause: string): never {
  throw new SchurcertError('input', cause);
}

/** Runs a part of the reading, and says where in the document any error of it arose. */
export function within<Result>(place: string, read: () => Result): Result {
  try {
    return read();
  } catch (error) {
    throw error instanceof SchurcertError ? new SchurcertError(error.code, `${place}: ${error.message}`) : error;
  }
}

/** A value or a user's text, short enough for a message. */
export function brief(value: { toString(): string }): string {
  const text = value.toString();
  return text.length > 60 ? `${text.slice(0, 60)}…` : text;
}
