import { it } from 'vitest';
import { draft } from '../support/draft.js';
import { faithful, stored, sylow } from '../support/groups.js';

const step = (name, type, prime, more = {}, chi = faithful(name)) =>
  draft(name).step('schmid-type', chi, { 2: [2, 2] }, { type, prime, sylow: sylow(name), ...more });

it.each([
  ['Q8', 'Q8', undefined], ['Q8xS3', 'Q8,r', 3], ['Q8xF20', 'Q8,r', 5], ['Q8.F20', 'Q8,r', 5],
  ['D8:S3', 'QD,r', 3], ['D8.S3', 'QD,r', 3], ['D8:D10', 'QD,r', 5], ['3:D32', 'QD,r', 3], ['Q8:D10', 'QD,r', 5],
])('finds that %s has type %s', (...row) => step(...row).isSharp());

it.each([
  ['order 8', 'Q16', 'Q8', undefined],
  ['a group that is not abelian', 'C8', 'Q8', undefined],
  ['one involution', 'D8', 'Q8', undefined],
  ['a prime r', 'Q8xD18', 'Q8,r', 9],
  ['a normal subgroup of order r', 'GL(2,3)', 'QD,r', 3],
  ['a normal subgroup of order r', 'SL(2,3)', 'Q8,r', 3],
  ['a quaternion X', 'D8xS3', 'Q8,r', 3],
  ['P = X·C(X)', 'Q8:S3', 'Q8,r', 3],
  ['P = X·C(X)', 'Q8:F20', 'Q8,r', 5],
  ['P ≠ X', 'Q8xC7', 'Q8,r', 7],
  ['o_2 = |P:X|', 'Q8xD10', 'Q8,r', 5],
  ['Z of order at least 4', 'Q8xC3', 'QD,r', 3],
  ['a cyclic Z', '5:(C2wrC4)', 'QD,r', 5],
  ['an X that is not abelian', '24:2', 'QD,r', 3],
  ['|X| = 2|Z|', 'D16xC3', 'QD,r', 3],
  ['|X| = 2|Z|', '3:(C4wrC2)', 'QD,r', 3],
  ['|P:X| to divide o', 'D8:D14', 'QD,r', 7],
  ['o/|P:X| even for a quaternion X', 'Q8:S3', 'QD,r', 3],
  ['o/|P:X| even for a quaternion X', 'Q8:F20', 'QD,r', 5],
  ['the type that the group has', 'Q8xS3', 'QD,r', 3],
])('needs %s: %s', (_, name, type, prime) => step(name, type, prime).failsAtLast(`the group is not of type ${type}`));

it('needs the right prime', () => {
  step('Q8xS3', 'Q8,r', 5).failsAtLast('prime is 3, not 5');
  step('Q8xS3', 'Q8,r', undefined).failsAtLast('the evidence has a prime unless the type is Q8');
  step('Q8', 'Q8', 2).failsAtLast('the evidence has a prime unless the type is Q8');
});

it('needs a Sylow subgroup', () => {
  step('Q8', 'Q8', undefined, { sylow: sylow('Q8').slice(0, 1) }).failsAtLast('does not generate a Sylow 2-subgroup');
  step('Q8xS3', 'Q8,r', 3, { sylow: stored('Q8xS3').subject.group.representatives }).failsAtLast('does not generate');
});

it('needs a faithful character', () => step('Q8', 'Q8', undefined, {}, 1).failsAtLast('the character is not faithful'));
it('needs generators', () => step('Q8', 'Q8').state().failsAtLast('the subject has no generators'));
