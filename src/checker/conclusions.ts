import { reject, Rejection, within } from './rejection.js';
import { type Json, list, object, record, sameJson, whole } from './shape.js';
import { type Bounds, isDecided, type Place, placesOf } from './steps/bounds.js';
import type { Facts } from './steps/facts.js';
import { indicator } from './tables/inner-products.js';
import type { Character, Table } from './tables/table.js';

/** What is proved of one Galois class of characters: see "Conclusions" in docs/certificate.md. */
export interface Conclusion {
  numbers: number[];
  degree: string;
  conductor: number;
  fieldDegree: number;
  indicator: number;
  index: number | null;
  local: Record<string, number>;
  open: Record<string, [number, number]>;
  indexOver?: number | null;
}

function toNumbers({ lower, upper }: Bounds): [number, number] {
  return [whole(Number(lower), 'a lower bound'), upper < 2n ** 53n ? Number(upper) : 0];
}

function derive(chi: Character, facts: Facts, hasField: boolean): Conclusion {
  const indexAt = (place: Place): number | null => {
    const bounds = facts.about(chi, place);
    if (!isDecided(bounds)) return null;
    return bounds.lower === 1n ? 1 : toNumbers(bounds)[0];
  };
  const local: Conclusion['local'] = {};
  const open: Conclusion['open'] = {};
  for (const place of placesOf(chi.table)) {
    const index = indexAt(place);
    if (index === null) open[place] = toNumbers(facts.about(chi, place));
    else if (index > 1) local[place] = index;
  }
  const conclusion: Conclusion = {
    numbers: chi.family.map(({ id }) => id + 1),
    degree: String(chi.degree),
    conductor: chi.conductor,
    fieldDegree: chi.family.length,
    indicator: indicator(chi),
    index: indexAt('global'),
    local,
    open,
  };
  if (hasField) conclusion.indexOver = indexAt('field');
  return conclusion;
}

/** Compares the indices first, so that a wrong one is reported with the step that gave the bounds on it. */
function compare(stated: Json, derived: Conclusion, chi: Character, facts: Facts): void {
  const [local, open] = [object(stated.local, 'local'), object(stated.open, 'open')];
  const compareAt = (place: Place, claimed: unknown, proved: unknown): void => {
    if (sameJson(claimed, proved)) return;
    const { lower, upper, origin } = facts.about(chi, place);
    const proof = lower === upper ? `it is ${lower}` : `only that it is a multiple of ${lower} that divides ${upper}`;
    const reason = `the index of character ${chi.id + 1} at ${place} is misstated: the steps prove ${proof}`;
    throw Object.assign(new Rejection(reason), origin);
  };
  for (const place of placesOf(chi.table)) {
    compareAt(place, [local[place], open[place]], [derived.local[place], derived.open[place]]);
  }
  compareAt('global', stated.index, derived.index);
  compareAt('field', stated.indexOver, derived.indexOver);
  for (const [key, value] of Object.entries(derived)) {
    if (!sameJson(stated[key], value)) reject(`${key} must be ${JSON.stringify(value)}`);
  }
}

export function verifyConclusions(stated: unknown[], table: Table, facts: Facts, hasField: boolean): Conclusion[] {
  if (stated.length === 0) reject('there is no conclusion');
  const seen = new Set<Character>();
  return stated.map((entry, i) => within(`conclusion ${i + 1}`, () => {
    const [first] = list(object(entry, 'a conclusion').numbers, 'numbers');
    const chi = table.characters[whole(first, 'the first of numbers', 1, table.characters.length) - 1];
    if (seen.has(chi)) reject(`character ${chi.id + 1} already has a conclusion`);
    seen.add(chi);
    const derived = derive(chi, facts, hasField);
    if (!sameJson(entry, derived)) compare(record(entry, 'the conclusion', Object.keys(derived)), derived, chi, facts);
    return derived;
  }));
}
