// Which of the things that a text states is the group that it is about. Where that is not clear, it is refused.
import { at, refuse } from '../refusal.js';
import { describe, is, type Group, type Value } from '../values/value.js';
import { generatedBy } from './generators.js';
import type { Session } from './session.js';
import type { Stated } from './statements.js';

export interface Subject {
  readonly group: Group;
  readonly at: number;
  readonly name?: string;
}

/** OSCAR's `quo` and `sub` return the group first in a pair. */
function groupIn(value: Value): Group | undefined {
  const first = is(value, 'list') && value.items.length === 2 && is(value.items[1], 'unread') ? value.items[0] : value;
  return is(first, 'group') ? first : undefined;
}

/** The ATLAS's GAP files keep the generators in a record. */
const contentOf = (value: Value): Value => (is(value, 'record') ? value.fields.get('generators') ?? value : value);

const holdsElements = (value: Value): boolean => is(contentOf(value), 'permutation', 'matrix', 'word', 'list', 'tuple');

function lastGroup(stated: readonly Stated[], session: Session): Subject | undefined {
  const mentions = new Map<Group, Stated[]>();
  for (const item of stated) {
    const group = groupIn(item.variable.value);
    if (group === undefined) continue;
    if (!mentions.has(group)) mentions.set(group, []);
    mentions.get(group)!.push(item);
  }
  const [group, items] = [...mentions].at(-1) ?? [];
  if (group === undefined || items === undefined) return undefined;
  if (group.form === 'family' && session.holders.has(group) && stated.at(-1)!.variable.value !== group) {
    if (stated.some(({ variable }) => !variable.used && holdsElements(variable.value))) return undefined;
  }
  const others = [...mentions].filter(([other]) =>
    other !== group && (other.form !== 'presented' || other.presentation.relators.length > 0));
  if (others.some(([, list]) => list.every(({ variable }) => !variable.used))) {
    refuse('this is a second group: give one at a time', items[0].at);
  }
  const name = items.find((item) => item.name !== undefined)?.name;
  if (others.length > 0) session.notes.add(`${name ?? 'it'} is the last group that the text defines`);
  return { group, at: items[0].at, name };
}

function looseGenerators(stated: readonly Stated[], session: Session): Subject {
  const all = stated.filter(({ variable }) => holdsElements(variable.value));
  const bare = all.filter(({ name }) => name === undefined);
  const unused = all.filter(({ variable }) => !variable.used);
  const isRecord = bare.length === 1 && is(bare[0].variable.value, 'record');
  const chosen = isRecord ? bare : unused;
  if (chosen.length === 0) refuse('the text describes no group', stated[0]?.at ?? 0);
  const last = chosen[chosen.length - 1];
  const isList = chosen.length === 1 && is(contentOf(last.variable.value), 'list');
  const isClear = bare.length > 0 ? bare.length === chosen.length : isList || chosen.length === all.length;
  if (!isClear || (bare.length === 0 && new Set(chosen.map(({ name }) => name)).size < chosen.length)) {
    refuse('it is not clear which of these elements are the generators: end with Group(…)', last.at);
  }
  if (bare.length > 1 && session.text.slice(bare[0].at, bare[1].at).trimEnd().endsWith(')')) {
    session.notes.add('each line is one generator');
  }
  const values = chosen.map(({ variable }) => contentOf(variable.value));
  if (values.length > 1) {
    for (const item of chosen) at(item.at, () => generatedBy([contentOf(item.variable.value)], {}, session));
  }
  return { group: at(chosen[0].at, () => generatedBy(values, {}, session)), at: chosen[0].at };
}

export function subjectOf(stated: readonly Stated[], session: Session): Subject {
  const subject = lastGroup(stated, session);
  for (const { name, variable: { value }, at: offset } of stated) {
    if (name !== undefined || is(value, 'unread') || groupIn(value) !== undefined) continue;
    if (subject !== undefined) refuse(`${describe(value)} stands here, and is no part of the group`, offset);
    if (!holdsElements(value)) refuse(`expected a group or its generators, but found ${describe(value)}`, offset);
  }
  return subject ?? looseGenerators(stated, session);
}
