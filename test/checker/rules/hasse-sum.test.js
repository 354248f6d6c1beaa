import { it } from 'vitest';
import { draft } from '../support/draft.js';

const bounded = (name, chi, degree = 2) => draft(name).step('degree', chi, { global: [1, degree] });
const quaternion = (start) => start.step('frobenius-schur', 4, { inf: [2, 2] }, { indicator: -1 });
const sum = (start, places = 1, others = 1) => start.step('hasse-sum', 4, { 2: [2, 0] }, { places, others });

it('gives an even index if an odd number of others are even', () => sum(quaternion(bounded('Q8', 4))).isSharp());

it('can exclude 4 place by place', () => sum(quaternion(draft('Q8').step('witt', 4, { 2: [1, 2] }))).isSharp());

it('gives an odd index otherwise', () => {
  bounded('A5', 1, 3)
    .step('local-global', 1, { 2: [1, 3], 3: [1, 3] })
    .step('hasse-sum', 1, { 5: [1, 3] }, { places: 1, others: 0 })
    .isSharp();
});

it('ignores places with an even count, and complex places', () => {
  bounded('Q16', 5).step('hasse-sum', 5, { 2: [1, 1] }, { places: 1, others: 0 }).isSharp();
  bounded('SD16', 5).step('hasse-sum', 5, { 2: [1, 1] }, { places: 1, others: 0 }).isSharp();
});

it('needs that no index is divisible by 4', () => {
  sum(quaternion(draft('Q8'))).failsAtLast('a local index may be divisible by 4');
  draft('Q12')
    .step('frobenius-schur', 5, { inf: [2, 2] }, { indicator: -1 })
    .step('abelian-sylow-2', 5, { 2: [1, 1] })
    .step('hasse-sum', 5, { 3: [2, 0] }, { places: 1, others: 1 })
    .failsAtLast('a local index may be divisible by 4');
});

it('needs an odd number of places over p', () => {
  bounded('Q8xC7', 29)
    .step('benard', 29, { 7: [1, 1] }, { defect: 1, class: 5, character: 29 })
    .step('hasse-sum', 29, { 2: [1, 1] }, { places: 2, others: 0 })
    .failsAtLast('the number of places over 2 is even');
});

it('needs the parity at each other place', () => {
  sum(bounded('Q8', 4), 1, 0).failsAtLast('it is not known whether the index at inf is even');
});

it('needs the right numbers', () => {
  sum(quaternion(bounded('Q8', 4)), 3, 1).failsAtLast('places is 1, not 3');
  sum(quaternion(bounded('Q8', 4)), 1, 3).failsAtLast('others is 1, not 3');
});

it.each([{ inf: [2, 0] }, { 2: [2, 0], inf: [1, 0] }])('is about one prime, not %j', (bounds) => {
  bounded('Q8', 4).step('hasse-sum', 4, bounds, { places: 1, others: 1 }).failsAtLast('at one place, a prime');
});
