import type { Prose } from '../prose.js';
import type { Character, Place, Reading, Step } from '../reading.js';
import type { Cast } from './cast.js';

/** One sentence to be written: steps of one rule about one character. */
export interface Scene<Evidence = unknown> {
  readonly reading: Reading;
  readonly cast: Cast;
  readonly about: Character;
  /** The first of the steps, and its evidence. */
  readonly step: Step;
  readonly evidence: Evidence;
  /** All of the steps, each with the places at which it is used. */
  readonly parts: readonly { readonly step: Step; readonly evidence: Evidence; readonly places: readonly Place[] }[];
  readonly places: readonly Place[];
  readonly premises: readonly Step[];
  /** What the reader will know at these places once the sentence is read, such as `m₂ = m₃ = 2`. */
  result(places: readonly Place[]): Prose;
  /** The sentences for the premises about another character, less those that the reader already has. */
  tell(other: Character): Prose;
}

/** What a rule's partial needs, besides the evidence and what the narrator gives to every partial. */
export type Details<Evidence = never> = (scene: Scene<Evidence>) => object;
