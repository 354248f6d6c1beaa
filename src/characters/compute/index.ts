import { lcm, primeDivisors } from '../../arithmetic/integers.js';
import { ConjugacyClasses } from '../../groups/classes.js';
import type { PermutationGroup } from '../../groups/group.js';
import { MAX_CLASSES } from '../../groups/limits.js';
import type { Progress } from '../../progress.js';
import { CharacterTable } from '../table.js';
import { Centre } from './centre.js';
import { type TableHints, tableHints } from './hints.js';
import { Irreducibles } from './irreducibles.js';
import { abelianisation } from './linear.js';
import { canonicalOrder } from './ordering.js';
import { aboveSquareRoot } from './reduction.js';
import { Splitter } from './splitting.js';
import { sharedValues } from './values.js';

export interface ComputedTable {
  readonly group: PermutationGroup;
  readonly classes: ConjugacyClasses;
  readonly table: CharacterTable;
  /** Worked out on demand, since most tables never reach a certificate. */
  readonly hints: () => TableHints;
}

export interface TableOptions {
  readonly onProgress?: Progress;
}

/** The exact character table, in the canonical order of docs/development/kernel.md. */
export function computeTable(group: PermutationGroup, options: TableOptions = {}): ComputedTable {
  const classes = new ConjugacyClasses(group, MAX_CLASSES, options.onProgress);
  const table = new CharacterTable({
    order: BigInt(group.order),
    orders: classes.orders,
    sizes: classes.sizes.map(BigInt),
    powerMaps: new Map(primeDivisors(group.order).map((p) => [p, classes.powerMap(p)])),
    powers: (c, a) => classes.power(c, a),
    ...canonicalOrder(irreducibles(group, classes, options.onProgress)),
  });
  let hints: TableHints | undefined;
  return { group, classes, table, hints: () => (hints ??= tableHints(table, classes)) };
}

function irreducibles(group: PermutationGroup, classes: ConjugacyClasses, onProgress?: Progress): Irreducibles {
  const exponent = classes.orders.reduce(lcm);
  const values = sharedValues(exponent, 2 * aboveSquareRoot(group.order));
  const { reduction } = values;
  const linear = abelianisation(group, classes, exponent);
  const found = new Irreducibles(classes, values, linear);
  if (linear.dual.order < group.order) {
    new Splitter(classes, reduction.field, found, onProgress).run(new Centre(group, classes, reduction, linear.cosets));
  }
  return found;
}

/** The class in the group of each class of a subgroup on the same points. */
export function classFusion(subgroup: ComputedTable, group: ComputedTable): number[] {
  const { base } = group.group;
  const images = new Uint16Array(base.length);
  return subgroup.classes.representatives.map((element) => {
    images.set(base);
    return group.classes.classOf(group.group.sift(subgroup.group.move(images, element)));
  });
}
