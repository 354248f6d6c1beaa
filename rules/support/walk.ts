// The walk from a stated table to its relatives, which the rules on links share.
import type { Goal } from '../../src/engine/rule.js';
import { deflate } from '../../src/subjects/quotients.js';
import { type Link, otherEnd, type Subject } from '../../src/subjects/subject.js';

/** The rules that follow stated links cost this, or less than 10 more. */
export const LINK_COST = 60;

/** The most links in a chain. */
const MAX_DEPTH = 3;
/** The most links that one walk follows. A library's tables are nearly all connected. */
const MAX_LINKS = 400;

interface Walk {
  /** The subjects that are waiting for an answer. The walk never goes back to them. */
  readonly path: readonly Subject[];
  readonly allowance: { links: number };
}

/** Set only while a neighbour is being settled, which is synchronous, so no proof sees another's. */
let current: Walk | undefined;

export interface Neighbour {
  readonly link: Link;
  readonly other: Subject;
  /** Works on a character of the other end. */
  settle(character: number): void;
}

function settleWithin(walk: Walk, goal: Goal, subject: Subject, character: number, below: number): void {
  const outer = current;
  current = walk;
  try {
    goal.settle(subject, character, below);
  } finally {
    current = outer;
  }
}

/**
 * The subjects at the other ends of the links of this kind, for as long as a prime is open. Each
 * comes up twice. The first time it is settled by itself, and the second time with its own links,
 * so that an argument with fewer assumptions is found first.
 */
export function* neighbours(goal: Goal, kind: Link['kind']): Iterable<Neighbour> {
  const { subject } = goal;
  if (subject.relatives === undefined) return;
  const walk = { path: [...(current?.path ?? []), subject], allowance: current?.allowance ?? { links: MAX_LINKS } };
  const isOver = (): boolean => walk.allowance.links <= 0 || goal.openPrimes().length === 0;
  for (const cost of walk.path.length < MAX_DEPTH ? [LINK_COST, LINK_COST + 10] : [LINK_COST]) {
    if (isOver()) return;
    for (const link of subject.relatives.links(kind)) {
      const other = otherEnd(link, subject);
      if (walk.path.includes(other)) continue;
      walk.allowance.links--;
      // Generators let the dearer rules finish with no further assumption.
      const below = other.kind === 'group' ? Infinity : cost;
      yield { link, other, settle: (character) => settleWithin(walk, goal, other, character, below) };
      if (isOver()) return;
    }
  }
}

/** The character at the other end of a quotient or isoclinic link that has the goal's values, or −1. */
export function counterpart({ subject, table, character }: Goal, link: Link): number {
  if (subject === link.from) return deflate(link, character);
  const { from, map } = link;
  return from.table.rows.findIndex((_, lift) =>
    from.table.orders.every((_, c) => from.table.value(lift, c).equals(table.value(character, map[c]))),
  );
}
