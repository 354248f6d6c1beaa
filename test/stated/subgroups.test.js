import { describe, expect, it } from 'vitest';
import { readTable } from '../../src/stated/index.js';
import { a5, changed, elementaryAbelian, q8, Q8_GROUP, written } from './documents.js';

const c2 = { order: 2, orders: [1, 2], sizes: [1, 1], powerMaps: { 2: [1, 1] }, characters: [[1, 1], [1, -1]] };
const d10 = () => ({
  name: 'D10',
  generators: ['(1,2,3,4,5)', '( 2, 5)( 3, 4)'],
  representatives: ['(1,2,3,4,5)', '(1,3,5,2,4)', '(2,5)(3,4)', '()'],
  fusion: [4, 5, 2, 1],
});
const linksOf = (document, ...subgroups) => [...readTable({ ...document, subgroups }).relatives.links('subgroup')];

describe('a subgroup by its table', () => {
  it('becomes an assumed link', () => {
    const [link] = linksOf(a5(), { ...c2, fusion: [1, 2], source: 'Sylow' });
    expect(link).toMatchObject({ kind: 'subgroup', map: [0, 1], from: { kind: 'stated', name: 'H1' } });
    expect(link.source).toContain('Sylow');
  });

  it.each([
    [{ ...c2, fusion: [1, 3] }, 'subgroup 1: the fusion sends class 2 to class 3, but their element orders are 2'],
    [{ ...c2, fusion: [1] }, 'the fusion has 1 entries for 2 classes'],
    [{ ...c2, fusion: [1, 6] }, 'the last class is 5'],
    [c2, 'subgroup 1: the key "fusion" is missing'],
    [{ ...c2, characters: [[1, 1], [1, 0]], fusion: [1, 2] }, 'subgroup 1: row 2, class 2'],
    [{ ...written(readTable(q8()).table), fusion: [1, 2, 2, 2, 2] }, 'its order 8 does not divide the group order 60'],
  ])('is refused: %#', (subgroup, cause) => {
    expect(() => linksOf(a5(), subgroup)).toThrow(cause);
  });
});

describe('a subgroup by generators', () => {
  it('has its table computed, and its fusion put in that order', () => {
    const [{ from, to, map }] = linksOf(a5(), d10());
    expect(from).toMatchObject({ kind: 'group', name: 'D10' });
    expect(map.map((c) => to.table.orders[c])).toEqual([...from.table.orders]);
    expect(new Set(map).size).toBe(4);
  });

  it.each([
    [(h) => (h.generators[0] = '(1,2'), 'generator 1: "(1,2" is not a permutation'],
    [(h) => (h.generators[0] = '(0,1)'), 'is not a permutation of points from 1'],
    [(h) => (h.generators[1] = '(1,2)(2,3)'), 'generator 2: a point occurs twice'],
    [(h) => (h.generators[1] = '(1,7000000000)'), 'generator 2: a point is above 65,535'],
    [(h) => (h.generators[1] = [2, 1]), 'subgroup 1, generator 2: it is not a permutation in quotes'],
    [(h) => (h.representatives[2] = '(1,2)'), 'representative 3 is not in the group'],
    [(h) => (h.representatives[1] = '(1,5,4,3,2)'), 'representatives 1 and 2 are conjugate'],
    [(h) => h.representatives.pop() && h.fusion.pop(), '3 representatives, but the generators give 4 classes'],
    [(h) => (h.fusion[1] = 4), 'which disagrees with the 2-power maps'],
  ])('is refused: %#', (change, cause) => {
    expect(() => linksOf(a5(), changed(d10(), change))).toThrow(cause);
  });

  it('is refused when the fusion disagrees with the Galois action alone', () => {
    const c5 = ['()', '(1,2,3,4,5)', '(1,3,5,2,4)', '(1,4,2,5,3)', '(1,5,4,3,2)'];
    expect(() => linksOf(a5(), { generators: [c5[1]], representatives: c5, fusion: [1, 4, 4, 4, 4] }))
      .toThrow('disagrees with the Galois action');
  });

  it('is refused when a centraliser is too large, or a restriction is no character', () => {
    const representatives = ['()', '(1,2)', '(3,4)', '(1,2)(3,4)'];
    const four = { generators: ['(1,2)', '(3,4)'], representatives, fusion: [1, 2, 2, 2] };
    expect(() => linksOf(q8(), four)).toThrow('row 2 of the group does not restrict to a character');
    const c2xc4 = { generators: ['(1,2,3,4)', '(5,6)'], fusion: [1, 4, 2, 4, 2, 4, 2, 4] };
    const powers = ['', '(1,2,3,4)', '(1,3)(2,4)', '(1,4,3,2)'];
    c2xc4.representatives = ['', '(5,6)'].flatMap((y) => powers.map((x) => x + y || '()'));
    expect(() => linksOf(q8(), c2xc4)).toThrow('the centraliser order 8 does not divide 4');
  });
});

describe('the generators of the group itself', () => {
  it("give a group whose characters are in the table's order", () => {
    const subject = readTable({ ...q8(), group: Q8_GROUP });
    expect(subject.kind).toBe('group');
    expect(subject.table.rows.map((_, i) => subject.table.degree(i))).toEqual([1n, 2n, 1n, 1n, 1n]);
  });

  it("refuse another group's table", () => {
    const d8 = changed(q8(), (t) => ([t.orders, t.powerMaps] = [[1, 2, 4, 2, 2], { 2: [1, 1, 2, 1, 1] }]));
    expect(readTable(d8).kind).toBe('stated');
    expect(() => readTable({ ...d8, group: Q8_GROUP })).toThrow('their element orders are 4 and 2');
    expect(() => readTable({ ...a5(), group: Q8_GROUP })).toThrow('the generators give a group of order 8');
  });

  it('refuse representatives in the wrong order', () => {
    const elements = ['()', '(1,2)', '(3,4)', '(1,2)(3,4)', '(5,6)', '(1,2)(5,6)', '(3,4)(5,6)', '(1,2)(3,4)(5,6)'];
    const withOrder = (representatives) =>
      readTable({ ...elementaryAbelian(), group: { generators: elements, representatives } });
    expect(withOrder(elements).kind).toBe('group');
    expect(() => withOrder(elements.with(3, elements[4]).with(4, elements[3]))).toThrow('row 2 is not a character');
  });

  it('leave no use for subgroups', () => {
    expect(() => readTable({ ...q8(), group: Q8_GROUP, subgroups: [{ ...c2, fusion: [1, 2] }] })).toThrow('not both');
  });
});
