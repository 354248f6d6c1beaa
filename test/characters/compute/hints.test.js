import { describe, expect, it } from 'vitest';
import { check } from '../../../src/checker/index.js';
import { forGroups, groupOf, specialLinear } from '../../groups/support.js';
import { proveGroup } from '../../support/proofs.js';

const certificateOf = (generators) => proveGroup(groupOf(generators)).certificate;
const errorOf = (certificate) => check(JSON.stringify(certificate)).error;

describe('the hints for a table', () => {
  it('let the checker verify it', () => {
    forGroups(40, (generators) => {
      expect(errorOf(certificateOf(generators))).toBeUndefined();
    });
  });

  it('name columns for the large classes of SL(2,23), and need their last split', () => {
    const certificate = certificateOf(specialLinear(23));
    const { splits } = certificate.subjects[0].group;
    expect(splits.some(({ columns }) => columns !== undefined)).toBe(true);
    expect(errorOf(certificate)).toBeUndefined();
    splits.pop();
    expect(JSON.stringify(errorOf(certificate))).toContain('the splits do not separate');
  });
});
