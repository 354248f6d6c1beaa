import { describe, expect, it } from 'vitest';
import { pPart, primeDivisors } from '../../src/arithmetic/integers.js';
import { quotientGroup } from '../../src/groups/quotient.js';
import { derivedSubgroup, fewGenerators, Span } from '../../src/groups/span.js';
import {
  centraliser, closure, cyclicNormaliser, subgroup, subgroupWhere, sylowSubgroup,
} from '../../src/groups/subgroups.js';
import {
  conjugate, cyclic, directProduct, elementsOf, forGroups, generate, groupOf, inverse, key, keys, QUATERNION, range,
  specialLinear, symmetric, times,
} from './support.js';

/** The normal closure of some permutations. */
function normalClosure(seeds, generators) {
  const conjugates = new Map(seeds.map((seed) => [key(seed), seed]));
  for (const x of conjugates.values()) {
    for (const image of generators.map((by) => conjugate(x, by))) conjugates.set(key(image), image);
  }
  return generate([...conjugates.values()]);
}

describe('subgroups', () => {
  it('hold the products of their generators', () => {
    forGroups(100, (generators, m, n) => {
      const group = groupOf(generators);
      const elements = elementsOf(group);
      const ranks = [m % group.order, n % group.order];
      const expected = keys(generate(ranks.map((rank) => elements[rank])));
      const members = closure(group, ranks);
      expect(keys([...members].map((rank) => elements[rank]))).toEqual(expected);
      expect(keys(elementsOf(subgroup(group, ranks)))).toEqual(expected);
      expect(keys(elementsOf(subgroupWhere(group, members.size, (x) => members.has(x))))).toEqual(expected);
    });
  });

  it('have one leader in each right coset', () => {
    forGroups(60, (generators, m, n) => {
      const group = groupOf(generators);
      const span = new Span(group, [m % group.order, group.power(n % group.order, 2)]);
      const leaders = range(group.order).map((x) => span.cosetLeader(x));
      expect(new Set(leaders).size * span.order).toBe(group.order);
      expect(leaders.every((leader, x) => span.has(group.multiply(x, group.inverse(leader))))).toBe(true);
    });
  });

  it('are not made of members that form none', () => {
    expect(() => subgroupWhere(groupOf(symmetric(3)), 3, (x) => x < 2)).toThrow('do not form a subgroup of order 3');
  });

  it('include centralisers, and normalisers of cyclic subgroups', () => {
    forGroups(120, (generators, m) => {
      const group = groupOf(generators);
      const elements = elementsOf(group);
      const x = elements[m % group.order];
      const sending = (targets) => keys(elements.filter((by) => targets.includes(key(conjugate(x, by)))));
      expect(keys(elementsOf(centraliser(group, m % group.order)))).toEqual(sending([key(x)]));
      expect(keys(elementsOf(cyclicNormaliser(group, m % group.order)))).toEqual(sending(keys(generate([x]))));
    });
  });

  it('include a Sylow subgroup for each prime', () => {
    forGroups(100, (generators) => {
      const group = groupOf(generators);
      const members = new Set(keys(generate(generators)));
      for (const q of [...primeDivisors(group.order), 17]) {
        const sylow = generate([range(group.degree), ...sylowSubgroup(group, q).generators]);
        expect(sylow).toHaveLength(pPart(group.order, q));
        expect(sylow.every((element) => members.has(key(element)))).toBe(true);
      }
    });
  });

  it('include the derived subgroup', () => {
    forGroups(60, (generators) => {
      const group = groupOf(generators);
      const derived = derivedSubgroup(group);
      const commutators = generators.flatMap((a) => generators.map((b) => times(inverse(a), conjugate(a, b))));
      const members = elementsOf(group).filter((_, x) => derived.has(x));
      expect(keys(members)).toEqual(keys(normalClosure(commutators, generators)));
    });
  });

  it('are found in S9', () => {
    const group = groupOf(range(8).map((i) => range(9).with(i, i + 1).with(i + 1, i)));
    const nineCycle = group.rankOf(Uint16Array.from(cyclic(9)[0]));
    expect([centraliser(group, nineCycle).order, cyclicNormaliser(group, nineCycle).order]).toEqual([9, 54]);
    expect([2, 3, 5, 7].map((q) => sylowSubgroup(group, q).order)).toEqual([128, 81, 5, 7]);
    expect(fewGenerators(group).length).toBeLessThan(4);
    expect(subgroup(group, fewGenerators(group)).order).toBe(group.order);
  });
});

describe('a quotient', () => {
  function expectQuotient(group, inKernel) {
    const quotient = quotientGroup(group, inKernel);
    const images = range(group.order).map((x) => quotient.image(x));
    expect(images.map((image) => image === 0)).toEqual(range(group.order).map(inKernel));
    expect(new Set(images).size).toBe(quotient.group.order);
    expect(group.generatorRanks.map((g) => images[g])).toEqual(quotient.group.generatorRanks);
    for (const g of group.generatorRanks) {
      expect(images.map((_, x) => images[group.multiply(x, g)]))
        .toEqual(images.map((y) => quotient.group.multiply(y, images[g])));
    }
    return quotient.group;
  }

  it('is the image of a homomorphism with the given kernel', () => {
    forGroups(120, (generators, m, n) => {
      const group = groupOf(generators);
      const seed = Array.from(group.element(group.power(m % group.order, 1 + (n % 4))));
      const kernel = new Set(normalClosure([seed], generators).map((x) => group.rankOf(Uint16Array.from(x))));
      expectQuotient(group, (x) => kernel.has(x));
    });
  });

  it('acts on fewer points than it has elements, when the orbits of the kernel are not enough', () => {
    const group = groupOf(directProduct(specialLinear(5), QUATERNION));
    const isDiagonal = (x) => group.element(x)[1] !== 1 && group.element(x)[25] !== 25;
    const centre = range(group.order).find((x) => group.elementOrder(x) === 2 && isDiagonal(x));
    const quotient = expectQuotient(group, (x) => x === 0 || x === centre);
    expect(quotient.order).toBe(480);
    expect(quotient.degree).toBeLessThan(480);
  });
});
