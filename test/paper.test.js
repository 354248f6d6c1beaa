// The worked examples on groups in §6 of Unger, "An algorithm for computing Schur indices of characters".
import { describe, expect, it } from 'vitest';
import { prove } from '../src/index.js';
import { keyInput, stepsBy } from './support/proofs.js';

describe.each(['default', 'paper'])('by the rules %s', (rules) => {
  it('H4 has m_2 = m_3 = 2 in degree 48, by the argument of §6.1', () => {
    const { summary, certificate } = prove('H4', { rules, degree: 48 });
    expect(summary.characters).toMatchObject([{ index: 2, indicator: 1, local: { 2: 2, 3: 2 }, open: {} }]);
    expect(stepsBy(certificate, 'benard')).toMatchObject([{ bounds: { 3: [2, 2] }, evidence: { defect: 1 } }]);
    const [{ bounds, evidence }] = stepsBy(certificate, 'cyclic-power-map');
    expect(Object.keys(bounds)).toEqual(['5']);
    expect([certificate.subjects[0].table.orders[evidence.class], evidence.multiplicity]).toEqual([12, 7]);
    expect(stepsBy(certificate, 'hasse-sum').map((step) => Object.keys(step.bounds))).toEqual([['2']]);
  });

  it('SmallGroup(272,15) has m_2 = 2 by type (QD,17), as in §6.2', () => {
    const { summary, certificate } = prove(keyInput('SmallGroup(272,15)'), { rules, faithful: true });
    expect(summary.characters.map(({ local }) => local)).toEqual([{ 2: 2 }]);
    expect(stepsBy(certificate, 'schmid-type')).toMatchObject([{ evidence: { type: 'QD,r', prime: 17 } }]);
  });
});
