// The groups and characters of one justification, and the letters that they go by.
import { characterFormula, subscript } from '../notation.js';
import { type Bounds, type Character, isRational, type Place, type Reading } from '../reading.js';
import { meet, NO_BOUNDS } from './support.js';

const GROUP_LETTERS = [...'HKLMNUVW'];
const CHARACTER_LETTERS = [...'ηθξρστ'];

function nthLetter(letters: readonly string[], n: number): string {
  const round = Math.floor(n / letters.length);
  return letters[n % letters.length] + (round === 0 ? '' : subscript(round));
}

/** A character's name, and what the reader has been told of it. A character and its lifts share one role. */
export class Role {
  /** Whether it has been carried to a quotient or a cover, after which a sentence must say which group it means. */
  hasMoved = false;
  private readonly told = new Map<Place, Bounds>();

  constructor(
    readonly letter: string,
    /** Which of the Galois conjugates the letter stands for. */
    readonly member: string,
    /** The indices of the main character are written bare, as m₂. */
    readonly isMain = false,
  ) {}

  get of(): string {
    return this.isMain ? '' : `(${this.letter})`;
  }

  learn(place: Place, bounds: Bounds): void {
    this.told.set(place, meet(this.told.get(place) ?? NO_BOUNDS, bounds));
  }

  /** A reader knows without being told that each local index divides the global one. */
  known(place: Place): Bounds {
    return meet(this.told.get(place) ?? NO_BOUNDS, [1n, (this.told.get('global') ?? NO_BOUNDS)[1]]);
  }
}

export class Cast {
  private readonly groups = new Map([[0, 'G']]);
  private readonly roles = new Map<Character, Role>();
  private groupsUsed = 0;
  private lettersUsed = 0;

  constructor(
    private readonly reading: Reading,
    main: Character,
  ) {
    this.roles.set(main, new Role('χ', this.memberKey(main, main.position), true));
  }

  hasGroup(subject: number): boolean {
    return this.groups.has(subject);
  }

  group(subject: number): string {
    if (!this.groups.has(subject)) this.groups.set(subject, nthLetter(GROUP_LETTERS, this.groupsUsed++));
    return this.groups.get(subject)!;
  }

  /** Lets a second copy of a group go by the first one's letter. */
  identifyGroup(subject: number, same: number): void {
    if (!this.groups.has(subject)) this.groups.set(subject, this.group(same));
  }

  hasRole(character: Character): boolean {
    return this.roles.has(character);
  }

  /** A character of the main table goes by its number. Any other gets a letter, for the member that is met first. */
  role(character: Character, member = character.position): Role {
    if (!this.roles.has(character)) {
      const position = this.reading.inMainTable(character.subject, character.position);
      const role =
        position === undefined
          ? new Role(nthLetter(CHARACTER_LETTERS, this.lettersUsed++), this.memberKey(character, member))
          : new Role(characterFormula(position), this.memberKey(character, character.position));
      this.roles.set(character, role);
    }
    return this.roles.get(character)!;
  }

  /** Whether the character's letter stands for this very member. Values and multiplicities differ between members. */
  denotes(character: Character, member: number): boolean {
    return isRational(character) || this.role(character).member === this.memberKey(character, member);
  }

  /** Lets a character that has no role yet go by the letter of its lift, or of the character that it lifts. */
  identify(character: Character, same: Character): void {
    if (!this.roles.has(character)) this.roles.set(character, this.role(same));
    if (this.group(character.subject) !== this.group(same.subject)) this.role(same).hasMoved = true;
  }

  private memberKey({ subject }: Character, member: number): string {
    const position = this.reading.inMainTable(subject, member);
    return position === undefined ? `${subject} ${member}` : `0 ${position}`;
  }
}
