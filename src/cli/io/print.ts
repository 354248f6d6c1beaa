import { writeSync } from 'node:fs';
import { codeOf, FileError } from './file-error.js';
import { whenReady } from './when-ready.js';

/**
 * Writes all of a text to standard output before it returns, so that nothing is lost at exit.
 * Returns false if the reader has closed the pipe.
 */
export function print(text: string): boolean {
  // Only Node's stream knows how to show Unicode on a Windows console.
  if (process.platform === 'win32' && process.stdout.isTTY) return process.stdout.write(text) || true;
  const bytes = Buffer.from(text);
  try {
    for (let written = 0; written < bytes.length; ) written += whenReady(() => writeSync(1, bytes, written));
    return true;
  } catch (error) {
    if (codeOf(error) === 'EPIPE' || codeOf(error) === 'ECONNRESET') return false;
    throw new FileError('write', 'standard output', error);
  }
}

/** Replaces control characters, so that a user's text cannot drive the terminal. */
export function printable(text: string): string {
  return text.replace(/(?![\n\t])[\p{Cc}\u202a-\u202e\u2066-\u2069]/gu, '\ufffd');
}

/** The same, for text that must also stay on its line. */
export function oneLine(text: string): string {
  return printable(text).replaceAll('\n', ' ');
}

/** Writes a message to standard error. */
export function tell(message: string): void {
  console.error(`schurcert: ${printable(message)}`);
}
