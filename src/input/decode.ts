import { SchurcertError } from '../errors.js';

/** UTF-16 with no byte-order mark shows in its first character, which is ASCII in nearly every text read here. */
export function encodingOf([first, second, third, fourth]: Uint8Array): string {
  if ((first === 0xff && second === 0xfe && third === 0 && fourth === 0) || (first === 0 && second === 0)) {
    throw new SchurcertError('input', 'the file is in UTF-32, or is not text: save it as UTF-8');
  }
  if (first === 0xff && second === 0xfe) return 'utf-16le';
  if (first === 0xfe && second === 0xff) return 'utf-16be';
  if (first === 0 || (third === 0 && second !== 0 && fourth !== 0)) return 'utf-16be';
  return second === 0 || fourth === 0 ? 'utf-16le' : 'utf-8';
}

/** The text of a file in UTF-8 or UTF-16, without its byte-order mark, and with every line end as `\n`. */
export function decodeText(bytes: Uint8Array): string {
  const encoding = encodingOf(bytes);
  let text: string;
  try {
    text = new TextDecoder(encoding, { fatal: true }).decode(bytes);
  } catch (error) {
    if (!(error instanceof TypeError)) throw new SchurcertError('limit', 'the file is too large to read as text');
    const line = new TextDecoder(encoding).decode(bytes).split('\ufffd', 1)[0].split(/\r\n?|\n/).length;
    throw new SchurcertError('input', `line ${line} is not valid ${encoding.toUpperCase()}: save the file as UTF-8`);
  }
  return text.replace(/\r\n?/g, '\n');
}
