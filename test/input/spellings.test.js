import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { decodeText } from '../../src/input/decode.js';
import { readGroup } from '../../src/input/index.js';
import { readPlainCycles } from '../../src/input/plain-cycles.js';
import { casesIn, orderOf } from './support.js';

const cases = casesIn('spellings.txt');

it.each(cases)('$label has order $order', ({ text, order }) => {
  expect(orderOf(text)).toBe(order);
});

describe('a file', () => {
  const utf16 = (text) => Buffer.from(text, 'utf16le');
  const SAVED = {
    'with a byte-order mark': (text) => Buffer.from(`\ufeff${text}`),
    'with Windows line ends': (text) => Buffer.from(text.replaceAll('\n', '\r\n')),
    'in UTF-16LE': (text) => utf16(`\ufeff${text}`),
    'in UTF-16BE': (text) => utf16(`\ufeff${text}`).swap16(),
    'in UTF-16LE with no mark': (text) => utf16(` ${text}`),
  };

  it.each(Object.keys(SAVED))('%s reads as a clean one does', (way) => {
    for (const { text } of cases) expect(decodeText(SAVED[way](text)).trimStart()).toBe(text.trimStart());
  });

  it('reads the same from a string that still has its mark and its line ends', () => {
    for (const { text } of cases.filter(({ order }) => order < 200)) {
      expect(readGroup(`\ufeff${text.replaceAll('\n', '\r\n')}`), text).toEqual(readGroup(text));
    }
  });

  it('in a legacy code page is refused, with the line', () => {
    expect(() => decodeText(Buffer.from('<a |\n a²>', 'latin1'))).toThrow(/line 2 is not valid UTF-8/);
  });
});

it.each([
  ['DihedralGroup(8)', /order 8; .*as in GAP.*in Magma and Sage it has order 16/],
  ['G = DihedralGroup(8)', /order 16; .*as in Magma and Sage/],
  ['DihedralGroup(5)', /order 10; .*as in Magma and Sage/],
  ['D8', /dihedral group of order 8/],
  ['F4', /Coxeter group F4/],
  ['(1,2)\n(3,4)', /each line is one generator/],
  ['<a,b | a^3, b^2, [a,b]>', /commutator of x and y is x\^-1\*y\^-1\*x\*y/],
  ['<a,b | a3, b2, abAB>', /is an exponent; a capital letter is the inverse/],
  ['SU(3,2)', /over GF\(4\)/],
  ['Group([[Z(9)]])', /Conway/],
  ['S := SymmetricGroup(4); H := Subgroup(S, [(1,2)]);', /H is the last group/],
])('says how %j was taken', (text, meaning) => {
  expect(readGroup(text).meaning).toMatch(meaning);
});

it.each([
  ['M11', { kind: 'table-name', name: 'M11' }],
  ['$M_{11}$', { kind: 'table-name', name: 'M11' }],
  ['3·O’N', { kind: 'table-name', name: "3.O'N" }],
  ['$2 \\cdot A_7$', { kind: 'table-name', name: '2.A7' }],
  ['CharacterTable("A5")', { kind: 'table-name', name: 'A5' }],
  ['CharacterTable("O8+(3).(2^2)_{111}")', { kind: 'table-name', name: 'O8+(3).(2^2)_{111}' }],
  ['`CharacterTable("3^3:S4`")`', { kind: 'table-name', name: '3^3:S4`' }],
  ['A5', { kind: 'permutations', name: 'A5' }],
  ['smallgroup(24, 3);', { family: 'SmallGroup', parameters: [24n, 3n] }],
  ['24.3', { family: 'SmallGroup', parameters: [24n, 3n] }],
  ['[ 24, 3 ]', { family: 'SmallGroup', parameters: [24n, 3n] }],
  ['8T5', { family: 'TransitiveGroup', parameters: [8n, 5n] }],
  ["GPC = gap.new('PcGroupCode(485831,63)'); a = GPC.1", { family: 'PcGroupCode', parameters: [485831n, 63n] }],
  ['{"name": "T"}', { kind: 'table', name: 'T' }],
])('leaves %j to be looked up or built', (text, description) => {
  expect(readGroup(text)).toMatchObject(description);
});

it('reads plain cycles alike with the grammar and without', () => {
  const cycle = fc.array(fc.oneof(fc.integer({ min: 0, max: 40 }), fc.integer({ min: 1, max: 70 })), { maxLength: 4 });
  const permutation = fc.array(cycle.map((points) => `(${points})`), { minLength: 1, maxLength: 2 });
  const list = fc.array(permutation.map((cycles) => cycles.join('')), { minLength: 1, maxLength: 2 });
  let scanned = 0;
  fc.assert(fc.property(list, fc.boolean(), (permutations, isListed) => {
    const text = isListed ? `Group([ ${permutations.join(', ')} ]);` : `Group(${permutations})`;
    const plain = readPlainCycles(text);
    if (plain === undefined) return;
    scanned++;
    expect(plain).toEqual(readGroup(`${text} # comment`));
  }), { seed: 5, numRuns: 1000 });
  expect(scanned).toBeGreaterThan(100);
});
