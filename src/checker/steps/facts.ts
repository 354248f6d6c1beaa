import { divides } from '../arithmetic/big-integers.js';
import { cached } from '../memo.js';
import { reject } from '../rejection.js';
import type { Character } from '../tables/table.js';
import { both, type Bounds, NO_BOUNDS, type Place } from './bounds.js';

/** A step, counted from 1. */
export interface Origin { step: number; rule?: string }

/** Bounds on one index, with the last step that tightened them. */
type Fact = Bounds & { origin?: Origin };

/** The claims of all steps, combined. A claim about a character is one about its whole Galois class. */
export class Facts {
  private readonly facts = new Map<readonly Character[], Map<Place, Fact>>();

  about(chi: Character, place: Place): Fact {
    return this.facts.get(chi.family)?.get(place) ?? NO_BOUNDS;
  }

  add(chi: Character, place: Place, claim: Bounds, origin: Origin): void {
    const old = this.about(chi, place);
    const { lower, upper } = both(old, claim);
    if (!divides(lower, upper)) reject(`the bounds at ${place} contradict those of earlier steps`);
    if (lower === old.lower && upper === old.upper) return;
    cached(this.facts, chi.family, () => new Map<Place, Fact>()).set(place, { lower, upper, origin });
  }
}
