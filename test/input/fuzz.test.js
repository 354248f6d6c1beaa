// FUZZ_RUNS and FUZZ_SEED make a longer or another run.
import fc from 'fast-check';
import { expect, it } from 'vitest';
import { readGroup } from '../../src/input/index.js';
import { casesIn } from './support.js';

const settings = { seed: Number(process.env.FUZZ_SEED ?? 5), numRuns: Number(process.env.FUZZ_RUNS ?? 700) };
const LIMITS = { maxCosets: 2000, maxOrbit: 500, maxInput: 10_000 };

const tokensOf = (text) => text.match(/[A-Za-z_]+|\d+|[^]/gu);
const texts = casesIn('spellings.txt').map(({ text }) => text);
const ODD = ['0', '1', '-1', '65536', '9007199254740993', '()', '[]', '""', '\0', '\ud800', '__proto__', 'constructor'];
const token = fc.oneof(
  fc.constantFrom(...new Set(texts.flatMap(tokensOf))),
  fc.constantFrom(...ODD, ...'()[]<>,|^*/;\n'),
);

/** Replaces up to two tokens by up to two others. */
const edit = fc.tuple(fc.nat(), fc.nat(2), fc.array(token, { maxLength: 2 }));
const mutant = fc.tuple(fc.constantFrom(...texts), fc.array(edit, { minLength: 1, maxLength: 3 }))
  .map(([text, edits]) =>
  edits.reduce(
    (tokens, [at, count, others]) => tokens.toSpliced(at % (tokens.length + 1), count, ...others),
    tokensOf(text),
  )
    .join(''));

function readsOrRefuses(text) {
  let description;
  try {
    description = readGroup(text, LIMITS);
  } catch (error) {
    if (error.name !== 'SchurcertError') throw error;
    expect(error.message).toMatch(/^line \d+, column \d+: .+\n.*\n *\^$/);
    if (!/undefined|NaN/.test(text)) expect(error.message).not.toMatch(/undefined|NaN|\[object/);
    return;
  }
  for (const images of description.generators ?? []) {
    expect(images.length).toBe(description.degree);
    expect(images.toSorted().every((image, point) => image === point)).toBe(true);
  }
}

it.each([
  ['a mutated spelling', mutant],
  ['a run of tokens', fc.array(token, { maxLength: 12 }).map((tokens) => tokens.join(''))],
  ['any Unicode text', fc.string({ unit: 'binary' })],
])('gives permutations or a placed error for %s', (_, text) => {
  fc.assert(fc.property(text, readsOrRefuses), settings);
});
