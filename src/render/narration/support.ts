// Which claims of which steps one character's result rests on.
import { bigGcd, bigLcm } from '../../arithmetic/big-integers.js';
import type { Bounds, Character, Place, Reading, Step } from '../reading.js';

/** The steps that are used, each with the places at which it is used. */
export type Support = ReadonlyMap<Step, ReadonlySet<Place>>;

export const NO_BOUNDS: Bounds = [1n, 0n];

export function meet(a: Bounds, b: Bounds): Bounds {
  return [bigLcm(a[0], b[0]), bigGcd(a[1], b[1])];
}

/** What these steps together claim of a character at a place. */
export function claimed(steps: readonly Step[], character: Character, place: Place): Bounds {
  return steps.flatMap((step) => (step.about === character && [step.claims.get(place) ?? NO_BOUNDS]) || []).reduce(meet, NO_BOUNDS);
}

/** Steps that give the same bounds as all of these do, with none to spare. */
export function needed(steps: readonly Step[], character: Character, place: Place): Step[] {
  let kept = steps.filter((step) => step.about === character && step.claims.has(place));
  const goal = claimed(kept, character, place).join();
  for (const step of kept.toReversed()) {
    const rest = kept.filter((other) => other !== step);
    if (claimed(rest, character, place).join() === goal) kept = rest;
  }
  return kept;
}

/** Whether a step's claim at one place draws on a premise's claim at another. */
export function drawsOn(step: Step, place: Place, premise: Step, premisePlace: Place): boolean {
  if (premise.about !== step.about) return premisePlace === place || !premise.claims.has(place) && step.claims.size === 1;
  if (step.rule === 'local-global') return (place === 'global') !== (premisePlace === 'global');
  return true;
}

export function supportOf(reading: Reading, character: Character): Support {
  const steps = reading.stepsAbout(character);
  const places = new Set(steps.flatMap((step) => [...step.claims.keys()]));
  const queue = [...places].flatMap((place) => needed(steps, character, place).map((step) => ({ step, place })));
  const support = new Map<Step, Set<Place>>();
  for (const { step, place } of queue) {
    if (support.get(step)?.has(place)) continue;
    support.set(step, (support.get(step) ?? new Set<Place>()).add(place));
    for (const premise of step.premises) {
      for (const other of premise.claims.keys()) {
        if (drawsOn(step, place, premise, other)) queue.push({ step: premise, place: other });
      }
    }
  }
  return support;
}
