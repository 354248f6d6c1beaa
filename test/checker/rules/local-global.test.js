import { it } from 'vitest';
import { draft } from '../support/draft.js';

const atInfinity = () => draft('Q8').step('frobenius-schur', 4, { inf: [2, 2] }, { indicator: -1 });

it('bounds each local index by the global one', () => {
  draft('Q8').step('degree', 4, { global: [1, 2] }).step('local-global', 4, { inf: [1, 2], 2: [1, 2] }).isSharp();
});

it('takes the lcm of the local bounds', () => {
  draft('7:9')
    .step('frobenius-schur', 11, { inf: [1, 1] }, { indicator: 0 })
    .step('witt', 11, { 3: [1, 2] })
    .step('benard', 11, { 7: [3, 3] }, { defect: 1, class: 3, character: 11 })
    .step('local-global', 11, { global: [3, 6] })
    .isSharp();
});

it('has no upper bound while a prime has none', () => {
  atInfinity().step('local-global', 4, { global: [2, 0] }).isSharp();
});

it('has no upper bound while ∞ has none', () => {
  draft('Q8').step('witt', 4, { 2: [1, 2] }).step('local-global', 4, { global: [1, 0] }).isSharp();
});

it('does not pass a lower bound down to a place', () => {
  atInfinity().step('local-global', 4, { global: [2, 0] }).step('local-global', 4, { 2: [1, 0] }).isSharp();
});

it('gives nothing over the field', () => {
  draft('Q8').step('local-global', 4, { field: [1, 0] }).failsAtLast('the rule gives no bounds at field');
});
