import { gcd } from '../../arithmetic/integers.js';

/** The characters of an abelian group. They and its elements are numbered, with the trivial ones first. */
export interface DualGroup {
  readonly order: number;
  readonly elements: readonly number[];
  /** The number of each element. */
  readonly numbers: ReadonlyMap<number, number>;
  /** All values are powers of ζ_modulus. */
  readonly modulus: number;
  /** The exponent of each character's value on each element, one character after another. */
  readonly exponents: Uint16Array;
  /**
   * The numbers of elements that generate the group, and of characters that generate the dual. If g is the last of them
   * up to m, then element m is element m − g times element g.
   */
  readonly generators: readonly number[];
}

export interface AbelianGroup {
  readonly order: number;
  /** Or a multiple of it. */
  readonly exponent: number;
  readonly one: number;
  readonly generators: readonly number[];
  times(element: number, generator: number): number;
}

/** Adjoins the generators one at a time, and extends each character in all possible ways. */
export function dualGroup(group: AbelianGroup): DualGroup {
  const { order } = group;
  const modulus = gcd(order, group.exponent);
  const exponents = new Uint16Array(order * order);
  const generators: number[] = [];
  const elements = [group.one];
  const numbers = new Map<number, number>().set(group.one, 0);
  for (const generator of group.generators) {
    const size = elements.length;
    if (size === order) break;
    let next = group.times(group.one, generator);
    while (!numbers.has(next)) {
      numbers.set(next, elements.push(next) - 1);
      next = group.times(elements[elements.length - size], generator);
    }
    if (elements.length === size) continue;
    generators.push(size);
    extend(exponents, order, modulus, size, elements.length / size, numbers.get(next)!);
  }
  return { order, elements, numbers, modulus, exponents, generators };
}

/** From the first `size` elements to the next generator, whose power `steps` is the first among them, at `landing`. */
function extend(exponents: Uint16Array, order: number, modulus: number, size: number, steps: number, landing: number): void {
  for (let character = size * steps - 1; character >= 0; character--) {
    const old = (character % size) * order;
    const row = character * order;
    const onGenerator = ((exponents[old + landing] + Math.floor(character / size) * modulus) / steps) | 0;
    exponents.copyWithin(row, old, old + size);
    for (let at = row + size; at < row + size * steps; at++) {
      const sum = exponents[at - size] + onGenerator;
      exponents[at] = sum < modulus ? sum : sum - modulus;
    }
  }
}

/** The number of a power of a character. Each generator's value says which extension of the earlier part it is. */
export function powerOfCharacter(dual: DualGroup, character: number, power: number): number {
  const { order, modulus, exponents, generators } = dual;
  let number = 0;
  for (let i = 0; i < generators.length; i++) {
    const size = generators[i];
    const steps = (i + 1 < generators.length ? generators[i + 1] : order) / size;
    const exponent = (exponents[character * order + size] * power) % modulus;
    number += size * Math.floor((exponent * steps) / modulus);
  }
  return number;
}
