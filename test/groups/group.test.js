import assert from 'node:assert/strict';
import { describe, expect, it } from 'vitest';
import { PermutationGroup } from '../../src/groups/group.js';
import { fromCycles, identity, toCycleString } from '../../src/groups/permutation.js';
import { compose, invert } from '../support/permutations.js';
import {
  affine, conjugate, cyclic, directProduct, elementsOf, forGroups, generate, groupOf, inverse, key, keys, limitError,
  range, regular, symmetric, times, wreath,
} from './support.js';

describe('permutations', () => {
  it('are multiplied from left to right, and written on points from 1', () => {
    const [a, b] = [fromCycles(5, [[0, 1, 2]]), fromCycles(5, [[0, 1], [3, 4]])];
    expect(toCycleString(compose(a, b))).toBe('(2,3)(4,5)');
    expect(toCycleString(invert(a))).toBe('(1,3,2)');
    expect(toCycleString(identity(5))).toBe('()');
  });
});

describe('a stabiliser chain', () => {
  it('numbers exactly the products of the generators, from the identity', () => {
    forGroups(120, (generators) => {
      const group = groupOf(generators);
      const elements = elementsOf(group);
      expect(keys(elements)).toEqual(keys(generate(generators)));
      expect(elements[0]).toEqual(range(group.degree));
      expect(elements.map((element) => group.rankOf(Uint16Array.from(element)))).toEqual(range(group.order));
      expect(group.generatorRanks.map((rank) => elements[rank])).toEqual(generators);
      expect(generate([elements[0], ...group.essentialRanks.map((rank) => elements[rank])])).toHaveLength(group.order);
    });
  });

  it('knows a non-member, even one that has the base images of a member', () => {
    const group = groupOf(affine(7, 2));
    const members = new Set(keys(elementsOf(group)));
    const accepted = generate(symmetric(7)).filter((element) => group.rankOf(Uint16Array.from(element)) >= 0);
    expect(new Set(keys(accepted))).toEqual(members);
    expect(group.rankOf(identity(8))).toBe(-1);
  });

  it('has words for strong generators, so that those fixing some base points generate their stabiliser', () => {
    forGroups(80, (generators) => {
      const group = groupOf(generators);
      const one = range(group.degree);
      const list = [...generators];
      const letter = (i) => (i > 0 ? list[i - 1] : inverse(list[-i - 1]));
      for (const word of group.strongWords) list.push(word.map(letter).reduce(times, one));
      const elements = generate(generators);
      for (const depth of range(group.base.length + 1)) {
        const fixes = (element) => group.base.slice(0, depth).every((point) => element[point] === point);
        expect(generate([one, ...list.filter(fixes)])).toHaveLength(elements.filter(fixes).length);
      }
      expect(new Set(range(group.order).map((rank) => key(group.baseImages(rank)))).size).toBe(group.order);
    });
  });

  it.each([
    ['S10', symmetric(10), 3_628_800],
    ['S4 wr S4', wreath(symmetric(4), symmetric(4)), 24 ** 5],
    ['2^24', directProduct(...Array(24).fill(cyclic(2))), 2 ** 24],
    ['AGL(1,1009)', affine(1009, 11), 1009 * 1008],
    ['S6, acting regularly', regular(symmetric(6)), 720],
    ['S7, with every element as a generator', generate(symmetric(7)), 5040],
  ])('gives the order of %s', (_, generators, order) => {
    expect(groupOf(generators).order).toBe(order);
  });

  it('takes the trivial group on no points', () => {
    const group = new PermutationGroup(0, []);
    expect([group.order, group.base, group.elementOrder(0), group.multiply(0, 0)]).toEqual([1, [], 1, 0]);
  });
});

describe('arithmetic on ranks', () => {
  it('agrees with that on permutations', () => {
    forGroups(200, (generators, m, n) => {
      const group = groupOf(generators);
      const element = (rank) => Array.from(group.element(rank));
      const [a, b] = [m % group.order, n % group.order];
      const [x, y] = [element(a), element(b)];
      const powers = generate([x]);
      expect(element(group.multiply(a, b))).toEqual(times(x, y));
      expect(element(group.inverse(a))).toEqual(inverse(x));
      expect(element(group.conjugate(a, b))).toEqual(conjugate(x, y));
      expect(element(group.commutator(a, b))).toEqual(times(inverse(x), conjugate(x, y)));
      expect(element(group.power(a, n))).toEqual(powers[n % powers.length]);
      expect(element(group.power(a, -n))).toEqual(inverse(powers[n % powers.length]));
      expect(group.elementOrder(a)).toBe(powers.length);
    });
  });
});

describe('the limits', () => {
  it.each([
    ['S11', symmetric(11)],
    ['S100', symmetric(100)],
    ['S3000', symmetric(3000)],
    ['2^200', directProduct(...Array(200).fill(cyclic(2)))],
  ])('refuse %s for its order', (_, generators) => {
    assert.throws(() => groupOf(generators), limitError('more than 20,000,000 elements'));
  });

  it('refuse a chain that would not fit, before it is built', () => {
    assert.throws(() => groupOf(cyclic(16_385)), limitError('16,385 points times the lengths of its basic orbits'));
  });

  it('refuse more points than 16 bits can number', () => {
    expect(identity(65_535).at(-1)).toBe(65_534);
    assert.throws(() => identity(65_536), limitError('more than 65,535 points'));
  });
});
