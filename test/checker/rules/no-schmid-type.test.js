import { it } from 'vitest';
import { draft } from '../support/draft.js';
import { faithful, maximalSubgroups, sylow } from '../support/groups.js';

function step(name, subgroups = maximalSubgroups(name), chi = faithful(name), start = draft(name)) {
  subgroups.forEach((subgroup) => start.subgroup(subgroup));
  const links = start.json.links.map((_, i) => i);
  return start.step('no-schmid-type', chi, { 2: [1, 1] }, { sylow: sylow(name) }, { links });
}
const without = (name, i) => step(name, maximalSubgroups(name).toSpliced(i, 1));

it('gives 1', () => step('Q8:S3').isSharp());

it.each([0, 1, 2])('needs maximal subgroup %i, of index 2', (i) => {
  without('Q8:S3', i).failsAtLast('no link is the maximal subgroup that is the kernel of character');
});

it('needs the maximal subgroup of odd index', () => {
  without('Q8:S3', 3).failsAtLast('no link is a maximal subgroup of index 3');
});

it('cannot hide the one subgroup for which (∗) fails', () => {
  step('Q24').failsAtLast('condition (∗) fails');
  step('SD16').failsAtLast('condition (∗) fails for character 5 of the subgroup in link 1');
  step('SD16', ['SD16>3']).failsAtLast('no link is the maximal subgroup that is the kernel of character 2');
});

it('does not take a smaller subgroup for a maximal one', () => {
  const start = draft('Q8').state('C2').link('subgroup', 'C2', 'Q8', [0, 1]);
  step('Q8', [], 4, start).failsAtLast('no link is the maximal subgroup');
});

it('needs the links to go into the group', () => {
  step('Q8:S3', undefined, 11, draft('Q8:S3').subgroup('Q8>1', 'Q8'))
    .failsAtLast("a link does not go to the step's subject");
});

it('needs subgroup links', () => {
  step('Q8', undefined, 4, draft('Q8').quotient('Q8/Z')).failsAtLast('link 1 must have kind subgroup');
});

it.each([['Q8', 'Q8'], ['D8:S3', 'QD,r']])('needs no type, but %s has %s', (name, type) => {
  step(name).failsAtLast(`the group is of type ${type}`);
});

it('needs a quasi-elementary group', () => step('2.S4').failsAtLast('the group is not quasi-elementary at 2'));
it('needs a faithful character', () => step('Q8:S3', undefined, 7).failsAtLast('the character is not faithful'));
it('needs generators', () => step('Q8:S3').state().failsAtLast('the subject has no generators'));
