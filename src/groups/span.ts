import { gcd } from '../arithmetic/integers.js';
import { StabiliserChain } from './chain.js';
import { PermutationGroup } from './group.js';

/** A subgroup that grows as elements are added. Its elements keep their ranks in the parent group. */
export class Span {
  /** The elements that enlarged it. */
  readonly generators: number[] = [];
  private readonly chain: StabiliserChain;
  private readonly base: Uint16Array;
  private readonly images: Uint16Array;
  private orbits: Uint16Array[] | undefined;

  constructor(
    private readonly parent: PermutationGroup,
    elements: Iterable<number> = [],
  ) {
    this.chain = new StabiliserChain(parent.degree, parent.base);
    this.base = new Uint16Array(parent.base);
    this.images = new Uint16Array(parent.base);
    for (const element of elements) this.add(element);
  }

  get order(): number {
    return this.chain.order;
  }

  has(element: number): boolean {
    this.images.set(this.base);
    return this.chain.contains(this.parent.move(this.images, element));
  }

  add(element: number): void {
    if (this.has(element)) return;
    this.chain.add(this.parent.element(element));
    this.generators.push(element);
    this.orbits = undefined;
  }

  /** One element that stands for the whole coset H·element: the one with the least images of H's base. */
  cosetLeader(element: number): number {
    const { parent, images, base } = this;
    const { levels } = this.chain;
    this.orbits ??= levels.map(({ orbit }) => new Uint16Array(orbit.length));
    for (let depth = 0; depth < levels.length; depth++) {
      const orbit = this.orbits[depth];
      for (let i = 0; i < orbit.length; i++) orbit[i] = levels[depth].orbit[i];
      parent.move(orbit, element);
      let least = 0;
      for (let i = 1; i < orbit.length; i++) if (orbit[i] < orbit[least]) least = i;
      if (least === 0) continue;
      for (let i = 0; i < base.length; i++) images[i] = levels[depth].forward[least * parent.degree + base[i]];
      element = parent.sift(parent.move(images, element));
    }
    return element;
  }

  /** The subgroup as a group in its own right, on the same points. Nothing may be added afterwards. */
  toGroup(): PermutationGroup {
    return new PermutationGroup(this.parent.degree, this.chain.generators, this.chain);
  }
}

/**
 * Visits each element of the group at most once, until `visit` returns true, and says whether it did. Neighbouring
 * ranks lie in one coset of a stabiliser, so it takes long strides, which serve as random choices would.
 */
export function scatter(group: PermutationGroup, visit: (element: number) => boolean): boolean {
  const { order } = group;
  let stride = Math.floor((order * 6765) / 10946);
  while (gcd(stride, order) !== 1) stride++;
  for (let count = 0, element = 0; count < order; count++) {
    element = (element + stride) % order;
    if (visit(element)) return true;
  }
  return false;
}

/** The subgroup of known order whose members pass a test. */
export function spanWhere(group: PermutationGroup, order: number, isMember: (element: number) => boolean): Span {
  if (order === group.order) return new Span(group, group.essentialRanks);
  const span = new Span(group);
  scatter(group, (element) => {
    if (isMember(element)) span.add(element);
    return span.order >= order;
  });
  if (span.order !== order) throw new RangeError(`the members do not form a subgroup of order ${order}`);
  return span;
}

/** The normal closure of the commutators of the generators. */
export function derivedSubgroup(group: PermutationGroup): Span {
  const generators = group.essentialRanks;
  const derived = new Span(group);
  for (let i = 0; i < generators.length; i++) {
    for (let j = 0; j < i; j++) derived.add(group.commutator(generators[i], generators[j]));
  }
  for (const element of derived.generators) for (const by of generators) derived.add(group.conjugate(element, by));
  return derived;
}

/** A generating set for walking orbits, where each generator costs a pass. It is short if the group is large. */
export function fewGenerators(group: PermutationGroup): readonly number[] {
  let fewest = group.essentialRanks;
  let span = new Span(group);
  let attempts = group.order > 20_000 ? 8 : 0;
  scatter(group, (element) => {
    if (attempts === 0 || fewest.length <= 2) return true;
    span.add(element);
    if (span.order === group.order) fewest = span.generators;
    if (span.generators.length >= fewest.length - 1) {
      span = new Span(group);
      attempts--;
    }
    return false;
  });
  return fewest;
}
