import { readFileSync } from 'node:fs';

/** The lines of an answer key in test/keys/, such as `small-groups`. */
export function readKey(name) {
  const text = readFileSync(new URL(`../keys/${name}.jsonl`, import.meta.url), 'utf8');
  return text.trim().split('\n').map((line) => JSON.parse(line));
}

/** A group's characters as a sorted list of strings, so that numberings need not agree. Open places show. */
export function answers(characters) {
  return characters
    .map(({ degree, conductor, fieldDegree, local, open = {}, indexOver }) =>
      JSON.stringify([degree, conductor, fieldDegree, Object.entries(local).sort(), open, indexOver]))
    .sort();
}
