import { encodingOf } from '../../input/decode.js';

/** Enough to tell the encoding. */
const HEAD_BYTES = 4;

async function* decode(chunks: AsyncIterable<Uint8Array>): AsyncGenerator<string> {
  let head: Uint8Array = new Uint8Array();
  let decoder: TextDecoder | undefined;
  for await (const chunk of chunks) {
    if (decoder) {
      yield decoder.decode(chunk, { stream: true });
    } else if ((head = Buffer.concat([head, chunk])).length >= HEAD_BYTES) {
      decoder = new TextDecoder(encodingOf(head));
      yield decoder.decode(head, { stream: true });
    }
  }
  yield decoder ? decoder.decode() : new TextDecoder(encodingOf(head)).decode(head);
}

/** The lines of a stream, without their ends. One longer than `maxLength` is skipped over, and given as undefined. */
export async function* readLines(
  chunks: AsyncIterable<Uint8Array>,
  maxLength: number,
): AsyncGenerator<string | undefined> {
  let line: string | undefined = '';
  let afterReturn = false;
  for await (const text of decode(chunks)) {
    if (text === '') continue;
    // A chunk can end between the two characters of a Windows line end.
    const pieces: string[] = (afterReturn ? text.replace(/^\n/, '') : text).split(/\r\n?|\n/);
    afterReturn = text.endsWith('\r');
    for (const [index, piece] of pieces.entries()) {
      if (index > 0) {
        yield line;
        line = '';
      }
      line = line === undefined || line.length + piece.length > maxLength ? undefined : line + piece;
    }
  }
  if (line !== '') yield line;
}
