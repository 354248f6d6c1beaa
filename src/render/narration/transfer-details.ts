// What the partials say of the rules that pass from one character to another.
import type * as Evidence from '../../generated/evidence.js';
import { characterFieldFormula, characterFormula, list } from '../notation.js';
import { formula, plain, type Prose } from '../prose.js';
import { type Character, entry, isPrimePlace, type Place } from '../reading.js';
import { boundsPhrases, groupBy } from './indices.js';
import type { Details, Scene } from './scene.js';
import { claimed } from './support.js';
import { completion, localDegree } from './table-details.js';

type Linked = Scene<{ character: number }>;

/** The character at the other end of a step's first link. */
function across({ reading, about, step, evidence }: Linked): Character {
  const { from, to } = entry(step.links, 0, "link in a step's list");
  return reading.character(from === about.subject ? to : from, evidence.character);
}

/** How the other group and its character are introduced. Call it before they are given letters. */
function introduction(scene: Linked, other: Character): object {
  const { reading, cast, step, evidence } = scene;
  const subject = reading.subject(other.subject);
  const isStated = subject.kind === 'stated';
  return {
    isAbove: step.links[0].to === other.subject,
    isNewGroup: !cast.hasGroup(other.subject),
    isNewCharacter: !cast.hasRole(other),
    H: cast.group(other.subject),
    eta: cast.role(other).letter,
    name: isStated ? plain(subject.name) : undefined,
    number: isStated ? evidence.character + 1 : undefined,
    order: other.table.order,
    degree: other.table.degree(other.position),
    isRational: other.table.galois.classOf(other.position).conductor === 1,
    field: characterFieldFormula(other.table, other.position),
  };
}

/** The local degrees that a reader needs in order to pass from the other character's index to this one's. */
function localDegrees({ cast, about, places, premises }: Scene, other: Character): Prose[] {
  const [chi, eta] = [about, other].map((character) => cast.role(character).letter);
  const primes = places.filter(isPrimePlace);
  const over = (base: Character, letter: string, where: readonly Place[]): Prose[] =>
    groupBy(where, (place) => localDegree(place, about, other) / localDegree(place, base)).map((group) => {
      const degree = localDegree(group[0], about, other) / localDegree(group[0], base);
      const Q = completion(group);
      const relation = degree === 1 ? `${Q}(${base === about ? eta : chi}) ⊆ ${Q}(${letter})` : `[${Q}(${chi},${eta}):${Q}(${letter})] = ${degree}`;
      return formula(relation) + (group.length > 1 ? ` for $p$ = ${list(group)}` : '');
    });
  const isIrrational = ({ table, position }: Character): boolean => table.galois.classOf(position).conductor > 1;
  const whereItMatters = primes.filter((place) => claimed(premises, other, place)[1] !== 1n);
  return [
    ...(isIrrational(other) ? over(about, chi, primes) : []),
    ...(isIrrational(about) ? over(other, eta, whereItMatters) : []),
  ];
}

/** The premises about another character: as sentences, or only as their result if the reader has met them. */
function premisesOn(scene: Scene, other: Character): Prose {
  const sentences = scene.tell(other);
  return sentences === '' ? `We have ${list(indicesOf(scene, other))}.` : sentences;
}

function indicesOf({ cast, places, premises }: Scene, other: Character): Prose[] {
  return boundsPhrases(places, (place) => claimed(premises, other, place), `(${cast.role(other).letter})`);
}

const subgroup: Details<{ character: number }> = (scene) => {
  const other = across(scene);
  return { other: introduction(scene, other), inner: premisesOn(scene, other), degrees: localDegrees(scene, other) };
};

const quotient: Details<Evidence.QuotientEvidence> = (scene) => {
  const { cast, about } = scene;
  const other = across(scene);
  cast.identify(other, about);
  const isRenamed = cast.role(other) !== cast.role(about);
  const details = { other: introduction(scene, other), isRenamed };
  return { ...details, inner: isRenamed ? premisesOn(scene, other) : scene.tell(other) };
};

const isoclinic: Details<Evidence.IsoclinicEvidence> = (scene) => {
  const { reading, about, step, evidence, parts, premises } = scene;
  const other = across(scene);
  const normal = reading.character(entry(step.links, 1, "link in a step's list").from, evidence.constituent);
  const steps = parts.map((part) => part.step);
  const isRamified = (place: Place): boolean => claimed(steps, about, place)[0] !== claimed(premises, other, place)[0];
  return {
    other: introduction(scene, other),
    constituentField: characterFieldFormula(normal.table, normal.position),
    inner: premisesOn(scene, other),
    ramified: scene.places.filter(isRamified),
    unramified: scene.places.filter((place) => !isRamified(place)),
  };
};

/** Another character of the same table. Only one of the main table is named exactly, and not up to conjugacy. */
function factor(scene: Scene, member: number): { character: Character; letter: string; introduction?: Prose } {
  const { reading, cast, about } = scene;
  const character = reading.character(about.subject, member);
  const isNew = about.subject !== 0 && !cast.hasRole(character);
  const { letter } = cast.role(character);
  if (about.subject === 0) return { character, letter: characterFormula(member) };
  return { character, letter, introduction: isNew ? `$${letter}$ of degree ${about.table.degree(member)}` : undefined };
}

function factorDetails(scene: Scene, members: readonly number[]): object {
  const factors = members.map((member) => factor(scene, member));
  const distinct = groupBy(factors, ({ character }) => character).map(([first]) => first);
  const boundsOf = (character: Character) => (place: Place) => claimed(scene.premises, character, place);
  return {
    letters: factors.map(({ letter }) => letter),
    introductions: factors.flatMap(({ introduction }) => introduction ?? []),
    isRationalProduct: factors.every(({ character: { table, position } }) => table.galois.classOf(position).conductor === 1),
    indices: groupBy(factors, ({ letter }) => letter).flatMap(([{ character, letter }]) => boundsPhrases(scene.places, boundsOf(character), `(${letter})`)),
    aside: distinct.map(({ character }) => scene.tell(character)).join(' ').trim(),
  };
}

const tensorProduct: Details<Evidence.TensorProductEvidence> = (scene) => {
  const { reading, about, evidence, places, premises } = scene;
  const factors = [evidence.left, evidence.right].map((member) => reading.character(about.subject, member));
  const quaternionic = factors.filter((character) => claimed(premises, character, places[0])[0] === 2n);
  // The fields are abelian, so conjugates of the factors generate the same one.
  const degree = localDegree(places[0], about, ...factors);
  const staying = quaternionic.filter((character) => (degree / localDegree(places[0], character)) % 2 === 1);
  return { ...factorDetails(scene, [evidence.left, evidence.right]), hasIndexTwo: quaternionic.length > 0, staying: staying.length };
};

export const TRANSFER_DETAILS: Readonly<Record<string, Details>> = {
  quotient,
  'faithful-quotient': quotient,
  'brauer-witt': subgroup,
  'maximal-descent': subgroup,
  'section-descent': subgroup,
  subgroup,
  isoclinic,
  'tensor-product': tensorProduct,
  square: (scene: Scene<Evidence.SquareEvidence>) => factorDetails(scene, [scene.evidence.character]),
};
