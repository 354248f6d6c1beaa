import assert from 'node:assert/strict';
import { describe, expect, it, vi } from 'vitest';
import { Cyclotomic } from '../../../src/arithmetic/cyclotomic.js';
import { gcd } from '../../../src/arithmetic/integers.js';
import { classFusion, computeTable } from '../../../src/characters/compute/index.js';
import { PermutationGroup } from '../../../src/groups/group.js';
import { subgroup } from '../../../src/groups/subgroups.js';
import {
  affine, cyclic, directProduct, extraspecial, forGroups, groupOf, limitError, QUATERNION, range, regular,
  specialLinear, symmetric, wreath,
} from '../../groups/support.js';

const tableOf = (generators) => computeTable(groupOf(generators)).table;
const rowsOf = ({ rows, values }) => rows.map((row) => Array.from(row, (position) => values[position]));
const written = (table) => rowsOf(table).map((row) => row.join(' '));
const sum = (values) => values.reduce((total, value) => total.plus(value), Cyclotomic.ZERO);

/** How many characters there are of each degree. */
function degreesOf(table) {
  const counts = {};
  for (const [degree] of rowsOf(table)) counts[degree] = (counts[degree] ?? 0) + 1;
  return counts;
}

/** Σ |C|·χ(C)·ψ(C⁻¹), exactly. */
function pairing({ sizes }, chi, psi) {
  return sum(chi.map((value, c) => value.times(psi[c].galois(-1)).scale(sizes[c]))).rational;
}

describe('the table of a small group', () => {
  it('is that of the trivial group', () => {
    const { table, hints } = computeTable(new PermutationGroup(0, []));
    expect([written(table), table.primes, hints().splits]).toEqual([['1'], [], []]);
  });

  it('is that of S4', () => {
    const table = tableOf(symmetric(4));
    expect([table.orders, table.sizes]).toEqual([[1, 2, 2, 3, 4], [1n, 3n, 6n, 8n, 6n]]);
    expect(written(table)).toEqual(['1 1 1 1 1', '1 1 -1 1 -1', '2 2 0 -1 0', '3 -1 1 0 -1', '3 -1 -1 0 1']);
    expect([...table.powerMaps]).toEqual([[2, [0, 0, 0, 3, 1]], [3, [0, 1, 2, 0, 4]]]);
  });

  it('is that of Q8', () => {
    const table = tableOf(QUATERNION);
    expect(table.orders).toEqual([1, 2, 4, 4, 4]);
    expect(written(table)).toEqual(['1 1 1 1 1', '1 1 1 -1 -1', '1 1 -1 1 -1', '1 1 -1 -1 1', '2 -2 0 0 0']);
  });

  it('is that of A5', () => {
    expect(written(tableOf([...cyclic(5), [1, 2, 0, 3, 4]]))).toEqual([
      '1 1 1 1 1',
      '3 -1 0 -E(5)-E(5)^4 -E(5)^2-E(5)^3',
      '3 -1 0 -E(5)^2-E(5)^3 -E(5)-E(5)^4',
      '4 0 1 -1 -1',
      '5 1 -1 0 0',
    ]);
  });

  it('is that of the Frobenius group of order 21', () => {
    const [b7, conjugate] = ['E(7)+E(7)^2+E(7)^4', 'E(7)^3+E(7)^5+E(7)^6'];
    expect(written(tableOf(affine(7, 2)))).toEqual([
      '1 1 1 1 1',
      '1 E(3) E(3)^2 1 1',
      '1 E(3)^2 E(3) 1 1',
      `3 0 0 ${b7} ${conjugate}`,
      `3 0 0 ${conjugate} ${b7}`,
    ]);
  });
});

describe('a computed table', () => {
  it('has every product with a linear character, whatever their orders', () => {
    for (let n = 1; n <= 40; n++) {
      expect(degreesOf(tableOf(directProduct(QUATERNION, cyclic(n))))).toEqual({ 1: 4 * n, 2: n });
      expect(degreesOf(tableOf(directProduct(cyclic(n), symmetric(3))))).toEqual({ 1: 2 * n, 2: n });
    }
  });

  it('does not depend on the tables before it, with which it shares values', async () => {
    // These have one exponent and one prime, and each lacks values of the others.
    const groups = [
      directProduct(cyclic(8), symmetric(3)),
      directProduct(cyclic(8), directProduct(cyclic(3), cyclic(2))),
      directProduct(cyclic(8), specialLinear(3)),
      directProduct(affine(8, 3), cyclic(3)),
    ];
    for (const generators of groups) tableOf(generators);
    for (const generators of groups) {
      vi.resetModules();
      const alone = (await import('../../../src/characters/compute/index.js')).computeTable(groupOf(generators)).table;
      const shared = tableOf(generators);
      expect([shared.values.join(), shared.rows]).toEqual([alone.values.join(), alone.rows]);
    }
  });

  it('has orthonormal rows that satisfy the class equations', () => {
    forGroups(100, (generators, m, n) => {
      const { group, classes, table } = computeTable(groupOf(generators));
      const rows = rowsOf(table);
      const [r, j] = [m % table.size, n % table.size];
      expect(rows).toHaveLength(classes.sizes.length);
      expect(rows.map((row) => pairing(table, rows[r], row))).toEqual(rows.map((_, i) => (i === r ? table.order : 0n)));
      // Frobenius: χ(1)·Σ χ(x·g) = |C|·χ(C)·χ(g), with x in the class C.
      const products = range(group.order)
        .filter((x) => classes.classOf(x) === r)
        .map((x) => classes.classOf(group.multiply(x, classes.representatives[j])));
      const counts = range(table.size).map((c) => BigInt(products.filter((product) => product === c).length));
      for (const row of rows) {
        const left = sum(row.map((value, c) => value.scale(counts[c]))).times(row[0]);
        expect(String(left)).toBe(String(row[r].times(row[j]).scale(table.sizes[r])));
      }
    });
  });

  it('has conjugate columns for the generators of a cyclic subgroup', () => {
    forGroups(60, (generators, m) => {
      const { classes, table } = computeTable(groupOf(generators));
      let unit = m + 1;
      while (gcd(unit, Number(table.order)) !== 1) unit++;
      const map = classes.powerMap(unit);
      const rows = rowsOf(table);
      expect(rows.map((row) => map.map((c) => row[c]).join()))
        .toEqual(rows.map((row) => row.map((v) => v.galois(unit)).join()));
    });
  });

  it('lists characters by degree from the trivial one, each Galois class together, and each value once', () => {
    forGroups(60, (generators) => {
      const table = tableOf(generators);
      const degrees = range(table.size).map((character) => Number(table.degree(character)));
      expect(new Set(rowsOf(table)[0].map(String))).toEqual(new Set(['1']));
      expect(degrees).toEqual(degrees.toSorted((a, b) => a - b));
      expect(table.galois.classes.flatMap(({ members }) => members)).toEqual(range(table.size));
      expect(new Set(table.values.map(String)).size).toBe(table.values.length);
    });
  });

  it('is the same when redundant generators are appended', () => {
    forGroups(30, (generators, m) => {
      const group = groupOf(generators);
      expect(written(tableOf([...generators, group.element(m % group.order)])))
        .toEqual(written(computeTable(group).table));
    });
  });

  it.each([
    ['C210', directProduct(cyclic(14), cyclic(15)), { 1: 210 }],
    ['2^8', directProduct(...Array(8).fill(cyclic(2))), { 1: 256 }],
    ['D602', affine(301, 300), { 1: 2, 2: 150 }],
    ['331:3', affine(331, 31), { 1: 3, 3: 110 }],
    ['AGL(1,101)', affine(101, 2), { 1: 100, 100: 1 }],
    ['2^(1+8)', extraspecial(2, 4), { 1: 256, 16: 1 }],
    ['7^(1+2)', extraspecial(7, 1), { 1: 49, 7: 6 }],
    ['5 wr 5', wreath(cyclic(5), cyclic(5)), { 1: 25, 5: 624 }],
    ['S7', symmetric(7), { 1: 2, 6: 2, 14: 4, 15: 2, 20: 1, 21: 2, 35: 2 }],
    ['SL(2,5), acting regularly', regular(specialLinear(5)), { 1: 1, 2: 2, 3: 2, 4: 2, 5: 1, 6: 1 }],
    ['SL(2,23)', specialLinear(23), { 1: 1, 11: 2, 12: 2, 22: 11, 23: 1, 24: 10 }],
  ])('of %s has the known degrees, and its last row is orthogonal to the rest', (_, generators, degrees) => {
    const table = tableOf(generators);
    const rows = rowsOf(table);
    expect(degreesOf(table)).toEqual(degrees);
    const some = rows.filter((row, i) => i % Math.ceil(rows.length / 8) === 0 && row !== rows.at(-1));
    expect([rows.at(-1), ...some].map((row) => pairing(table, row, rows.at(-1))))
      .toEqual([table.order, ...some.map(() => 0n)]);
  });

  it('is exact when the prime is above 2^26', () => {
    const { table, hints } = computeTable(groupOf(affine(1889, 3)));
    expect(hints().prime).toBeGreaterThan(2 ** 26);
    expect(degreesOf(table)).toEqual({ 1: 1888, 1888: 1 });
  });

  it('is refused past the limit on classes', () => {
    assert.throws(() => computeTable(groupOf(cyclic(4001))), limitError('more than 4,000 conjugacy classes'));
  });

  it('reports its progress up to the last character', () => {
    const reports = [];
    computeTable(groupOf(symmetric(5)), { onProgress: (...report) => reports.push(report) });
    expect(reports.at(-1)).toEqual(['characters', 7, 7]);
  });
});

describe('a class fusion', () => {
  it('sends each element of a subgroup to its class in the group', () => {
    forGroups(80, (generators, m, n) => {
      const whole = computeTable(groupOf(generators));
      const { group } = whole;
      const part = computeTable(subgroup(group, [m % group.order, group.power(n % group.order, 2)]));
      const fusion = classFusion(part, whole);
      const members = range(part.group.order);
      expect(members.map((x) => fusion[part.classes.classOf(x)]))
        .toEqual(members.map((x) => whole.classes.classOf(group.rankOf(part.group.element(x)))));
    });
  });
});
