// What the partials of the rules about one character say, read off its table.
import { gcd, pPart } from '../../arithmetic/integers.js';
import { isReal, placeCount } from '../../characters/places.js';
import { imageOrder } from '../../characters/structure.js';
import type * as Evidence from '../../generated/evidence.js';
import {
  characterFormula, className, fieldFormula, ordinal, rootFormula, signed, subscript, sumFormula, superscript, valueFormula,
} from '../notation.js';
import { formula, type Prose } from '../prose.js';
import { entry, isRational, malformed, type Place, placesOf } from '../reading.js';
import { groupBy, placeFormula, sortPlaces } from './indices.js';
import type { Details, Scene } from './scene.js';
import { claimed } from './support.js';

/** Past this, a sum is left to the certificate. */
const MAX_TERMS = 8;

/** A class is named if a reader can look it up, and the character is known exactly, not just up to conjugacy. */
function element({ reading, cast, about }: Scene, conjugacyClass: number): { order: number; name?: Prose } {
  const order = entry(about.table.orders, conjugacyClass, 'class');
  const name = className(about.table, conjugacyClass);
  if (about.subject === 0) return { order, name };
  const isNamed = reading.subject(about.subject).kind === 'stated' && isRational(about);
  return { order, name: isNamed ? `${name} of ${formula(cast.group(about.subject))}` : undefined };
}

/** Q_p, for the one prime of a sentence or for a p that runs over several. */
export function completion(places: readonly Place[]): string {
  return `ℚ${places.length === 1 ? subscript(Number(places[0])) : '_p'}`;
}

const coDegree: Details<unknown> = ({ about: { table, position } }) => ({ value: table.order / table.degree(position) });

const solomon: Details<unknown> = ({ about: { table, position } }) => {
  const order = imageOrder(table, position);
  return { divisors: table.primes.filter((p) => order % BigInt(p) === 0n) };
};

const witt: Details<unknown> = ({ about, parts, places }) => ({
  hasOdd: places.some((place) => place !== '2'),
  hasRoot: places.includes('2') && claimed(parts.map(({ step }) => step), about, '2')[1] === 1n,
});

const feit: Details<Evidence.FeitEvidence> = (scene) => ({
  cases: groupBy(scene.parts, ({ evidence }) => evidence.class).map((parts) => {
    const { table, position } = scene.about;
    const conjugacyClass = parts[0].evidence.class;
    const primes = sortPlaces(parts.flatMap(({ places }) => places));
    return {
      ...element(scene, conjugacyClass),
      isRationalClass: table.rows.every((_, character) => table.value(character, conjugacyClass).conductor === 1),
      value: valueFormula(table.value(position, conjugacyClass), MAX_TERMS),
      content: table.value(position, conjugacyClass).content,
      blocks: primes.map((place) => `${place}-`),
      Qp: completion(primes),
      result: scene.result(primes),
    };
  }),
});

const benard: Details<Evidence.BenardEvidence> = (scene) => {
  const { about, evidence, places } = scene;
  entry(about.table.rows, evidence.character, 'character');
  const isOther = scene.reading.character(about.subject, evidence.character) !== about;
  return {
    element: element(scene, evidence.class),
    blocks: places.map((place) => `${place}-`),
    isEvidentlyCyclic: evidence.defect <= 1,
    isOther,
    witness: isOther && about.subject === 0 ? characterFormula(evidence.character) : undefined,
  };
};

const cyclicPowerMap: Details<Evidence.CyclicPowerMapEvidence> = (scene) => {
  const { class: conjugacyClass, power } = scene.evidence;
  const where = element(scene, conjugacyClass);
  return {
    element: where,
    centraliserIndex: scene.about.table.centraliserOrder(conjugacyClass) / BigInt(where.order),
    powers: power % where.order === 1 % where.order ? undefined : ({ 2: 'squares', 3: 'cubes' })[power] ?? `${ordinal(power)} powers`,
    conjugate: `x${superscript(power)}`,
    root: rootFormula(where.order, 1),
  };
};

const inducedFromCyclic: Details<Evidence.InducedFromCyclicEvidence> = (scene) => {
  const where = element(scene, scene.evidence.class);
  const common = gcd(scene.evidence.exponent, where.order);
  const order = where.order / common;
  return { element: where, root: rootFormula(order, scene.evidence.exponent / common), isRationalRoot: order <= 2 };
};

const projective: Details<Evidence.ProjectiveEvidence> = ({ about, evidence: { terms } }) => {
  for (const { character } of terms) entry(about.table.rows, character, 'character');
  const isOwn = ({ character }: { character: number }): boolean => character === about.position;
  const named = terms.toSorted((a, b) => Number(isOwn(b)) - Number(isOwn(a))).map(({ character, coefficient }) => [BigInt(coefficient), characterFormula(character)] as const);
  return {
    sum: about.subject === 0 && terms.length <= MAX_TERMS ? sumFormula(named) : undefined,
    termCount: terms.length,
    coefficient: signed(BigInt(terms.find(isOwn)?.coefficient ?? 0)),
  };
};

/** The numbers of places of Q(χ) that the count turns on: those over primes where the index may be above 1. */
const hasseSum: Details<unknown> = ({ about, cast, places }) => {
  const others = placesOf(about.table).filter((place) => place !== places[0] && cast.role(about).known(place)[1] !== 1n);
  const counts = [places[0], ...others].map((place) => ({
    place: formula(placeFormula(place)),
    count: placeCount(about.table, about.position, place === 'inf' ? place : Number(place)),
  }));
  return { counts: groupBy(counts, ({ count }) => count).map((group) => ({ count: group[0].count, places: group.map(({ place }) => place) })) };
};

const noSchmidType: Details<unknown> = ({ reading, step }) => {
  const orders = new Set(step.links.map(({ from }) => reading.table(from).order));
  return { orders: [...orders].sort((a, b) => (a < b ? -1 : 1)) };
};

const cyclotomicSection: Details<Evidence.CyclotomicSectionEvidence> = ({ about: { table, position }, parts, result }) => {
  const order = Number(table.order / table.degree(position));
  const cases = parts.map(({ evidence, places: [p] }, i) => ({
    ...evidence,
    p,
    isRepeat: parts.slice(0, i).some((earlier) => 's' in earlier.evidence),
    isUnramified: pPart(order, Number(p)) <= 2,
    result: result([p]),
  }));
  return { order, cases };
};

const overField: Details<Evidence.OverFieldEvidence> = ({ reading, about, evidence, premises }) => {
  if (reading.certificate.field === undefined) throw malformed('a step is about a field, but it names none');
  const degrees = sortPlaces(Object.keys(evidence.degrees)).map((place) => {
    const [lower] = claimed(premises, about, reading.place(0, place));
    const isCause = evidence.degrees[place].some((degree) => BigInt(degree) % lower !== 0n);
    return { place: formula(placeFormula(place)), values: evidence.degrees[place].join(' or '), isCause };
  });
  const causes: Prose[] = degrees.filter(({ isCause }) => isCause).map(({ place }) => place);
  const [lower, upper] = claimed(reading.stepsAbout(about), about, 'field');
  return {
    F: fieldFormula(reading.certificate.field),
    degrees: groupBy(degrees, ({ values }) => values).map((group) => ({ values: group[0].values, places: group.map(({ place }) => place) })),
    causes,
    isSplit: upper === 1n,
    isNotSplit: lower > 1n,
  };
};

export const TABLE_DETAILS: Readonly<Record<string, Details>> = {
  'benard-schacher': ({ about }) => ({ isReal: isReal(about.table, about.position) }),
  'co-degree': coDegree,
  exponent: ({ about }) => ({ value: about.table.exponent }),
  solomon,
  'hasse-sum': hasseSum,
  witt,
  'two-group': ({ places }) => ({ isAtTwo: places.includes('2') }),
  feit,
  benard,
  'cyclic-power-map': cyclicPowerMap,
  'induced-from-cyclic': inducedFromCyclic,
  projective,
  'no-schmid-type': noSchmidType,
  'cyclotomic-section': cyclotomicSection,
  'over-field': overField,
};
