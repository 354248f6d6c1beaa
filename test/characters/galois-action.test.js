import fc from 'fast-check';
import { expect, it } from 'vitest';
import { Cyclotomic } from '../../src/arithmetic/cyclotomic.js';
import { COMPLEX_CONJUGATION, localGaloisGroup } from '../../src/arithmetic/galois.js';
import { localDegree } from '../../src/characters/places.js';
import { CharacterTable } from '../../src/characters/table.js';
import { groupSubject } from '../../src/subjects/group-subject.js';
import { randomGroup } from '../../src/testing/random-groups.js';
import { affine, cyclic, directProduct, groupOf, specialLinear } from '../groups/support.js';

const groups = [
  ...fc.sample(randomGroup, { seed: 3, numRuns: 10 }),
  ...[specialLinear(17), directProduct(cyclic(16), affine(7, 2))].map((generators) => groupOf(generators)),
];
const automorphisms = [COMPLEX_CONJUGATION, ...[2, 3, 5, 11].flatMap(localGaloisGroup)];
const valuesOf = (table, character) => table.orders.map((_, c) => table.value(character, c));

it.each([
  ['as the kernel gives it', (table) => table],
  ['in another order', (table) => new CharacterTable({ ...table, rows: table.rows.toReversed() })],
])('moves a character to the one with the conjugate values, in a table %s', (_, copy) => {
  for (const group of groups) {
    const table = copy(groupSubject('G', group).table);
    for (let character = 0; character < table.size; character += 1 + (table.size >> 4)) {
      for (const automorphism of automorphisms) {
        const image = table.galois.character(character).move(character, automorphism);
        const conjugates = valuesOf(table, character).map((value) => value.galois(automorphism.unit(value.conductor)));
        expect(valuesOf(table, image).join()).toBe(conjugates.join());
      }
    }
  }
});

it('refuses a value whose conjugates are not in the table', () => {
  const { table } = groupSubject('C2', groupOf(cyclic(2)));
  const { galois } = new CharacterTable({ ...table, values: [Cyclotomic.ONE, Cyclotomic.root(7)] });
  expect(() => localDegree(2, [galois.value(1)])).toThrow('a Galois conjugate of the value E(7) is not in the table');
});
