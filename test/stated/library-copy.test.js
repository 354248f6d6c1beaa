import { describe, expect, it } from 'vitest';
import { RULE_SETS } from '../../rules/index.js';
import { check } from '../../src/checker/index.js';
import { proveSubject } from '../../src/prove.js';
import { readTable } from '../../src/stated/index.js';
import { a5, changed, documentOf, elementaryAbelian, embedded } from './documents.js';

/** An embedded table with its rows reversed, and its classes after the first moved round by one. */
function renumbered(name) {
  const { orders, sizes, powerMaps, characters, ...rest } = documentOf(embedded.table(name).table);
  const classes = [1, ...orders.slice(2).map((_, c) => c + 3), 2];
  const moved = (list) => classes.map((c) => list[c - 1]);
  const maps = Object.entries(powerMaps).map(([p, map]) => [p, moved(map).map((c) => classes.indexOf(c) + 1)]);
  return {
    ...rest,
    orders: moved(orders),
    sizes: moved(sizes),
    powerMaps: Object.fromEntries(maps),
    characters: characters.map(moved).reverse(),
    library: { name, classes },
  };
}

const proved = (document, degree) => proveSubject(readTable(document, embedded), { rules: RULE_SETS.default, degree });

describe("a library's table in the user's numbering", () => {
  it('is decided through the links of the library, which the checker accepts', () => {
    const { summary, certificate } = proved(renumbered('J2'), 336);
    expect(summary.characters).toMatchObject([{ numbers: [1], index: 2, local: { 2: 2, 3: 2 } }]);
    expect(certificate.links[0].source).toContain("where J2 is the group of the user's table");
    expect(check(JSON.stringify(certificate)).verdict).toBe('conditional');
  });

  it('takes the place of that table in its links', () => {
    const subject = readTable(renumbered('2.J2'), embedded);
    const [quotient] = subject.relatives.links('quotient');
    expect(quotient).toMatchObject({ from: { name: 'G' }, to: { name: 'J2' } });
    expect(quotient.map.at(-1)).toBe(0);
    expect([...subject.relatives.links('quotient')][0]).toBe(quotient);
  });

  it.each([
    [(t) => (t.library.name = 'J5'), '"library": there is no table named "J5"'],
    [(t) => (t.library.name = 'J1'), "the library's table has order 175560 and 15 classes"],
    [(t) => t.library.classes.pop(), 'the list of classes has 20 entries for 21 classes'],
    [(t) => (t.library.classes[1] = 2), 'the list of classes has a number twice'],
    [(t) => delete t.library.classes, 'the list of classes sends class 3 to class 3, but their element orders'],
    [(t) => (t.group = { generators: [], representatives: [] }), 'give "group" or "library", not both'],
  ])('is refused: %#', (change, cause) => {
    expect(() => readTable(changed(renumbered('J2'), change), embedded)).toThrow(cause);
  });

  it('is refused if it is an isoclinic variant', () => {
    const document = { ...documentOf(embedded.table('2.M12.2i').table), library: { name: '2.M12.2' } };
    expect(() => readTable(document, embedded)).toThrow('but their element orders are');
  });

  it('is refused if only the values show that the classes are wrong', () => {
    const document = { ...elementaryAbelian(), library: { name: '2^3', classes: [1, 2, 3, 5, 4, 6, 7, 8] } };
    expect(() => readTable(document, { table: () => readTable(elementaryAbelian()) }))
      .toThrow("row 2 of the library's table is not");
  });

  it('needs a library', () => {
    expect(() => readTable({ ...a5(), library: { name: 'A5' } })).toThrow('no library of tables was given');
  });
});
