import { it } from 'vitest';
import { draft } from '../support/draft.js';

const step = (start, chi, bounds, character, constituent, centre = 1) =>
  start.step('isoclinic', chi, bounds, { character, centre, constituent }, { links: [0, 1] });

/** 2.S4 as the variant of GL(2,3), whose character of degree 4 has index 1. */
const octahedral = (half = 'GL(2,3)>1', within = 'GL(2,3)') => draft('2.S4')
  .link('isoclinic', '2.S4', 'GL(2,3)', [0, 1, 3, 4, 2, 5, 6, 7])
  .subgroup(half, within)
  .step('feit', 7, { 2: [1, 1] }, { class: 3 }, { on: 'GL(2,3)' })
  .step('benard', 7, { 3: [1, 1] }, { defect: 1, class: 3, character: 7 }, { on: 'GL(2,3)' });
const fromD8 = (name, map, half = 'D8>3') => draft(name).link('isoclinic', name, 'D8', map).subgroup(half, 'D8')
  .step('two-group', 4, { 2: [1, 1] }, { indicator: 1 }, { on: 'D8' });

it('changes the index where (d, −1) is ramified', () => {
  step(octahedral(), 7, { 2: [1, 1], 3: [2, 2] }, 7, 4).isSharp(1);
  step(fromD8('Q8', [0, 1, 4, 2, 3]), 4, { 2: [2, 2] }, 4, 2).isSharp(1);
});

it('goes along the link in either direction', () => {
  const start = draft('GL(2,3)').link('isoclinic', '2.S4', 'GL(2,3)', [0, 1, 3, 4, 2, 5, 6, 7])
    .subgroup('2.S4>1', '2.S4')
    .step('benard', 7, { 3: [2, 2] }, { defect: 1, class: 2, character: 7 }, { on: '2.S4' });
  step(start, 7, { 3: [1, 1] }, 7, 4).isSharp(1);
});

it('changes nothing where the local degree is even', () => {
  const start = draft('D8:S3>4').link('isoclinic', 'D8:S3>4', 'Q16', [0, 1, 3, 4, 2, 5, 6]).subgroup('Q16>3', 'Q16')
    .step('two-group', 5, { 2: [1, 1] }, { indicator: -1 }, { on: 'Q16' });
  step(start, 5, { 2: [1, 1] }, 5, 6).isSharp(1);
});

it('needs a subgroup of index 2 in the other group', () => {
  step(octahedral('GL(2,3)>2'), 7, { 3: [2, 2] }, 7, 5).failsAtLast('not a subgroup of index 2');
  step(octahedral('2.S4>1', '2.S4'), 7, { 3: [2, 2] }, 7, 4).failsAtLast('not a subgroup of index 2');
});

it('needs a central involution in that subgroup', () => {
  const reason = 'centre is not the class of a central involution in the subgroup';
  step(octahedral(), 7, { 3: [2, 2] }, 7, 4, 0).failsAtLast(reason);
  for (const centre of [2, 3]) {
    step(fromD8('Q8', [0, 1, 4, 2, 3], 'D8>1'), 4, { 2: [2, 2] }, 4, 2, centre).failsAtLast(reason);
  }
  const outer = draft('C4').link('isoclinic', 'C4', 'V4', [0, 1, 2, 3]).state('C2')
    .link('subgroup', 'C2', 'V4', [0, 1]);
  step(outer, 0, { 2: [1, 1] }, 0, 0, 2).failsAtLast(reason);
});

it('needs the characters of the variant', () => {
  const start = draft('SD16').link('isoclinic', 'SD16', 'GL(2,3)>2', [0, 1, 2, 3, 4, 5, 6])
    .state('Q8').link('subgroup', 'Q8', 'GL(2,3)>2', [0, 1, 3, 4, 4]);
  step(start, 5, { 2: [1, 1] }, 5, 4).failsAtLast('character 6 of the other group has no counterpart');
});

it('needs the power maps of the variant', () => {
  step(fromD8('S4>2', [0, 1, 2, 3, 4]), 4, { 2: [2, 2] }, 4, 2).failsAtLast('not that of the variant on class 3');
  const inner = draft('D8').link('isoclinic', 'D8', 'Q8', [0, 1, 2, 3, 4]).state('C4')
    .link('subgroup', 'C4', 'Q8', [0, 1, 2, 2]);
  step(inner, 4, { 2: [1, 1] }, 4, 2).failsAtLast('the power map for 2 is not that of the variant on class 3');
});

it.each([
  ['η(z) is not −η(1)', 2, 2, 1],
  ['η is not induced from ψ', 7, 7, 3],
  ['η is not induced from ψ', 3, 3, 3],
  ['χ does not have the values of η', 2, 7, 4],
])('rejects: %s', (reason, chi, eta, psi) => step(octahedral(), chi, { 3: [2, 2] }, eta, psi).failsAtLast(reason));

it('needs the index of η', () => {
  const start = octahedral().edit(({ steps }) => steps.pop());
  step(start, 7, { 3: [2, 2] }, 7, 4).failsAtLast('the index of character 8 at 3 is not decided');
});

it('gives nothing at ∞', () => step(octahedral(), 7, { inf: [1, 0] }, 7, 4).failsAtLast('gives no bounds at inf'));

it('keeps the power map for a prime that is 1 modulo 4', () => {
  const start = draft('Q20').link('isoclinic', 'Q20', 'D20', [0, 1, 2, 3, 4, 5, 6, 7])
    .state('C10').link('subgroup', 'C10', 'D20', [0, 1, 4, 5, 5, 4, 6, 7, 7, 6])
    .step('abelian-sylow-2', 6, { 2: [1, 1] }, {}, { on: 'D20' });
  step(start, 6, { 2: [1, 1] }, 6, 6).isSharp(3);
});
