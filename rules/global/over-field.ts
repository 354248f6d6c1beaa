import { bigGcd, bigLcm } from '../../src/arithmetic/big-integers.js';
import type { Rule } from '../../src/engine/rule.js';
import { characterField } from '../../src/fields/character-field.js';
import { describeCompositum, type FieldPlace } from '../../src/fields/compositum.js';
import type { Field } from '../../src/fields/field.js';
import type { NumberFields } from '../../src/fields/number-fields.js';
import type { OverFieldEvidence } from '../../src/generated/evidence.js';
import { cite, UNGER } from '../publications.js';

/** The places of the group over which the field has a place. */
function placesUnder(field: Field, primes: readonly number[]): FieldPlace[] {
  if (field.kind === 'real' || field.kind === 'complex') return ['inf'];
  return field.kind === 'p-adic' ? primes.filter((p) => p === field.prime) : [...primes, 'inf'];
}

/** `numberFields` is asked only about a field that is given by a polynomial. */
export function overField(numberFields?: NumberFields): Rule<OverFieldEvidence> {
  return {
    id: 'over-field',
    statement:
      'The Schur index of χ over F is the least common multiple, over the places w of F(χ), of m_p/gcd(m_p, k), ' +
      'where p is the place under w and k is the degree of the completion of F(χ) at w over Q_p(χ).',
    citations: [cite(UNGER, 'Theorems 4.1 and 4.3')],
    cost: 1000,
    apply(goal) {
      const { field, table, character } = goal;
      if (field === undefined || !goal.isOpen('field')) return [];
      const facts = placesUnder(field, table.primes).map((place) => ({ place, ...goal.fact(place) }));
      const relevant = facts.filter(({ upper }) => upper.value !== 1n);
      const places = relevant.map(({ place }) => place);
      const evidence = describeCompositum(field, characterField(table, character), places, numberFields);
      const bound = (side: 'lower' | 'upper'): bigint =>
        relevant
          .flatMap(({ place, [side]: { value } }) =>
            evidence.degrees[place].map((k) => value / bigGcd(value, BigInt(k))),
          )
          .reduce(bigLcm, 1n);
      const claim = { place: 'field' as const, lower: bound('lower'), upper: bound('upper') };
      const premises = [...relevant.map(({ lower }) => lower), ...facts.map(({ upper }) => upper)];
      return goal.improves(claim) ? [{ claims: [claim], premises, evidence }] : [];
    },
  };
}
