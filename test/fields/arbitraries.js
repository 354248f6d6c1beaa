import fc from 'fast-check';
import { fixedField, unitsModulo } from '../../src/fields/abelian.js';

/** Subfields of Q(ζ_n) for n up to the limit. */
export const abelianFields = (limit) =>
  fc.noBias(fc.integer({ min: 3, max: limit })).chain((n) =>
    fc.array(fc.noBias(fc.constantFrom(...unitsModulo(n))), { maxLength: 2 }).map((units) => fixedField(n, units)));
