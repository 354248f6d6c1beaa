import type { Echelon } from '../../arithmetic/modular-matrices.js';
import { residueVector } from '../../arithmetic/zeros.js';
import type { ConjugacyClasses } from '../../groups/classes.js';
import type { PermutationGroup } from '../../groups/group.js';
import { type DualGroup, dualGroup } from './dual-group.js';
import type { Reduction } from './reduction.js';

/** The classes z·c, for one class c and each z in the centre. */
interface Translates {
  /** By the number of z. */
  readonly classes: readonly number[];
  /** The number of elements in them. */
  readonly size: number;
  /** It is the same for two of these exactly if they lie in one coset of G′Z. */
  readonly coset: number;
}

/** The centre Z. The characters over its character λ span the class functions with f(zg) = λ(z)·f(g). */
export class Centre {
  readonly order: number;
  private readonly dual: DualGroup;
  private readonly roots: readonly number[];
  private readonly orbits: Translates[] = [];

  /** `cosets` are those of G′. */
  constructor(
    group: PermutationGroup,
    private readonly classes: ConjugacyClasses,
    private readonly reduction: Reduction,
    cosets: Int32Array,
  ) {
    const { representatives, sizes } = classes;
    const central = representatives.filter((_, c) => sizes[c] === 1);
    const { order, elements, generators, modulus } = (this.dual = dualGroup({
      order: central.length,
      exponent: reduction.exponent,
      one: 0,
      generators: central.reverse(),
      times: (x, z) => group.multiply(x, z),
    }));
    this.order = order;
    this.roots = reduction.roots(modulus);
    const shifts = generators.map((g) => classes.translation(elements[g]));
    const isMet = new Uint8Array(sizes.length);
    for (const c of classes.byCost) {
      if (isMet[c] === 1) continue;
      const translates = [c];
      for (let m = 1, i = 0; m < order; m++) {
        if (i + 1 < generators.length && m === generators[i + 1]) i++;
        translates.push(shifts[i][translates[m - generators[i]]]);
      }
      let [size, coset] = [0, cosets[c]];
      for (const translate of translates) {
        if (isMet[translate] === 0) size += sizes[c];
        isMet[translate] = 1;
        coset = Math.min(coset, cosets[translate]);
      }
      this.orbits.push({ classes: translates, size, coset });
    }
  }

  /** Classes that generate Z, each followed by the value of λ there. */
  eigenvalues(lambda: number): number[] {
    const { order, elements, generators, exponents } = this.dual;
    const path: number[] = [];
    for (const g of generators) path.push(this.classes.classOf(elements[g]), this.roots[exponents[lambda * order + g]]);
    return path;
  }

  /**
   * The span of the non-linear characters over λ. If a linear character μ lies over λ, it is given by its values.
   * Then so do its products with those of G/G′Z, and f is orthogonal to them all if f/μ sums to zero on each coset.
   */
  space(lambda: number, mu?: (c: number) => number): Echelon {
    const { field } = this.reduction;
    const count = this.classes.sizes.length;
    const orbits = this.orbits.filter((orbit) => this.carries(orbit, lambda));
    const lastOfCoset = new Map<number, Translates>();
    if (mu !== undefined) for (const orbit of orbits) lastOfCoset.set(orbit.coset, orbit);
    const free = orbits.filter((orbit) => lastOfCoset.get(orbit.coset) !== orbit);
    const rows = residueVector(free.length * count);
    const pivots: number[] = [];
    for (const orbit of free) {
      const at = (pivots.push(orbit.classes[0]) - 1) * count;
      this.spread(rows, at, orbit, lambda, 1);
      if (mu === undefined) continue;
      const last = lastOfCoset.get(orbit.coset)!;
      const own = field.multiply(field.reduce(-orbit.size), mu(last.classes[0]));
      const other = field.multiply(field.reduce(last.size), mu(orbit.classes[0]));
      this.spread(rows, at, last, lambda, field.multiply(own, field.inverse(other)));
    }
    return { rows, pivots };
  }

  /** Whether λ is 1 wherever z·c = c. Otherwise every function over λ vanishes on c. */
  private carries({ classes }: Translates, lambda: number): boolean {
    const { order, exponents } = this.dual;
    for (let m = 1; m < order; m++) if (classes[m] === classes[0] && exponents[lambda * order + m] !== 0) return false;
    return true;
  }

  /** Writes the function over λ that has this value on c. */
  private spread(rows: Float64Array, at: number, { classes }: Translates, lambda: number, value: number): void {
    const { order, exponents } = this.dual;
    for (let m = 0; m < order; m++) {
      rows[at + classes[m]] = this.reduction.field.multiply(value, this.roots[exponents[lambda * order + m]]);
    }
  }
}
