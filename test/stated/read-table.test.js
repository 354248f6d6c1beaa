import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { parseCyclotomic } from '../../src/arithmetic/cyclotomic-notation.js';
import { SchurcertError } from '../../src/errors.js';
import { readTable } from '../../src/stated/index.js';
import { a5, changed, documentOf, embedded, q8 } from './documents.js';

const library = (name) => () => documentOf(embedded.table(name).table);

function refusal(document) {
  try {
    readTable(document);
  } catch (error) {
    if (error instanceof SchurcertError) return `${error.code}: ${error.message}`;
    throw error;
  }
  return 'accepted';
}

const c2xc4 = () => {
  const elements = [0, 1].flatMap((a) => [0, 1, 2, 3].map((b) => [a, b]));
  return {
    ...q8(),
    orders: elements.map(([a, b]) => (b % 2 ? 4 : a + b ? 2 : 1)),
    sizes: elements.map(() => 1),
    powerMaps: { 2: elements.map(([, b]) => 1 + ((2 * b) % 4)) },
    characters: elements.map(([i, j]) => elements.map(([a, b]) => `E(4)^${2 * i * a + j * b}`)),
  };
};

describe('a table that is right', () => {
  it('keeps its own order of characters, and says where it is from', () => {
    const subject = readTable({ ...q8(), source: 'a textbook' });
    expect(subject).toMatchObject({ kind: 'stated', name: 'Q8', source: expect.stringContaining('a textbook') });
    expect(subject.table.degree(1)).toBe(2n);
  });

  it('may write one value in different ways', () => {
    const { table } = readTable(a5());
    expect(table.rows[2][3]).toBe(table.rows[1][4]);
  });

  it('keeps integers past 2^53 exact', () => {
    const { table } = readTable(library('M')());
    expect(table.order).toBe(808017424794512875886459904961710757005754368000000000n);
    expect(table.degree(193)).toBe(258823477531055064045234375n);
  });

  it('may have power maps for other primes, as GAP stores them', () => {
    expect(readTable(changed(a5(), (t) => (t.powerMaps[7] = [1, 2, 3, 5, 4]))).table.primes).toEqual([2, 3, 5]);
  });

  it('may be that of the trivial group', () => {
    const trivial = { ...q8(), order: 1, orders: [1], sizes: [1], powerMaps: {}, characters: [[1]] };
    expect(readTable(trivial).table.size).toBe(1);
  });
});

describe('a table is refused with the cause', () => {
  it.each([
    [q8, (t) => delete t.format, '"format": "schurcert-table"'],
    [q8, (t) => (t.version = 2), 'format version 2'],
    [q8, (t) => (t.version = '1'), '"version": it must be the number 1'],
    [q8, (t) => delete t.sizes, 'the key "sizes" is missing'],
    [q8, (t) => (t.powermaps = {}), 'the key "powermaps" is unknown'],
    [q8, (t) => (t.order = 2 ** 53), '"order": a JSON number of 2^53 or more is not exact: put its digits in quotes'],
    [q8, (t) => (t.characters[1][0] = -1e30), 'row 2, class 1: a JSON number of 2^53 or more'],
    [q8, (t) => (t.characters[1][2] = 0.5), 'row 2, class 3: 0.5 is not an integer'],
    [q8, (t) => (t.characters[1][2] = 'Sqrt(2)'), 'row 2, class 3: "Sqrt(2)" is not a sum of terms'],
    [q8, (t) => (t.characters[1][2] = '1 2'), 'row 2, class 3: "1 2" is not a sum of terms'],
    [q8, (t) => (t.characters[1][2] = 'E(999983)'), 'E(999983) cannot occur in a group of order 8'],
    [q8, (t) => (t.characters[1][2] = '1'.repeat(2001)), 'limit: row 2, class 3: an integer has more than 2000 digits'],
    [q8, (t) => (t.powerMaps[2][0] = 0), 'the 2-power map, class 1: 0 is not the number of a class, counted from 1'],
    [q8, (t) => (t.orders = Array(4001).fill(1)), 'limit: "orders": there are more than 4000 entries'],
    [q8, (t) => t.sizes.pop(), '5 element orders but 4 class sizes'],
    [q8, (t) => t.characters.pop(), '4 rows for 5 classes'],
    [q8, (t) => t.characters[3].pop(), 'row 4 has 4 values for 5 classes'],
    [q8, (t) => t.orders.reverse(), 'class 1 must be the identity'],
    [q8, (t) => (t.orders[1] = 1), 'class 2 has element order 1'],
    [q8, (t) => (t.sizes[2] = 3), 'the size 3 of class 3 does not divide'],
    [q8, (t) => (t.sizes[2] = 1), 'the class sizes add up to 7'],
    [q8, (t) => (t.orders[2] = 8), 'the element order 8 of class 3 does not divide its centraliser order 4'],
    [a5, (t) => delete t.powerMaps[3], 'the 3-power map is missing'],
    [a5, (t) => (t.powerMaps[4] = [1, 1, 3, 4, 5]), '4, which is not a prime'],
    [a5, (t) => t.powerMaps[3].pop(), 'the 3-power map has 4 entries for 5 classes'],
    [a5, (t) => (t.powerMaps[3][4] = 6), 'sends class 5 to class 6, but the last class is 5'],
    [a5, (t) => (t.characters[3][2] = 'E(5)'), 'row 4, class 3: the value E(5) is not in Q(E(3))'],
    [a5, (t) => (t.characters[3][0] = 7), 'row 4, class 1: the degree 7 is not a positive divisor'],
    [a5, (t) => (t.characters[2] = t.characters[1]), 'rows 2 and 3 are equal'],
    [a5, (t) => ([t.sizes[1], t.sizes[2], t.orders[1], t.orders[2], t.powerMaps] =
      [20, 15, 3, 2, { 2: [1, 2, 1, 5, 4], 3: [1, 1, 3, 5, 4], 5: [1, 2, 3, 1, 1] }]),
    'row 2 is not orthogonal to the trivial'],
  ].map(([table, change, cause]) => [cause, changed(table(), change)]))('%s', (cause, document) => {
    expect(refusal(document)).toContain(cause);
  });

  it.each([[null], [7], ['text'], [[]]])('when it is %j', (document) => {
    expect(refusal(document)).toContain('a character table is a JSON object');
  });

  it('when any one value is changed, and that value is named', () => {
    const original = library('2.M12')();
    const position = fc.nat(original.orders.length - 1);
    fc.assert(fc.property(position, position, fc.constantFrom('+1', '-2', '+E(4)', '+E(11)-E(11)^2'), (i, c, term) => {
      const document = changed(structuredClone(original), (t) => (t.characters[i][c] += term));
      expect(refusal(document)).toMatch(new RegExp(`^input: row ${i + 1}, class ${c + 1}: `));
    }), { seed: 1, numRuns: 150 });
  });

  it('when a value is replaced by its conjugate', () => {
    const conjugate = (t) => (t.characters[1][3] = parseCyclotomic(t.characters[1][3]).galois(2).toString());
    expect(refusal(changed(a5(), conjugate))).toContain('row 2, class 4');
  });

  // These changes keep the sums of each row and column.
  const mixed = (rows, columns, pattern) => (t) => rows.forEach((i, a) => columns.forEach((c, b) => {
    t.characters[i][c] = parseCyclotomic(t.characters[i][c]).plus(parseCyclotomic(pattern[(a + b) % 2])).toString();
  }));

  it('when a row has the wrong norm', () => {
    expect(refusal(changed(c2xc4(), mixed([2, 4], [2, 4], ['3', '-3'])))).toContain('row 3 does not have norm 1');
  });

  it('when the conjugate of a row is absent', () => {
    const change = mixed([1, 2], [1, 3], ['E(4)', '-E(4)']);
    expect(refusal(changed(c2xc4(), change))).toContain('a Galois conjugate of row 2 is not in the table');
  });

  it('when two rows are not orthogonal', () => {
    const signs = [...Array(16).keys()].map((i) => [...Array(16).keys()].map((c) =>
      (-1) ** [...(i & c).toString(2)].filter((bit) => bit === '1').length));
    for (const i of [1, 2]) for (const c of [1, 2]) signs[i][c] *= -1;
    for (const i of [5, 10]) for (const c of [4, 8]) signs[i][c] *= -1;
    const ones = Array(16).fill(1);
    const table = { order: 16, orders: ones.map((_, c) => (c ? 2 : 1)), sizes: ones, powerMaps: { 2: ones } };
    expect(refusal({ ...q8(), ...table, characters: signs })).toMatch(/rows 2 and \d+ are not orthogonal/);
  });
});

describe('a power map is refused when it disagrees with', () => {
  it('the element orders', () => {
    expect(refusal(changed(q8(), (t) => (t.powerMaps[2][3] = 1))))
      .toContain('the 2-power map sends class 4, of element order 4, to class 1, of element order 1 and not 2');
  });

  it('the Galois action', () => {
    expect(refusal(changed(a5(), (t) => (t.powerMaps[3] = [1, 2, 1, 4, 5]))))
      .toContain('the 3-power map sends class 4 to class 4, which disagrees with the Galois action');
    expect(refusal(changed(a5(), (t) => (t.powerMaps[7] = [1, 2, 3, 4, 5]))))
      .toContain('the 7-power map sends class 4');
  });

  it('the Galois action on conjugate classes of even order', () => {
    expect(refusal(changed(c2xc4(), (t) => (t.powerMaps[2][3] = 5)))).toMatch(/Galois action and the other power maps/);
  });

  it('the congruence', () => {
    // In M12, the squares of 6A are in 3B and those of 6B in 3A.
    expect(refusal(changed(library('M12')(), (t) => (t.powerMaps[2][9] = 5))))
      .toContain('sends class 10 to class 5, which breaks the congruence χ(x^2) ≡ χ(x)^2 modulo 2 in row');
  });

  it('the indicators', () => {
    const twoSquares = (t) => ([t.orders[2], t.powerMaps[2][2]] = [2, 1]);
    expect(refusal(changed(q8(), twoSquares))).toContain('the Frobenius–Schur indicator of row 2 is 0');
  });
});
