import { it } from 'vitest';
import { draft } from '../support/draft.js';

const quaternion = () => draft('Q8')
  .step('two-group', 4, { 2: [2, 2] }, { indicator: -1 })
  .step('two-group', 0, { 2: [1, 1] }, { indicator: 1 });
const benard = (start, chi, p, m, c) =>
  start.step('benard', chi, { [p]: [m, m] }, { defect: 1, class: c, character: chi });
const product = (start, chi, bounds, left, right, multiplicity = 1, degree = 1) =>
  start.step('tensor-product', chi, bounds, { left, right, multiplicity, degree });

it('gives 2 if one factor stays', () => {
  product(quaternion(), 4, { 2: [2, 2] }, 4, 0).isSharp();
  product(quaternion(), 4, { 2: [2, 2] }, 0, 4).isSharp();
});

it('gives 1 if both or neither stay', () => {
  product(quaternion(), 1, { 2: [1, 1] }, 4, 4).isSharp();
  product(quaternion(), 0, { 2: [1, 1] }, 0, 0).isSharp();
});

it('gives no lower bound from an even multiplicity', () => {
  const start = benard(draft('2.S4'), 7, 3, 2, 2).step('defect-zero', 5, { 3: [1, 1] });
  product(start, 7, { 3: [1, 4] }, 7, 5, 2).isSharp();
});

it('sees that an even extension splits a factor', () => {
  product(benard(benard(draft('Q12'), 5, 3, 2, 2), 2, 3, 1, 2), 4, { 3: [1, 2] }, 5, 2, 1, 2).isSharp();
});

it('needs both indices to be decided', () => {
  const start = () => draft('Q8').step('witt', 4, { 2: [1, 2] }).step('two-group', 0, { 2: [1, 1] }, { indicator: 1 });
  product(start(), 4, { 2: [1, 1] }, 4, 0).failsAtLast('the index of character 5 at 2 is not decided');
  product(start(), 4, { 2: [1, 1] }, 0, 4).failsAtLast('the index of character 5 at 2 is not decided');
});

it('needs them to be at most 2', () => {
  product(benard(benard(draft('7:9'), 11, 7, 3, 3), 0, 7, 1, 3), 11, { 7: [1, 1] }, 11, 0)
    .failsAtLast('at 7 is above 2');
});

it('needs the right numbers', () => {
  product(quaternion(), 4, { 2: [1, 1] }, 4, 4).failsAtLast('multiplicity is 0, not 1');
  product(quaternion(), 4, { 2: [2, 4] }, 4, 0, 1, 2).failsAtLast('degree is 1, not 2');
});
