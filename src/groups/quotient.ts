import { pPart, primeDivisors } from '../arithmetic/integers.js';
import { PermutationGroup } from './group.js';
import { identity } from './permutation.js';
import { scatter, Span, spanWhere } from './span.js';

export interface Quotient {
  /** Its generators are the images of the parent's, in order. */
  readonly group: PermutationGroup;
  image(element: number): number;
}

/** An action of the parent group on the points from 0 to `degree`. */
interface Action {
  readonly degree: number;
  move(point: number, element: number): number;
}

/** Up to this order, the regular action is cheaper than a search for a smaller one. */
const REGULAR_ORDER = 32;
/** How many elements are tried in the search for a large point stabiliser. */
const ATTEMPTS = 12;

/** The quotient by a normal subgroup. Actions with that subgroup in their kernel are joined until they are faithful. */
export function quotientGroup(parent: PermutationGroup, inKernel: (element: number) => boolean): Quotient {
  let kernelOrder = 0;
  for (let element = 0; element < parent.order; element++) if (inKernel(element)) kernelOrder++;
  if (kernelOrder === 1) return { group: parent, image: (element) => element };
  const kernel = spanWhere(parent, kernelOrder, inKernel);
  const order = parent.order / kernelOrder;
  if (order <= REGULAR_ORDER) return imageOf(parent, onCosets(parent, kernel));
  for (let action = onOrbits(parent, kernel); ; ) {
    const quotient = imageOf(parent, action);
    if (quotient.group.order === order) return quotient;
    let unseen = 0;
    scatter(parent, (element) => !inKernel((unseen = element)) && quotient.image(element) === 0);
    action = join(action, onCosets(parent, avoiding(parent, kernel, unseen)));
    if (action.degree >= order) action = onCosets(parent, kernel);
  }
}

function imageOf(parent: PermutationGroup, action: Action): Quotient {
  const points = identity(action.degree);
  const generators = parent.generatorRanks.map((rank) => points.map((point) => action.move(point, rank)));
  const group = new PermutationGroup(action.degree, generators);
  const base = new Uint16Array(group.base);
  return { group, image: (element) => group.sift(base.map((point) => action.move(point, element))) };
}

function join(first: Action, second: Action): Action {
  const shift = first.degree;
  return {
    degree: shift + second.degree,
    move: (point, x) => (point < shift ? first.move(point, x) : shift + second.move(point - shift, x)),
  };
}

function onCosets(parent: PermutationGroup, stabiliser: Span): Action {
  const points = new Map([[stabiliser.cosetLeader(0), 0]]);
  for (const leader of points.keys()) {
    for (const generator of parent.essentialRanks) {
      const next = stabiliser.cosetLeader(parent.multiply(leader, generator));
      if (!points.has(next)) points.set(next, points.size);
    }
  }
  const leaders = [...points.keys()];
  return {
    degree: leaders.length,
    move: (point, element) => points.get(stabiliser.cosetLeader(parent.multiply(leaders[point], element)))!,
  };
}

/** The action on the orbits of a normal subgroup. */
function onOrbits(parent: PermutationGroup, kernel: Span): Action {
  const generators = kernel.generators.map((generator) => parent.element(generator));
  const orbitOf = new Int32Array(parent.degree).fill(-1);
  const starts: number[] = [];
  for (let start = 0; start < parent.degree; start++) {
    if (orbitOf[start] >= 0) continue;
    const orbit = new Set([start]);
    for (const point of orbit) {
      orbitOf[point] = starts.length;
      for (const generator of generators) orbit.add(generator[point]);
    }
    starts.push(start);
  }
  return { degree: starts.length, move: (point, element) => orbitOf[parent.image(starts[point], element)] };
}

/** A large subgroup that holds the kernel but not the given element. */
function avoiding(parent: PermutationGroup, kernel: Span, avoided: number): Span {
  let best = kernel;
  const enlarges = (element: number): boolean => {
    if (best.has(element)) return true;
    const larger = new Span(parent, [...best.generators, element]);
    if (!larger.has(avoided)) best = larger;
    return best === larger;
  };
  let attempts = ATTEMPTS;
  scatter(parent, (element) => {
    const order = parent.elementOrder(element);
    for (const p of primeDivisors(order)) {
      let power = parent.power(element, order / pPart(order, p));
      while (!enlarges(power)) power = parent.power(power, p);
    }
    return --attempts === 0;
  });
  return best;
}
