// What the partials of the rules about one character say, read off its table.
import { gcd, pPart } from '../../arithmetic/integers.js';
import { isReal, placeCount } from '../../characters/places.js';
import { imageOrder } from '../../characters/structure.js';
import type * as Evidence from '../../generated/evidence.js';
import {
  characterFormula, className, fieldFormula, indicatorFormula, list, ordinal, rootFormula, signed, subscript,
  sumFormula, superscript, valueFormula,
} from '../notation.js';
import { formula, type Prose } from '../prose.js';
import { entry, malformed, type Place, placesOf } from '../reading.js';
import { groupBy, placeFormula, sortPlaces } from './indices.js';
import type { Details, Scene } from './scene.js';
import { claimed } from './support.js';

/** Past this, a sum is left to the certificate. */
const MAX_TERMS = 8;

interface Element {
  readonly order: number;
  readonly name: Prose | undefined;
  readonly G: string;
}

/** A class is named if a reader can look it up, and the character is known exactly, not just up to conjugacy. */
function element({ reading, cast, about, step }: Scene, conjugacyClass: number): Element {
  const order = entry(about.table.orders, conjugacyClass, 'class');
  const G = cast.group(about.subject);
  const isListed = about.subject === 0 || reading.subject(about.subject).kind === 'stated';
  const ofG = about.subject === 0 && !cast.role(about).hasMoved ? '' : ` of ${formula(G)}`;
  const name = isListed && cast.denotes(about, step.member) ? className(about.table, conjugacyClass) + ofG : undefined;
  return { order, name, G };
}

/** Q_p, for the one prime of a sentence or for a p that runs over several. */
export function completion(places: readonly Place[]): string {
  return `ℚ${places.length === 1 ? subscript(Number(places[0])) : '_p'}`;
}

const coDegree: Details<unknown> = ({ about: { table, position } }) => ({
  value: table.order / table.degree(position),
});

const indicatorSign: Details<{ indicator: number }> = ({ evidence }) => ({
  sign: indicatorFormula(evidence.indicator),
});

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
    const { table } = scene.about;
    const conjugacyClass = parts[0].evidence.class;
    const where = element(scene, conjugacyClass);
    const value = table.value(scene.step.member, conjugacyClass);
    const primes = sortPlaces(parts.flatMap(({ places }) => places));
    return {
      ...where,
      isRationalClass: table.rows.every((_, character) => table.value(character, conjugacyClass).conductor === 1),
      value: valueFormula(value, MAX_TERMS),
      content: value.content,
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
  const conjugacyClass = scene.evidence.class;
  const where = element(scene, conjugacyClass);
  const all = new Set(scene.parts.map(({ evidence }) => evidence.power % where.order));
  const powers = [...all].filter((power) => power > 1);
  return {
    element: where,
    centraliserIndex: scene.about.table.centraliserOrder(conjugacyClass) / BigInt(where.order),
    powers: list(powers.map((power) => ({ 2: 'squares', 3: 'cubes' })[power] ?? `${ordinal(power)} powers`)),
    conjugates: list(powers.map((power) => formula(`x${superscript(power)}`))),
    root: rootFormula(where.order, 1),
  };
};

const inducedFromCyclic: Details<Evidence.InducedFromCyclicEvidence> = (scene) => {
  const where = element(scene, scene.evidence.class);
  const common = gcd(scene.evidence.exponent, where.order);
  const order = where.order / common;
  return { element: where, root: rootFormula(order, scene.evidence.exponent / common), isRationalRoot: order <= 2 };
};

const projective: Details<Evidence.ProjectiveEvidence> = ({ reading, about, step, evidence: { terms } }) => {
  for (const { character } of terms) entry(about.table.rows, character, 'character');
  const isOwn = ({ character }: { character: number }): boolean => character === step.member;
  const isInMain = reading.inMainTable(about.subject, step.member) !== undefined;
  const isWritten = terms.length <= MAX_TERMS && (isInMain || reading.subject(about.subject).kind === 'stated');
  const name = (member: number): string =>
    isInMain ? characterFormula(reading.inMainTable(about.subject, member)!) : `φ${subscript(member + 1)}`;
  const ordered = isWritten ? terms.toSorted((a, b) => Number(isOwn(b)) - Number(isOwn(a))) : [];
  return {
    sum: sumFormula(ordered.map(({ character, coefficient }) => [BigInt(coefficient), name(character)])),
    own: isWritten && !isInMain ? name(step.member) : undefined,
    termCount: terms.length,
    coefficient: signed(BigInt(terms.find(isOwn)?.coefficient ?? 0)),
  };
};

/** The numbers of places of Q(χ) that the count turns on: those over primes where the index may be above 1. */
const hasseSum: Details<unknown> = ({ about, cast, places }) => {
  const role = cast.role(about);
  const others = placesOf(about.table).filter((place) => place !== places[0] && role.known(place)[1] !== 1n);
  const counts = [places[0], ...others].map((place) => ({
    place: formula(placeFormula(place)),
    count: placeCount(about.table, about.position, place === 'inf' ? place : Number(place)),
  }));
  const groups = groupBy(counts.filter(({ count }) => count > 0), ({ count }) => count);
  return { counts: groups.map((group) => ({ count: group[0].count, places: group.map(({ place }) => place) })) };
};

const noSchmidType: Details<unknown> = ({ reading, step }) => {
  const orders = new Set(step.links.map(({ from }) => reading.table(from).order));
  return { orders: [...orders].sort((a, b) => (a < b ? -1 : 1)) };
};

const cyclotomicSection: Details<Evidence.CyclotomicSectionEvidence> = ({ about, parts, result }) => {
  const order = Number(about.table.order / about.table.degree(about.position));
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
  const { field } = reading.certificate;
  if (field === undefined) throw malformed('a step is about a field, but it names none');
  const degrees = sortPlaces(Object.keys(evidence.degrees)).map((place) => {
    const [lower] = claimed(premises, about, reading.place(0, place));
    const isCause = evidence.degrees[place].some((degree) => BigInt(degree) % lower !== 0n);
    return { place: formula(placeFormula(place)), values: evidence.degrees[place].join(' or '), isCause };
  });
  const causes: Prose[] = degrees.filter(({ isCause }) => isCause).map(({ place }) => place);
  const [lower, upper] = claimed(reading.stepsAbout(about), about, 'field');
  return {
    F: fieldFormula(field),
    local: field.kind === 'real' || field.kind === 'p-adic' ? degrees[0]?.place : undefined,
    isComplex: field.kind === 'complex',
    degrees: groupBy(degrees, ({ values }) => values).map((group) => ({
      values: group[0].values,
      places: group.map(({ place }) => place),
    })),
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
  'frobenius-schur': indicatorSign,
  'two-group': (scene: Scene<Evidence.TwoGroupEvidence>) => ({
    ...indicatorSign(scene),
    isAtTwo: scene.places.includes('2'),
  }),
  feit,
  benard,
  'cyclic-power-map': cyclicPowerMap,
  'induced-from-cyclic': inducedFromCyclic,
  projective,
  'no-schmid-type': noSchmidType,
  'cyclotomic-section': cyclotomicSection,
  'over-field': overField,
};
