// Forged proofs that a table is that of a permutation group.
import { describe, expect, it } from 'vitest';
import { IDENTITY } from '../../src/checker/groups/chain.js';
import { Group } from '../../src/checker/groups/group.js';
import { check } from '../../src/checker/index.js';
import { readTable } from '../../src/checker/tables/read.js';
import { draft, forged } from './support/draft.js';
import { stored } from './support/groups.js';
import { certificatesOf } from './support/prover.js';

const withHints = (name, hints) => forged(name, (_, group) => Object.assign(group, hints));
const offered = (table, name) => draft(name).edit(({ subjects }) => (subjects[0].table = stored(table).subject.table));
const withValue = (name, i, value) => forged(name, ({ values }) => (values[i] = value));
const withSplits = (start, ...splits) => start.edit(({ subjects }) => (subjects[0].group.splits = splits));

it('reads words with inverses and earlier words', () => {
  // The second generator is x·y, so only x⁻¹ brings it back to the stabiliser.
  const frobenius = (...words) => draft('F21', ['(1,2,3,4,5,6,7)', '(1,3,7)(2,5,4)'])
    .edit(({ subjects }) => (subjects[0].group.strong = words));
  frobenius([-1, 2]).holds();
  frobenius([], [1], [-4, 3, 2]).holds();
  frobenius([1, 2]).fails('does not sift');
});

it('raises an element to any integer power', () => {
  const { subject: { group, table } } = stored('C6');
  const G = new Group(group, readTable(table));
  const x = G.representatives[5];
  expect([0, 6, -6, 7, -5].map((e) => G.power(x, e))).toEqual([IDENTITY, IDENTITY, IDENTITY, x, x]);
});

it('takes a base point that nothing moves', () => {
  withHints('C3', { base: [9, 1], representatives: [[9, 1], [9, 2], [9, 3]] }).holds();
});

it.each([
  ['a base point is repeated', 'S3', { base: [1, 1] }],
  ['a letter of a word is 0', 'S3', { strong: [[0]] }],
  ['a letter of a word must be an integer from -2 to 2', 'S3', { strong: [[3]] }],
  ['a generator does not sift to the identity', 'C3', { generators: ['(1,2,3)', '(2,3)'] }],
  ['a generator does not sift to the identity', 'C1', { generators: ['(1,2)'] }],
  ['a Schreier generator does not sift', 'C2', { generators: ['(1,2)(3,4,5)'] }],
  ['a Schreier generator does not sift', 'V4', { generators: ['(6,7)', '(1,2)(3,4,5)'], base: [6, 1] }],
  ['the generators give a group of order 4, not 2', 'C2', { generators: ['(1,2,3,4)'] }],
  ['a representative is not an element of the group', 'V4', { representatives: [[3, 1], [4, 1], [3, 2], [4, 3]] }],
  ['a point of a representative must be an integer from 1 to 2', 'C2', { representatives: [[1], [3]] }],
  ['a representative must have length 1', 'C2', { representatives: [[1], [2, 1]] }],
  ['representatives must have length 2', 'C2', { representatives: [[1]] }],
  ['the representatives of classes 3 and 4 are conjugate', 'Q8', { representatives: [[1], [4], [2], [6], [5]] }],
  ['the representative of class 1 does not have order 1', 'C2', { representatives: [[2], [1]] }],
  ['the conjugate of column 2 by 2 is not the column of that power', 'C5',
    { representatives: [[1], [2], [4], [3], [5]] }],
  ['prime is 49, which is not prime', 'S3', { prime: 49 }],
  ['the prime 41 is not 1 modulo the exponent 6', 'S3', { prime: 41 }],
  ['the square of the prime 3 is not above 4|G|', 'V4', { prime: 3 }],
  ['the square of the prime 2 is not above 4|G|', 'C1', { prime: 2 }],
])('rejects: %s', (reason, name, hints) => withHints(name, hints).fails(reason));

it.each([
  '', '(1,2', '1,2)', '[1,2)', '(1,2]', '(1,2)()', '(1, 2)', '(0,1)', '(01,2)', '(1,2x)', '(1,2)(2,3)', '(1,2,1)',
  '(1,)', '(,1)', '(1,,2)', '(1)(1,2)', `(1,${'1'.repeat(16)})`,
])('does not read %j as a permutation', (g) => withHints('C2', { generators: [g] }).fails('is not a permutation'));

it("rejects another group's stabiliser chain", () => {
  const { base, strong } = stored('S3').subject.group;
  withHints('S4', { base, strong }).fails('does not sift to the identity');
});

it('rejects the table of D8 for Q8, and that of Q8 for D8', () => {
  offered('D8', 'Q8').fails('the power map for 2 is wrong on class 3');
  offered('Q8', 'D8').fails('the power map for 2 is wrong on class 3');
});

it('rejects an element order that is too large at one prime only', () => {
  forged('C6', (table) => {
    // Class 2 now has order 6, but its representative has order 2.
    const swap = (list) => ([list[1], list[4]] = [list[4], list[1]]);
    for (const list of [table.orders, ...table.characters, ...Object.values(table.powerMaps)]) swap(list);
    for (const map of Object.values(table.powerMaps)) map.forEach((c, i) => (map[i] = { 1: 4, 4: 1 }[c] ?? c));
  }).fails('the power map for 2 is wrong on class 2');
});

it('rejects merged classes', () => {
  offered('S3', 'C6').edit(({ subjects }) => (subjects[0].group.representatives.length = 3))
    .fails('class 2 has size 1 in the group');
});

it('rejects a wrong power map', () => {
  forged('S4', ({ powerMaps }) => (powerMaps[2][4] = 2)).fails('the power map for 2 is wrong on class 5');
});

it('rejects a row that is right only modulo the prime', () => {
  for (const value of ['36', '-38', '-75']) {
    withValue('S3', 0, value).fails('a value is too large to be known modulo 37');
  }
});

it('bounds a value by the form in which it is written', () => {
  withValue('V4', 2, '17-17').holds();
  withValue('V4', 1, '18-17').fails('a value is too large to be known modulo 37');
});

// The sums are reduced in one way below 2^26, and in another above. The last prime is near the limit.
// The one before it is 1 modulo 2^32, so in 32 bits every equation would seem to hold.
describe.each([67106761, 67109281, 901943132161, 1099511625241])('modulo %i', (prime) => {
  const withPrime = (start) => start.edit(({ subjects }) => (subjects[0].group.prime = prime));

  it('takes a true table', () => {
    withPrime(draft('A8')).holds();
    withSplits(withPrime(draft('A5')), { class: 3, columns: [4, 1, 0, 3, 2] }).holds();
  });

  it('rejects forged rows', () => {
    const start = () => withPrime(forged('S3', ({ characters }) => (characters[2] = [3, 1, 2])));
    withSplits(start(), { class: 1 }).fails('row 3 is not a character of the group');
    withSplits(start(), { class: 1, columns: [0, 1, 2] }).fails('row 3 is not a character of the group');
    withPrime(withValue('S3', 1, '1')).fails('row 3 does not have norm 1');
  });

  it('finds rows that are dependent on the columns', () => {
    withSplits(withPrime(draft('A5')), { class: 3, columns: [4, 1, 0, 3, 3] }).fails('do not separate rows 1 and 2');
  });
});

it('finds norms exactly where their sums would pass 2^53', () => {
  // Irrational values have large residues, and these lie on large classes.
  const certificate = JSON.parse(certificatesOf([{ input: 'PSL(2,101)' }])[0]);
  certificate.subjects[0].group.prime = 1099510825801;
  expect(check(JSON.stringify(certificate)).verdict).toBe('verified');
});

it('rejects a row of the wrong norm', () => withValue('S3', 1, '1').fails('row 3 does not have norm 1'));

it('rejects a row of norm 1 that is not a character', () => {
  const start = () => forged('S3', ({ characters }) => (characters[2] = [3, 1, 2]));
  withSplits(start(), { class: 1 }).fails('row 3 is not a character of the group');
  withSplits(start(), { class: 1, columns: [0, 1, 2] }).fails('row 3 is not a character of the group');
});

it('rejects conjugate rows that fail only the equations of central classes', () => {
  // Exchanging x and x⁻¹ keeps the power maps, the Galois action and the norms. No exchange is an automorphism.
  const reasons = [2, 3, 4, 5, 6, 7, 8].map((c) => forged('C3^2', (_, { representatives: all }) => {
    [all[1], all[c]] = [all[c], all[1]];
  }).check().error.reason);
  expect(reasons.filter((reason) => reason.includes('is not a character of the group'))).toHaveLength(1);
});

describe('a part of two rows', () => {
  /** Replaces some rows by combinations of the true ones modulo a prime. Their values are multiples of roots of unity. */
  const mixed = (name, prime, combinations, first) => forged(name, ({ characters, values, orders }, group) => {
    const terms = characters.map((row) => row.map((at) => /^(-?)(\d*)\*?(E.*)?$/.exec(values[at]))
      .map(([, sign, size, root]) => ({ coefficient: Number(sign + (size || 1)), root })));
    for (const [i, factors] of Object.entries(combinations)) {
      characters[i] = orders.map((_, c) => {
        const parts = Object.entries(factors).map(([j, factor]) => ({ ...terms[j][c], factor }));
        const sum = parts.reduce((sum, { coefficient, factor }) => sum + coefficient * factor, 0);
        const root = parts.find(({ root }) => root)?.root ?? 'E(1)';
        return values.push(`${sum - prime * Math.round(sum / prime)}*${root}`) - 1;
      });
    }
    Object.assign(group, { prime, splits: [...first, ...orders.keys()].map((c) => ({ class: c })) });
  });

  it('that are conjugate must be orthogonal', () => {
    // Modulo 113, both 14² + 12² and 20² + 36² are 1. The degrees 1 and 2 change places.
    const pairs = (a, b, c, d) =>
      mixed('M16', 113, { 4: { 4: a, 5: b }, 5: { 4: b, 5: a }, 8: { 8: c, 9: d }, 9: { 8: d, 9: c } }, [1, 2, 5]);
    pairs(0, 1, 1, 0).holds();
    pairs(14, -12, -20, -36).fails('row 9 is not a character of the group');
  });

  it('that are conjugate still needs a split that separates them', () => {
    withSplits(draft('A5'), { class: 1 }, { class: 3 }).holds();
    withSplits(draft('A5'), { class: 1 }, { class: 2 }).fails('do not separate rows 2 and 3');
  });

  it('is not a larger part that starts with two conjugate rows', () => {
    forged('A8', ({ characters, values }) => {
      characters[1][7] = values.indexOf('-2');
      characters.unshift(...characters.splice(5, 2));
    }).fails('row 4 is not a character of the group');
  });

  it('that are not conjugate needs its equations, though they are orthonormal', () => {
    // The reflection with entries ±3/5 and 4/5 modulo 97 fixes the degrees 2 and 4.
    const reflect = (i, j) => ({ [i]: { [i]: -20, [j]: 59 }, [j]: { [i]: 59, [j]: 20 } });
    const agreeing = [2, 3, 4, 14, 15, 16, 17, 20, 21, 22, 23];
    mixed('GL(2,3)xC3', 97, {}, agreeing).holds();
    mixed('GL(2,3)xC3', 97, reflect(6, 21), agreeing).fails('row 7 is not a character of the group');
    mixed('GL(2,3)xC3', 97, { ...reflect(7, 22), ...reflect(8, 23) }, agreeing).fails('is not a character of the group');
  });
});

it('needs splits that separate the rows', () => {
  withSplits(draft('S3')).fails('the splits do not separate rows 1 and 2');
  withSplits(draft('S3'), { class: 0 }).fails('the splits do not separate rows 1 and 2');
  withSplits(draft('Q8'), { class: 2 }).fails('the splits do not separate rows 1 and 2');
});

it('splits by some columns only if the rows are independent on them', () => {
  withSplits(draft('S3'), { class: 2 }, { class: 1, columns: [0, 1] }).holds();
  withSplits(draft('S3'), { class: 2 }, { class: 1, columns: [0, 2] }).fails('do not separate rows 1 and 2');
  withSplits(draft('A5'), { class: 3, columns: [4, 1, 0, 3, 2] }).holds();
  withSplits(draft('A5'), { class: 3, columns: [4, 1, 0, 3, 3] }).fails('do not separate rows 1 and 2');
  withSplits(draft('C2'), { class: 1, columns: [0, 1, 1] }).fails('a split has more columns than the table');
});

it('finds the classes with a generator that only a word brings into the chain', () => {
  // The second generator moves the first base point, but adds nothing to its orbit.
  const start = draft('S3', ['(1,2,3)', '(1,2)', '(1,3,2)', '()']);
  start.edit(({ subjects }) => (subjects[0].group.strong = [[-2, -1]])).holds();
});

it('comes back to a generator that enlarges an orbit only after a later one has', () => {
  forged('S3', (_, group) => Object.assign(group, { generators: ['(2,3)', '(1,2)'], strong: [] }))
    .edit(({ input }) => (input.text = 'S3')).holds();
});
