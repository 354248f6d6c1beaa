// What the partials say of the rules that pass from one character to another.
import { localDegree } from '../../characters/places.js';
import type * as Evidence from '../../generated/evidence.js';
import { characterFieldFormula, characterFormula, list } from '../notation.js';
import { formula, plain, type Prose } from '../prose.js';
import { type Character, entry, isPrimePlace, isRational, type Place } from '../reading.js';
import { phrase } from '../templates.js';
import { boundsPhrases, groupBy } from './indices.js';
import type { Details, Scene } from './scene.js';
import { claimed, isCoprime } from './support.js';
import { completion } from './table-details.js';

type Linked = Scene<{ character: number }>;

/** [Q_p(characters) : Q_p]. */
function degreeAt(place: Place, ...characters: Character[]): number {
  return localDegree(Number(place), characters.map(({ table, position }) => table.galois.character(position)));
}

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
    eta: cast.role(other, evidence.character).letter,
    isExact: cast.denotes(other, evidence.character),
    name: isStated ? plain(subject.name) : undefined,
    number: isStated ? evidence.character + 1 : undefined,
    order: other.table.order,
    degree: other.table.degree(other.position),
    isRational: isRational(other),
    hasSameField: fieldOf(other) === fieldOf(scene.about),
    field: fieldOf(other),
  };
}

const fieldOf = ({ table, position }: Character): string => characterFieldFormula(table, position);

/** How the two characters' p-adic fields lie, where a reader needs that to pass from one index to the other. */
function localFields({ cast, about, places, premises }: Scene, other: Character): Prose[] {
  if (fieldOf(about) === fieldOf(other)) return [];
  const [chi, eta] = [about, other].map((character) => cast.role(character).letter);
  const relations = (place: Place): string[] => {
    const [overChi, overEta] = [about, other].map((base) => degreeAt(place, about, other) / degreeAt(place, base));
    if (overChi === 1 && overEta === 1) return [`ℚ_p(${eta}) = ℚ_p(${chi})`];
    const degreeOver = (letter: string, degree: number): string => `[ℚ_p(${chi},${eta}):ℚ_p(${letter})] = ${degree}`;
    const isSplit = claimed(premises, other, place)[1] === 1n;
    if (overChi > 1) return [degreeOver(chi, overChi), ...(isSplit ? [] : [degreeOver(eta, overEta)])];
    if (!isSplit) return [`[ℚ_p(${chi}):ℚ_p(${eta})] = ${overEta}`];
    return isRational(other) ? [] : [`ℚ_p(${eta}) ⊆ ℚ_p(${chi})`];
  };
  return groupBy(places.filter(isPrimePlace), (place) => relations(place).join()).flatMap((group) => {
    const written = relations(group[0]).map((relation) => formula(relation.replaceAll('ℚ_p', completion(group))));
    return group.length === 1 || written.length === 0 ? written : `${list(written)} for $p$ = ${list(group)}`;
  });
}

/** The premises about another character: as sentences, or only as their result if the reader has met them. */
function premisesOn(scene: Scene, other: Character, canRecall = true): Prose {
  const { cast, premises, places } = scene;
  const sentences = scene.tell(other);
  const role = cast.role(other);
  const coprime = places.filter((place) => isCoprime(other, place) && role.known(place)[1] !== 1n);
  const recalled = canRecall && sentences === '' ? places.filter((place) => !coprime.includes(place)) : [];
  const indices = (some: readonly Place[]): Prose =>
    list(boundsPhrases(some, (place) => claimed(premises, other, place), role.of));
  const H = cast.group(other.subject);
  return phrase('premises', { sentences, recalled: indices(recalled), coprime, trivial: indices(coprime), H });
}

const subgroup: Details<{ character: number }> = (scene) => {
  const other = across(scene);
  return { other: introduction(scene, other), inner: premisesOn(scene, other), degrees: localFields(scene, other) };
};

/** A quasi-elementary group is its own witness, and then there is no subgroup to speak of. */
const brauerWitt: Details<Evidence.BrauerWittEvidence> = (scene) => {
  const { cast, about } = scene;
  const other = across(scene);
  const isAnother = cast.hasRole(other) && cast.role(other) !== cast.role(about);
  if (other.table.order !== about.table.order || isAnother) return subgroup(scene);
  cast.identifyGroup(other.subject, about.subject);
  cast.identify(other, about);
  return { isWholeGroup: true, inner: scene.tell(other) };
};

const quotient: Details<Evidence.QuotientEvidence> = (scene) => {
  const { cast, about } = scene;
  const other = across(scene);
  const isNewGroup = !cast.hasGroup(other.subject);
  cast.identify(other, about);
  const isRenamed = cast.role(other) !== cast.role(about);
  const details = { other: { ...introduction(scene, other), isNewGroup }, isRenamed };
  return { ...details, inner: premisesOn(scene, other, isRenamed) };
};

const isoclinic: Details<Evidence.IsoclinicEvidence> = (scene) => {
  const { reading, about, step, evidence, parts, premises } = scene;
  const other = across(scene);
  const normal = reading.character(entry(step.links, 1, "link in a step's list").from, evidence.constituent);
  const steps = parts.map((part) => part.step);
  const isRamified = (place: Place): boolean =>
    claimed(steps, about, place)[0] !== claimed(premises, other, place)[0];
  return {
    other: introduction(scene, other),
    constituentField: fieldOf(normal),
    inner: premisesOn(scene, other),
    ramified: scene.places.filter(isRamified),
    unramified: scene.places.filter((place) => !isRamified(place)),
  };
};

interface Factor {
  readonly character: Character;
  readonly letter: string;
  /** How it is introduced, and whether a reader needs that even if nothing is proved of it here. */
  readonly introduction: Prose;
  readonly isUnknown: boolean;
}

/** Another character of the same table. What is proved of it may be proved of a conjugate, under another name. */
function factor({ reading, cast, about }: Scene, member: number): Factor {
  const character = reading.character(about.subject, member);
  const position = reading.inMainTable(about.subject, member);
  const isNew = !cast.hasRole(character);
  const role = cast.role(character, member);
  const isExact = cast.denotes(character, member);
  const letter = position === undefined ? role.letter + (isExact ? '' : '′') : characterFormula(position);
  const isNumbered = position === undefined && reading.subject(about.subject).kind === 'stated';
  const notes = [isNumbered && `number ${member + 1}`, !isExact && `conjugate to ${formula(role.letter)}`];
  const note = isExact && !isNumbered ? '' : ` (${notes.filter(Boolean).join(', ')})`;
  const introduction = `${formula(letter)}${note} of degree ${about.table.degree(member)}`;
  return { character, letter, introduction, isUnknown: position === undefined && (isNew || !isExact) };
}

function factorDetails(scene: Scene, members: readonly number[]): object {
  const factors = [...new Set(members)].map((member) => factor(scene, member));
  const proofs = factors.map(({ character }) => scene.tell(character)).join(' ').trim();
  const introduced = factors.filter(({ isUnknown }) => isUnknown || proofs !== '');
  return {
    product: factors.map(({ letter }) => letter).join('') + (factors.length < members.length ? '²' : ''),
    introductions: introduced.map(({ introduction }) => introduction),
    isRationalProduct: factors.every(({ character }) => isRational(character)),
    indices: factors.flatMap(({ character, letter }) =>
      boundsPhrases(scene.places, (place) => claimed(scene.premises, character, place), `(${letter})`),
    ),
    proofs,
  };
}

const tensorProduct: Details<Evidence.TensorProductEvidence> = (scene) => {
  const { reading, about, evidence, places, premises } = scene;
  const factors = [evidence.left, evidence.right].map((member) => reading.character(about.subject, member));
  const quaternionic = factors.filter((character) => claimed(premises, character, places[0])[0] === 2n);
  // The fields are abelian, so conjugates of the factors generate the same one.
  const degree = degreeAt(places[0], about, ...factors);
  const staying = quaternionic.filter((character) => (degree / degreeAt(places[0], character)) % 2 === 1);
  const details = factorDetails(scene, [evidence.left, evidence.right]);
  return { ...details, hasIndexTwo: quaternionic.length > 0, staying: staying.length };
};

export const TRANSFER_DETAILS: Readonly<Record<string, Details>> = {
  quotient,
  'faithful-quotient': quotient,
  'brauer-witt': brauerWitt,
  'maximal-descent': subgroup,
  'section-descent': subgroup,
  subgroup,
  isoclinic,
  'tensor-product': tensorProduct,
  square: (scene: Scene<Evidence.SquareEvidence>) => factorDetails(scene, [scene.evidence.character]),
};
