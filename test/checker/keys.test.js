// The prover's certificates for the three group keys are verified, with the keys' answers.
import { describe, expect, it } from 'vitest';
import { check } from '../../src/checker/index.js';
import { answers, readKey } from '../support/keys.js';
import { certificatesOf } from './support/prover.js';

function expectVerified(lines, rules) {
  certificatesOf(lines, rules).forEach((certificate, i) => {
    const { name, order, characters } = lines[i];
    const report = check(certificate);
    expect(report.error, name).toBeUndefined();
    expect(report, name).toMatchObject({ verdict: 'verified', order });
    expect(answers(report.characters), name).toEqual(answers(characters));
  });
}

describe.each(['default', 'paper', 'sections'])('with the %s rules', (rules) => {
  it.each(['small-groups', 'hard-groups', 'named-groups'])('verifies %s', (key) => {
    expectVerified(readKey(key), rules);
  }, 3_600_000);
});

it('verifies that the generators for a name give that group', () => {
  const inputs = [
    'C12', 'S5', 'A6', 'D12', 'Q24', 'H3', 'F4', 'E6', 'W(A3)', 'W(B4)', 'W(D4)', 'W(G2)', 'W(I2(7))', 'Turull(4)',
    'Turull(3,13)', 'Yamada(5,4)', 'SL(2,3)', 'SL(2,7)', 'SL(2,11)', '<a,b | a^4, a^2 = b^2, a^b = a^-1>',
  ];
  const reports = certificatesOf(inputs.map((input) => ({ input }))).map((certificate) => check(certificate));
  expect(inputs.filter((_, i) => reports[i].verdict !== 'verified')).toEqual([]);
});
