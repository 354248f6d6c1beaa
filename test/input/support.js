import { readFileSync } from 'node:fs';
import { PermutationGroup } from '../../src/groups/group.js';
import { readGroup } from '../../src/input/index.js';

/** The cases of a file here. Each starts with a line of "===", the order of its group and a label. */
export function casesIn(file) {
  const parts = readFileSync(new URL(file, import.meta.url), 'utf8').split(/^=== (\d+) (.*)\n/m).slice(1);
  return Array.from({ length: parts.length / 3 }, (_, i) =>
    ({ order: Number(parts[3 * i]), label: parts[3 * i + 1], text: parts[3 * i + 2] }));
}

export function orderOf(text, limits) {
  const { degree, generators } = readGroup(text, limits);
  return Number(new PermutationGroup(degree, generators).order);
}

export function errorOf(text, limits) {
  try {
    return `read as ${readGroup(text, limits).meaning}`;
  } catch (error) {
    if (error.name !== 'SchurcertError') throw error;
    return `${error.code}: ${error.message}`;
  }
}
