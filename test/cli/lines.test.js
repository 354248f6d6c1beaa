import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { readLines } from '../../src/cli/batch/lines.js';

const ENCODINGS = {
  utf8: (text) => Buffer.from(text),
  little: (text) => Buffer.from(text, 'utf16le'),
  big: (text) => Buffer.from(text, 'utf16le').swap16(),
};

async function linesOf(bytes, chunkSize, maxLength = Infinity) {
  async function* chunks() {
    for (let start = 0; start < bytes.length; start += chunkSize) yield bytes.subarray(start, start + chunkSize);
  }
  const lines = [];
  for await (const line of readLines(chunks(), maxLength)) lines.push(line);
  return lines;
}

describe('readLines', () => {
  it('gives the same lines in every encoding, with every line end, wherever the chunks break', async () => {
    const texts = fc.array(
      fc.string({ unit: fc.constantFrom(...'a ζ₅𝔽"') }).map((text) => `{"${text}`),
      { minLength: 1 },
    );
    const forms = fc.record({
      encoding: fc.constantFrom(...Object.keys(ENCODINGS)),
      mark: fc.constantFrom('', '\ufeff'),
      end: fc.constantFrom('\n', '\r\n', '\r'),
      closed: fc.boolean(),
      chunkSize: fc.integer({ min: 1, max: 9 }),
    });
    const property = fc.asyncProperty(texts, forms, async (lines, { encoding, mark, end, closed, chunkSize }) => {
      const bytes = ENCODINGS[encoding](mark + lines.join(end) + (closed ? end : ''));
      expect(await linesOf(bytes, chunkSize)).toEqual(lines);
    });
    await fc.assert(property, { seed: 1, numRuns: 300 });
  });

  it('marks a line that is too long, and keeps its neighbours', async () => {
    expect(await linesOf(Buffer.from('abc\nabcdefgh\n\nd'), 2, 3)).toEqual(['abc', undefined, '', 'd']);
  });
});
