// The generators must be those that the checker expects of the text.
import { describe, expect, it } from 'vitest';
import { check } from '../../src/checker/index.js';
import { prove } from '../../src/index.js';
import { answers, readKey } from '../support/keys.js';
import { withTool } from '../support/tools.js';
import { casesIn, orderOf } from './support.js';

const verdictOf = (certificate) => check(JSON.stringify(certificate)).verdict;

function agreesWithKey({ input, order, characters }) {
  const { summary, certificate } = prove(input);
  expect([summary.order, answers(summary.characters)]).toEqual([order, answers(characters)]);
  expect(verdictOf(certificate)).not.toBe('rejected');
}

const needsGap = ({ name }) => name.startsWith('needs GAP');

describe('the key', () => {
  it.each(readKey('inputs').filter((line) => !needsGap(line)))('$name', agreesWithKey);
});

withTool('gap')('the key, with GAP', () => {
  it.each(readKey('inputs').filter(needsGap))('$name', agreesWithKey);
});

it.each([
  'Group((1,2,3),(1,2))', 'Group([ (10,200,3000), (10,200) ]);;', '(1,2)(5), ()', 'C1', 'c12', 'CyclicGroup(6)', 'S1',
  'S2', 'SymmetricGroup(4)', 'A2', 'A3', 'A4', 'AlternatingGroup(5)', 'D2', 'D4', 'D12', 'Q4', 'q 8', 'Q24',
  'QuaternionGroup(16)', 'H3', 'F4', 'W(A1)', 'W(A3)', 'W(B2)', 'W(C3)', 'W(D4)', 'W(G2)', 'W(I2(2))', 'W(I2(7))',
  'Turull(1)', 'Turull(3)', 'Turull(2,7)', 'Yamada(3,1)', 'Yamada(5,2)', 'SL(2,3)', 'sl(2, 7)', 'SL(2,11)', 'SL(2,13)',
  'SL(2,17)', '<a | a>', '<a,b | a^4 = 1, a^2 = b^2, a^b a>', 'G = ⟨x,y | x⁵, y⁴, y⁻¹xy = x²⟩',
  '<a,b | a^3, b^3, [a,b]^3, (a,(a,b)), [b,[a,b]]>',
])('%s is verified with no assumption', (text) => {
  expect(verdictOf(prove(text).certificate)).toBe('verified');
});

it('has no spelling that the checker reads as another group', () => {
  for (const { text, label } of casesIn('spellings.txt').filter(({ order }) => order <= 24)) {
    expect(verdictOf(prove(text).certificate), label).not.toBe('rejected');
  }
});

it.each([
  ['SL(2,4)', 60], ['SL(2,9)', 720], ['GL(1,7)', 6], ['GL(2,5)', 480], ['SL(3,4)', 60480], ['PGL(2,9)', 720],
  ['PSL(3,4)', 20160], ['GL(2,Z/6Z)', 288], ['Sp(2,9)', 720], ['Sp(4,2)', 720], ['Sp(4,3)', 51840],
  ['PSp(4,3)', 25920], ['Sp(4,4)', 979200], ['Sp(6,2)', 1451520], ['SU(2,9)', 720], ['SU(3,2)', 216],
  ['SU(3,5)', 378000], ['PSU(3,5)', 126000], ['SU(4,2)', 25920], ['GU(2,5)', 720], ['GU(3,2)', 648], ['PGU(3,2)', 216],
  ['SD16', 16], ['V4', 4], ['Dih5', 10], ['H4', 14400], ['E6', 51840], ['E7', 2903040],
])('%s has order %i', (name, order) => {
  expect(orderOf(name)).toBe(order);
});
