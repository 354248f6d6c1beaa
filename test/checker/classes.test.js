// The classes of a listed group, found from one coset in each orbit of a stabiliser.
import { describe, expect, it } from 'vitest';
import { cheapestCosets } from '../../src/checker/groups/cosets.js';
import { Group } from '../../src/checker/groups/group.js';
import { resetBudget } from '../../src/checker/limits.js';
import { readTable } from '../../src/checker/tables/read.js';
import { draft, forged } from './support/draft.js';
import { image, multiply, parse, stored } from './support/groups.js';
import { compareWithListing } from './support/listing.js';
import { randomFrom } from './support/random.js';

function onOneSet(permutations) {
  const length = 2 + Math.max(...permutations.map((g) => g.length));
  return permutations.map((g) => Array.from({ length }, (_, point) => image(g, point)));
}

function regular(name) {
  const { generators, elements, toElement } = stored(name);
  const points = elements.map((x) => String(toElement(x)));
  return generators.map((g) => [0, ...elements.map((x) => 1 + points.indexOf(String(toElement(multiply(x, g)))))]);
}

describe('agree with a list of all elements, at each level', () => {
  it.each([
    ['primitive', '(1,2,3,4,5,6,7) (2,3)(4,7)'],
    ['symmetric', '(1,2,3,4,5,6) (1,2)'],
    ['sharply 2-transitive', '(1,2,3,4,5,6,7) (2,4,3,7,5,6)'],
    ['imprimitive', '(1,2,3) (1,2) (1,4,7)(2,5,8)(3,6,9)'],
    ['a 2-group', '(1,2) (1,3)(2,4) (1,5)(2,6)(3,7)(4,8)'],
    ['a direct product', '(1,2,3,4) (1,2) (5,6,7) (6,7,8)'],
    ['a subdirect product', '(1,2,3,4)(5,6) (1,2)(6,7)(8,9)'],
    ['with fixed points between the others', '(2,4,6,8,10) (2,4,6)'],
  ])('%s', (_, cycles) => {
    const random = randomFrom(1);
    const generators = onOneSet(cycles.split(' ').map(parse));
    expect(compareWithListing(generators, random) + compareWithListing(generators, random)).toBeGreaterThan(0);
  });

  it.each(['SL(2,5)', 'GL(2,3)', '5:(C2wrC4)', 'Q8.F20', '9:6'])('%s', (name) => {
    expect(compareWithListing(onOneSet(stored(name).generators), randomFrom(2))).toBeGreaterThan(0);
  });

  it.each(['C6', 'Q8', 'S4'])('%s, regular', (name) => {
    expect(compareWithListing(regular(name), randomFrom(3))).toBe(0);
  });
});

describe('in a group that is not listed in full', () => {
  const listed = (name) => {
    resetBudget();
    const { group, table } = stored(name).subject;
    const { chain, generators } = new Group(group, readTable(table));
    return cheapestCosets(chain, generators, table.sizes.length).listed;
  };
  const withRepresentative = (c, cycles) =>
    forged('A8', (_, { representatives }) => (representatives[c] = stored('A8').toElement(parse(cycles))));

  it('as A8 is not, though a small group is', () => {
    expect(listed('A8')).toBeLessThan(20160 / 3);
    expect(listed('5:(C2wrC4)')).toBe(320);
  });

  it('take any representatives', () => {
    draft('A8').holds();
    withRepresentative(3, '(6,7,8)').holds();
  });

  it('tell two classes of one cycle type from one class', () => {
    // This is the square of the representative of class 11, so it is conjugate to it.
    withRepresentative(11, '(1,5,2,3,7,8,4)').fails('the representatives of classes 11 and 12 are conjugate');
  });

  it('have the stated sizes', () => withRepresentative(1, '(1,2)(3,4)').fails('class 2 has size 210 in the group'));

  it('have the stated power maps', () => {
    forged('A8', ({ powerMaps }) => (powerMaps[2][5] = 2)).fails('the power map for 2 is wrong on class 6');
  });

  it('have the stated rows', () => {
    // The value was 2, so the row keeps its norm.
    forged('A8', ({ characters: [, row], values }) => (row[7] = values.indexOf('-2')))
      .fails('row 2 is not a character of the group');
  });
});
