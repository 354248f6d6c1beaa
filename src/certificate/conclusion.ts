import { toJsonInteger } from '../arithmetic/big-integers.js';
import { indicator } from '../characters/inner-product.js';
import { type Facts, isDecided } from '../engine/facts.js';
import type { Fact } from '../engine/rule.js';
import type { CharacterSummary } from './certificate.js';

function decidedValue(fact: Fact): number | null {
  return isDecided(fact) ? Number(fact.lower.value) : null;
}

export function conclusion(facts: Facts, hasField: boolean): CharacterSummary {
  const { table } = facts.subject;
  const { members, conductor } = table.galois.classOf(facts.character);
  const local: Record<string, number> = {};
  const open: Record<string, [number, number]> = {};
  for (const place of [...table.primes, 'inf' as const]) {
    const { lower, upper } = facts.at(place);
    if (lower.value !== upper.value) {
      const bound = toJsonInteger(upper.value);
      open[place] = [Number(lower.value), typeof bound === 'number' ? bound : 0];
    } else if (lower.value > 1n) {
      local[place] = Number(lower.value);
    }
  }
  return {
    numbers: members.map((member) => member + 1),
    degree: String(table.degree(facts.character)),
    conductor,
    fieldDegree: members.length,
    indicator: indicator(table, facts.character),
    index: decidedValue(facts.at('global')),
    local,
    open,
    ...(hasField && { indexOver: decidedValue(facts.at('field')) }),
  };
}
