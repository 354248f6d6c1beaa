// From the regular action to a faithful one of small degree: on the cosets of subgroups whose cores meet trivially.
// The subgroups are found by a greedy search, but the cores are computed exactly.
import { primeDivisors } from '../../arithmetic/integers.js';
import { degreeOf, disjointUnion, images, type Action } from '../actions.js';
import { fixedRandom } from './random.js';

export const SMALL_DEGREE = 24;
const SAMPLES = 24;
const ATTEMPTS = 4;
/** Past this many steps the search takes what it has. */
const EFFORT = 60_000_000;

/** The action on the right cosets of a subgroup, which is coset 0. */
interface Cosets {
  readonly action: Action;
  readonly cosetOf: Int32Array;
}

/** Returns x ↦ hx for any h. Left and right multiplication commute, so it spreads along a spanning tree. */
function leftMultiplications(regular: Action): (h: number) => Int32Array {
  const order = degreeOf(regular);
  const [queue, parent, via] = [new Int32Array(order), new Int32Array(order).fill(-1, 1), new Int32Array(order)];
  for (let head = 0, tail = 1; head < tail; head++) {
    for (let i = 0; i < regular.length; i++) {
      const next = regular[i][queue[head]];
      if (parent[next] < 0) [parent[next], via[next], queue[tail++]] = [queue[head], i, next];
    }
  }
  return (h) => {
    const left = new Int32Array(order).fill(h, 0, 1);
    for (let i = 1; i < order; i++) left[queue[i]] = regular[via[queue[i]]][left[parent[queue[i]]]];
    return left;
  };
}

/** One power of h for each prime that divides its order, of that prime order. */
function primeOrderPowers(left: Int32Array): number[] {
  const powers = [0];
  for (let x = left[0]; x !== 0; x = left[x]) powers.push(x);
  return primeDivisors(powers.length).map((p) => powers[powers.length / p]);
}

/** The finest system of blocks that has 0 and `point` in one block, as the least point of each block (Atkinson). */
function blocksJoining(action: Action, point: number): Int32Array {
  const least = images(degreeOf(action), (x) => x);
  const find = (x: number): number => {
    while (least[x] !== x) x = least[x] = least[least[x]];
    return x;
  };
  least[point] = 0;
  for (const joined = [point]; joined.length > 0; ) {
    const x = joined.pop()!;
    const y = find(x);
    for (const generator of action) {
      const a = find(generator[x]);
      const b = find(generator[y]);
      if (a === b) continue;
      least[Math.max(a, b)] = Math.min(a, b);
      joined.push(Math.max(a, b));
    }
  }
  for (let x = 0; x < least.length; x++) least[x] = least[least[x]];
  return least;
}

function onBlocks({ action, cosetOf }: Cosets, least: Int32Array): Cosets {
  const leaders = least.filter((leader, x) => leader === x);
  const numbers = new Int32Array(least.length);
  leaders.forEach((leader, i) => (numbers[leader] = i));
  return {
    action: action.map((generator) => leaders.map((leader) => numbers[least[generator[leader]]])),
    cosetOf: cosetOf.map((coset) => numbers[least[coset]]),
  };
}

/** Marks every conjugate of a marked element. */
function closeUnder(conjugations: readonly Int32Array[], marked: Uint8Array): Uint8Array {
  for (let start = 0; start < marked.length; start++) {
    if (marked[start] !== 1) continue;
    for (const pending = [start]; pending.length > 0; ) {
      const x = pending.pop()!;
      for (const conjugation of conjugations) {
        if (marked[conjugation[x]] !== 0) continue;
        marked[conjugation[x]] = 2;
        pending.push(conjugation[x]);
      }
    }
  }
  return marked;
}

export function smallFaithfulAction(regular: Action): Action {
  const order = degreeOf(regular);
  if (order <= SMALL_DEGREE) return regular;
  const random = fixedRandom();
  const leftBy = leftMultiplications(regular);
  const elements = images(order, (x) => x);
  const conjugations = regular.map((right) => leftBy(elements.findIndex((x) => right[x] === 0)).map((x) => right[x]));
  // Two random elements tend to generate everything, and elements of small order less often.
  const samples = Array.from({ length: SAMPLES }, () => random(order));
  const pool = [...new Set([...samples.flatMap((h) => primeOrderPowers(leftBy(h))), ...samples])];
  let effort = 0;

  /** A large subgroup that does not contain the whole of a conjugacy class. */
  function avoiding(conjugates: Int32Array): Cosets {
    let cosets: Cosets = { action: regular, cosetOf: elements };
    let failed = new Set([0]);
    const tryToAdd = (point: number): void => {
      if (failed.has(point) || (effort > EFFORT && degreeOf(cosets.action) * 64 > order && failed.size > 2)) return;
      effort += degreeOf(cosets.action) * regular.length;
      const least = blocksJoining(cosets.action, point);
      if (conjugates.every((x) => least[cosets.cosetOf[x]] === 0)) failed.add(point);
      else [cosets, failed] = [onBlocks(cosets, least), new Set([0])];
    };
    const shift = random(pool.length);
    pool.forEach((_, i) => tryToAdd(cosets.cosetOf[pool[(i + shift) % pool.length]]));
    for (let i = 0; i < 200 && effort < EFFORT && failed.size < degreeOf(cosets.action); i++) {
      tryToAdd(random(degreeOf(cosets.action)));
    }
    return cosets;
  }

  const parts: { action: Action; moves: Uint8Array }[] = [];
  const inKernel = (x: number, of = parts): boolean => x !== 0 && of.every(({ moves }) => moves[x] === 0);
  for (let x = elements.findIndex((y) => inKernel(y)); x > 0; x = elements.findIndex((y) => inKernel(y))) {
    const [target] = primeOrderPowers(leftBy(x));
    const conjugates = closeUnder(conjugations, new Uint8Array(order).fill(1, target, target + 1));
    const members = elements.filter((y) => conjugates[y] !== 0);
    let best = avoiding(members);
    for (let attempt = 1; attempt < ATTEMPTS && effort < EFFORT && degreeOf(best.action) > SMALL_DEGREE; attempt++) {
      const other = avoiding(members);
      if (degreeOf(other.action) < degreeOf(best.action)) best = other;
    }
    // An element acts non-trivially exactly when one of its conjugates lies outside the subgroup.
    parts.push({ action: best.action, moves: closeUnder(conjugations, new Uint8Array(best.cosetOf.map(Math.sign))) });
  }
  for (const part of [...parts]) {
    const others = parts.filter((other) => other !== part);
    if (!elements.some((x) => inKernel(x, others))) parts.splice(parts.indexOf(part), 1);
  }
  const action = disjointUnion(parts.map((part) => part.action));
  return degreeOf(action) < order ? action : regular;
}
