// A short run of the fuzzer. scripts/fuzz-checker.js makes a long one.
import { beforeAll, describe, expect, it } from 'vitest';
import { check } from '../../src/checker/index.js';
import { OF_DEFINITIONS, OF_MATRICES } from './support/alterations.js';
import { definedOriginals, fuzz, originals, representedOriginals } from './support/fuzz.js';

let certificates;
beforeAll(() => {
  certificates = originals(check, 8);
});

it('accepts no false conclusion, and never crashes', () => {
  const { faults, verdicts } = fuzz(check, certificates, 1000, 1);
  expect(faults).toEqual([]);
  expect(verdicts.newStep.verified).toBeGreaterThan(20);
  expect(verdicts.widenAlso.verified).toBeGreaterThan(5);
  expect(verdicts.anywhere.rejected).toBeGreaterThan(200);
});

it('would notice a checker that believes the conclusions, or that crashes', () => {
  const credulous = (text) => {
    const report = check(text);
    if (!report.error?.reason.includes('the rule gives the')) return report;
    const { subjects, conclusions } = JSON.parse(text);
    return { verdict: 'verified', order: String(subjects[0].table.order), characters: conclusions };
  };
  const faultsOf = (checker) => new Set(fuzz(checker, certificates, 150, 2).faults.map(({ fault }) => fault));
  expect(faultsOf(credulous)).toEqual(new Set(['false conclusion']));
  const broken = Object.defineProperty(new Uint8Array(), 'length', { get: () => null.length });
  expect(faultsOf(() => check(broken))).toEqual(new Set(['crash']));
});

it('accepts no false definition, and would notice a checker that does', () => {
  const defined = definedOriginals(check);
  const { faults, verdicts } = fuzz(check, defined, 1500, 1, OF_DEFINITIONS);
  expect(faults).toEqual([]);
  expect(verdicts.numberInTheDefinition.verified).toBeGreaterThan(10);
  expect(verdicts.otherFamily.verified).toBeGreaterThan(0);
  const credulous = (text) => {
    const report = check(text);
    return /^the definition: .*do not (match|show)/.test(report.error?.reason)
      ? { verdict: 'verified', order: String(JSON.parse(text).subjects[0].table.order), characters: [] }
      : report;
  };
  const found = fuzz(credulous, defined, 60, 2, [OF_DEFINITIONS.at(-1)]).faults;
  expect(found.map(({ fault }) => fault)).toContain('false definition');
});

describe('with matrices', () => {
  let represented;
  beforeAll(() => {
    represented = representedOriginals(check, 4);
  });

  it('accepts no false ones', () => {
    const { faults, verdicts } = fuzz(check, represented, 400, 1, OF_MATRICES);
    expect(faults).toEqual([]);
    expect(verdicts.transformed.verified).toBeGreaterThan(10);
    expect(verdicts.otherField.verified).toBeGreaterThan(2);
  });

  it.each([
    'do not give a homomorphism', 'a Galois conjugate of character', 'is not in the field',
  ])('would notice a checker that overlooks "%s"', (reason) => {
    const [original] = represented;
    const credulous = (text) => {
      const report = check(text);
      const character = JSON.parse(text).representation.character + 1;
      const representation = { ...original.report.representation, character };
      return report.error?.reason.includes(reason) ? { ...original.report, representation } : report;
    };
    const alterations = OF_MATRICES.filter(({ name }) => /transformed|other/.test(name));
    expect(fuzz(credulous, [original], 60, 2, alterations).faults.map(({ fault }) => fault)).toContain('false matrices');
  });
});
