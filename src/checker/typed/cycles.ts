import type { Group } from '../groups/group.js';
import { movedPoints, type Moves, parseCycles } from '../groups/permutations.js';
import { reserve } from '../limits.js';
import { reject } from '../rejection.js';

function parseList(typed: string): Moves[] | undefined {
  // People also write one permutation a line with no commas, so a bare line break between cycles is ambiguous.
  if (/\)[^\S\r\n]*[\r\n]\s*\(/.test(typed)) return undefined;
  reserve(30 * typed.length);
  const [statement, ...after] = typed.replace(/\s+/g, ' ').replace(/ ?([()[\],;]) ?/g, '$1').trim().split(';');
  if (after.some((rest) => rest !== '')) return undefined;
  const bare = (/^Group\(\[(.*)\]\)$/.exec(statement) ?? /^Group\((.*)\)$/.exec(statement))?.[1] ?? statement;
  const permutations = bare.split(/(?<=\)),/).map(parseCycles);
  return permutations.every((moves) => moves !== undefined) ? permutations : undefined;
}

/** The images of the moved points under each permutation, with those points renumbered in increasing order. */
function renumbered(permutations: readonly Moves[]): string {
  const numbers = new Map(movedPoints(permutations).map((point, i) => [point, i]));
  const write = ([point, image]: [number, number]): string => `${numbers.get(point)}>${numbers.get(image)}`;
  return JSON.stringify(permutations.map((moves) => [...moves].map(write).sort()));
}

export function matchesCycles(typed: string, G: Group): boolean {
  const permutations = parseList(typed);
  if (permutations === undefined) return false;
  if (renumbered(permutations) !== renumbered(G.written)) reject('the generators are not those that were typed');
  return true;
}

/** The generators in a table document, if the text is one. */
function generatorsInTable(typed: string): unknown {
  try {
    const { format, group } = JSON.parse(typed);
    return format === 'schurcert-table' ? group.generators : undefined;
  } catch {
    return undefined;
  }
}

export function matchesTable(typed: string, G: Group): boolean {
  const generators = generatorsInTable(typed);
  return Array.isArray(generators) && generators.every((g) => typeof g === 'string')
    && matchesCycles(generators.join(), G);
}
