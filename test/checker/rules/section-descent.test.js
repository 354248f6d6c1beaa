import { it } from 'vitest';
import { draft } from '../support/draft.js';

const step = (name, subgroup, chi, character, bounds = { 2: [1, 2] }, on = name) => draft(name).subgroup(subgroup)
  .step('witt', character, { 2: [1, 2] }, {}, { on: subgroup })
  .step('section-descent', chi, bounds, { character }, { on, links: [0] });

it('passes on the bounds of η', () => step('S4', 'S4>2', 3, 1, { 2: [1, 2], 3: [1, 1] }).isSharp());
it('gives nothing at ∞', () => step('S4', 'S4>2', 3, 1, { inf: [1, 0] }).failsAtLast('gives no bounds at inf'));
it('needs multiplicity 1', () => step('S4', 'S4>2', 3, 0).failsAtLast('the multiplicity is not 1'));
it('needs χ to be induced', () => step('SL(2,3)', 'SL(2,3)>1', 3, 4).failsAtLast('χ(1) is not |G:H|·η(1)'));
it('needs equal fields', () => step('Q8', 'Q8>1', 4, 2).failsAtLast('the fields of χ and η have different degrees'));
it('goes up only', () => step('S4', 'S4>2', 0, 0, undefined, 'S4>2').failsAtLast('must be the link\'s "to"'));
