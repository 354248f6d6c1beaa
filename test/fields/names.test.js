import fc from 'fast-check';
import { expect, it } from 'vitest';
import { abelianDegree, gaussianPeriod } from '../../src/fields/abelian.js';
import { characterField, fieldName } from '../../src/fields/names.js';
import { readField } from '../../src/fields/read.js';
import { subjectOf } from '../../src/testing/index.js';
import { abelianFields } from './arbitraries.js';

const r = String.raw;

it.each([
  [10, [3], 'Q', r`\mathbb{Q}`],
  [12, [5], 'Q(i)', r`\mathbb{Q}(i)`],
  [39, [2], 'Q(√−39)', r`\mathbb{Q}(\sqrt{-39})`],
  [17, [16], 'Q(ζ₁₇)⁺', r`\mathbb{Q}(\zeta_{17})^{+}`],
  [40, [9, 39], 'Q(√2, √5)', r`\mathbb{Q}(\sqrt{2}, \sqrt{5})`],
  [15, [4], 'Q(ζ₃, √5)', r`\mathbb{Q}(\zeta_{3}, \sqrt{5})`],
  [21, [13], 'Q(ζ₃, ζ₇ + ζ₇⁻¹)', r`\mathbb{Q}(\zeta_{3}, \zeta_{7} + \zeta_{7}^{-1})`],
  [13, [3], 'Q(ζ₁₃ + ζ₁₃³ + ζ₁₃⁹)', r`\mathbb{Q}(\zeta_{13} + \zeta_{13}^{3} + \zeta_{13}^{9})`],
  [31, [4], 'Q(ζ₃₁)^⟨2⟩', r`\mathbb{Q}(\zeta_{31})^{\langle 2 \rangle}`],
])('names the subfield of Q(ζ_%i) fixed by %j as %s', (conductor, fixing, text, latex) => {
  const field = { kind: 'abelian', conductor, fixing };
  expect([fieldName(field, 'text'), fieldName(field, 'latex')]).toEqual([text, latex]);
});

it('names the other kinds of field', () => {
  expect(fieldName({ kind: 'p-adic', prime: 13 }, 'latex')).toBe(r`\mathbb{Q}_{13}`);
  const field = { kind: 'polynomial', coefficients: [1, -1, 0, '12345678901234567890'], primes: [] };
  expect(fieldName(field, 'text')).toBe('Q[x]/(12345678901234567890x³ − x + 1)');
});

it('reads back each name, and a Gaussian period, as the same field', () => {
  fc.assert(fc.property(abelianFields(200), (field) => {
    for (const text of [fieldName(field, 'text'), fieldName(field, 'latex'), `Field(${gaussianPeriod(field)})`]) {
      expect(readField(text), text).toEqual(field);
    }
  }), { seed: 1, numRuns: 300 });
});

it.each(['SL(2,7)', 'Turull(3)', 'Q40', 'C24', 'Yamada(5,4)'])('finds the field of each character of %s', (name) => {
  const { table } = subjectOf(name);
  table.rows.forEach((row, character) => {
    const field = characterField(table, character);
    expect(field).toEqual(readField(`Field([${[...row].map((position) => table.values[position])}])`));
    expect(abelianDegree(field)).toBe(table.galois.classOf(character).members.length);
  });
});
