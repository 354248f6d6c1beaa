// A subgroup of a stated group, given by generators. Its own table is computed, so only its fusion is assumed.
import { PermutationGroup } from '../groups/group.js';
import { MAX_SUBGROUP_CLASSES } from '../groups/limits.js';
import { fromCycles } from '../groups/permutation.js';
import { groupSubject } from '../subjects/group-subject.js';
import type { Link, Subject } from '../subjects/subject.js';
import { checkClassMap } from './check-classes.js';
import { checkFusion } from './check-fusion.js';
import { brief, refuse } from './refusal.js';

/** Permutations as disjoint cycles on points from 1. There is one representative of each class, in any order. */
export interface SubgroupGenerators {
  readonly generators: readonly string[];
  readonly representatives: readonly string[];
}

function readCycles(written: string, name: string): number[][] {
  const text = written.replace(/\s*([(),])\s*/g, '$1');
  if (text === '()') return [];
  const cycles = text.slice(1, -1).split(')(').map((cycle) => cycle.split(','));
  const points = cycles.flat();
  if (!text.startsWith('(') || !text.endsWith(')') || !points.every((point) => /^[1-9]\d{0,8}$/.test(point))) {
    refuse(`${name}: ${brief(JSON.stringify(written))} is not a permutation of points from 1, such as "(1,2,3)(4,5)"`);
  }
  if (new Set(points).size < points.length) refuse(`${name}: a point occurs twice, but the cycles must be disjoint`);
  return cycles.map((cycle) => cycle.map((point) => Number(point) - 1));
}

/** `fusion` has the class in `to` of each representative. */
export function subgroupLink(
  name: string,
  written: SubgroupGenerators,
  to: Subject,
  fusion: readonly number[],
  source: string,
): Link {
  const generators = written.generators.map((text, i) => readCycles(text, `generator ${i + 1}`));
  const representatives = written.representatives.map((text, i) => readCycles(text, `representative ${i + 1}`));
  checkClassMap('the fusion', fusion, representatives.length, to.table.size);
  const degree = [generators, representatives].flat(3).reduce((most, point) => Math.max(most, point + 1), 1);
  const group = new PermutationGroup(degree, generators.map((cycles) => fromCycles(degree, cycles)));
  const from = groupSubject(name, group, { maxClasses: MAX_SUBGROUP_CLASSES });
  if (representatives.length !== from.table.size) {
    refuse(`there are ${representatives.length} representatives, but the subgroup has ${from.table.size} classes`);
  }
  const listed = new Array<number>(from.table.size);
  representatives.forEach((cycles, i) => {
    const element = group.rankOf(fromCycles(degree, cycles));
    if (element < 0) refuse(`representative ${i + 1} is not in the group that the generators give`);
    const c = from.classes.classOf(element);
    if (listed[c] !== undefined) refuse(`representatives ${listed[c] + 1} and ${i + 1} are conjugate in the subgroup`);
    listed[c] = i;
  });
  const map = listed.map((i) => fusion[i]);
  checkFusion(from.table, to.table, map, (c) => `representative ${listed[c] + 1}`);
  return { kind: 'subgroup', from, to, map, source };
}
