// The certificate's field F: "Other fields" in docs/certificate.md.
import { type Algebraic, degree, degreeOver, isReal } from '../arithmetic/galois.js';
import { gcd, mod, unitSpan } from '../arithmetic/integers.js';
import { MAX_CONDUCTOR } from '../limits.js';
import { type Assumptions, reject } from '../rejection.js';
import { type Json, list, object, oneOf, prime, record, whole } from '../shape.js';
import type { Character } from '../tables/table.js';
import type { Extension, Field } from './extension.js';
import { readPolynomialField } from './polynomial-field.js';

/** For a field that needs no evidence: everything about F(χ) is computed from χ. */
function computed(extension: (chi: Character) => Extension): Field['extend'] {
  return (chi, evidence) => {
    record(evidence, 'the evidence', ['contains', 'degrees']);
    return extension(chi);
  };
}

/** R, C or Q_p. Each has one place, and only C can be larger there than the completion of Q(χ). */
function localField(name: string, place: number | 'inf', contains: (chi: Character) => boolean): Field {
  return {
    name,
    hasPlaceOver: (asked) => asked === place,
    hasRealPlace: () => name === 'R',
    extend: computed((chi) => ({ contains: contains(chi), degreesAt: () => [1] })),
  };
}

function abelianField(json: Json): Field {
  const n = whole(json.conductor, 'conductor', 1, MAX_CONDUCTOR);
  const fixing = list(json.fixing, 'fixing').map((a) => mod(whole(a, 'a unit in fixing', -n), n));
  if (fixing.some((a) => gcd(a, n) !== 1)) reject(`a number in fixing is not a unit modulo ${n}`);
  const fixers = unitSpan(fixing, n);
  // A unit acts on F through its coset, which is named by the first of its members that is met.
  const names = new Int32Array(n);
  const coset = (a: number): Algebraic => {
    if (names[a] === 0) for (const fixer of fixers) names[(a * fixer) % n] = a;
    return { id: names[a], conductor: n, conjugate: (b) => coset((a * b) % n) };
  };
  const F = coset(1 % n);
  return {
    name: fixers.size === 1 ? `Q(E(${n}))` : `the subfield of Q(E(${n})) fixed by ${fixing.join(', ')}`,
    hasPlaceOver: () => true,
    hasRealPlace: () => isReal(F),
    extend: computed((chi) => ({
      contains: degreeOver('Q', F, [chi]) === 1,
      degreesAt: (p) => [degreeOver(p, chi, [F])],
    })),
  };
}

const KEYS = {
  real: [], complex: [], 'p-adic': ['prime'], abelian: ['conductor', 'fixing'], polynomial: ['coefficients', 'primes'],
};

export function readField(stated: unknown, assumptions: Assumptions): Field {
  const kind = oneOf(object(stated, 'the field').kind, 'kind', Object.keys(KEYS) as (keyof typeof KEYS)[]);
  const json = record(stated, 'the field', ['kind', ...KEYS[kind]]);
  if (kind === 'real') return localField('R', 'inf', isReal);
  if (kind === 'complex') return localField('C', 'inf', () => true);
  if (kind === 'abelian') return abelianField(json);
  if (kind === 'polynomial') return readPolynomialField(json, assumptions);
  const p = prime(json.prime, 'prime');
  return localField(`Q_${p}`, p, (chi) => degree(p, [chi]) === 1);
}
