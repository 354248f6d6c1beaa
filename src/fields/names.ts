// Fields named as people name them. `readField` reads each plain-text name back.
import { gcd } from '../arithmetic/integers.js';
import { fixedField, fixingGroup, unitsModulo } from './abelian.js';
import type { AbelianField, Field } from './field.js';
import { type NameFormat, type Notation, NOTATIONS, polynomialName } from './notation.js';
import { fixesSquareRoot, squareRootsIn } from './quadratic.js';

export { characterField } from './character-field.js';

/** A longer Gaussian period is harder to read than the group that it sums over. */
const MAX_PERIOD_TERMS = 4;

/** A familiar number in a field. */
interface Generator {
  readonly name: string;
  /** The name of the field that it generates, if that is not Q(name). */
  readonly alone?: string;
  isFixedBy(unit: number): boolean;
}

function rootName({ zeta, subscript, superscript }: Notation, n: number, exponent = 1): string {
  return `${zeta}${subscript(n)}${exponent === 1 ? '' : superscript(exponent)}`;
}

/** The field's root of unity, its cosines and its square roots, in the order in which a name prefers them. */
function familiarNumbers(field: AbelianField, notation: Notation): Generator[] {
  const { conductor, fixing } = field;
  const numbers: Generator[] = [];
  const roots = fixing.reduce((order, unit) => gcd(order, unit - 1), conductor);
  const order = roots % 4 === 2 ? roots / 2 : roots;
  if (order > 1) {
    numbers.push({ name: order === 4 ? 'i' : rootName(notation, order), isFixedBy: (unit) => unit % order === 1 });
  }
  for (let n = conductor; n > 6; n--) {
    // For 8, 12 and 24, square roots say the same more plainly.
    if (conductor % n !== 0 || n % 4 === 2 || 24 % n === 0) continue;
    const isFixedBy = (unit: number): boolean => unit % n === 1 || unit % n === n - 1;
    if (!fixing.every(isFixedBy)) continue;
    const alone = `${notation.blackboard('Q')}(${rootName(notation, n)})${notation.superscript('+')}`;
    numbers.push({ name: `${rootName(notation, n)} + ${rootName(notation, n, -1)}`, alone, isFixedBy });
  }
  for (const d of squareRootsIn(field)) {
    numbers.push({ name: notation.squareRoot(d), isFixedBy: (unit) => fixesSquareRoot(d, unit) });
  }
  return numbers;
}

/** Familiar numbers that generate the field, with none to spare, if there are such. */
function familiarGenerators(field: AbelianField, notation: Notation): Generator[] | undefined {
  const group = fixingGroup(field);
  const moving = unitsModulo(field.conductor).filter((unit) => !group.has(unit));
  const generate = (numbers: Generator[]): boolean =>
    moving.every((unit) => numbers.some((number) => !number.isFixedBy(unit)));
  let generators = familiarNumbers(field, notation);
  if (!generate(generators)) return undefined;
  for (const number of generators.toReversed()) {
    const rest = generators.filter((other) => other !== number);
    if (generate(rest)) generators = rest;
  }
  return generators;
}

function abelianName(field: AbelianField, notation: Notation): string {
  const { conductor, fixing } = field;
  const Q = notation.blackboard('Q');
  if (conductor === 1) return Q;
  const generators = familiarGenerators(field, notation);
  if (generators?.length === 1 && generators[0].alone !== undefined) return generators[0].alone;
  if (generators !== undefined) return `${Q}(${generators.map(({ name }) => name).join(', ')})`;
  const { members } = fixingGroup(field);
  if (members.length > MAX_PERIOD_TERMS) return `${Q}(${rootName(notation, conductor)})${notation.fixedBy(fixing)}`;
  // Over the conductor, a Gaussian period is a primitive element.
  return `${Q}(${members.toSorted((a, b) => a - b).map((k) => rootName(notation, conductor, k)).join(' + ')})`;
}

/** Such as Q(√5), Q(ζ₁₇)⁺ or Q[x]/(x³ − 2). LaTeX is for math mode, and uses `\mathbb`. */
export function fieldName(field: Field, format: NameFormat): string {
  const notation = NOTATIONS[format];
  switch (field.kind) {
    case 'real':
      return notation.blackboard('R');
    case 'complex':
      return notation.blackboard('C');
    case 'p-adic':
      return notation.blackboard('Q') + notation.subscript(field.prime);
    case 'abelian':
      return abelianName(fixedField(field.conductor, field.fixing), notation);
    case 'polynomial':
      return `${notation.blackboard('Q')}[x]/(${polynomialName(field.coefficients.map(BigInt), 'x', format)})`;
  }
}
