import { it } from 'vitest';
import { draft } from '../support/draft.js';
import { faithful, multiply, stored } from '../support/groups.js';
import { sectionEvidence } from '../support/sections.js';

const step = (name, p, m, evidence, chi = faithful(name)) => draft(name)
  .step('cyclotomic-section', chi, { [p]: [m, m] }, evidence);
const first = (name, p) => sectionEvidence(name, p)[0];
const identity = (name) => stored(name).subject.group.representatives[0];

/** An element that inverts z. At 2 it acts as −1, but it is not in I. */
function inverting(name, z) {
  const { elements, toElement } = stored(name);
  const x = elements.find((g) => String(toElement(g)) === String(z));
  return toElement(elements.find((g) => String(toElement([x, g, x].reduce(multiply))) === String(toElement(g))));
}

// The indices are those of test/keys/small-groups.jsonl and hard-groups.jsonl.
it.each([
  ['Q8', 2, 2], ['D8', 2, 1], ['Q16', 2, 1], ['SD16', 2, 1], ['M16', 2, 1], ['Q12', 2, 1], ['8:V4', 2, 1],
  ['Q8xC3', 2, 1], ['Q8xC7', 2, 2], ['D8:S3', 2, 2], ['D8.S3', 2, 2], ['Q8:S3', 2, 1], ['Q8.S3', 2, 1], ['Q8xS3', 2, 2],
  ['16.4', 2, 1], ['D8:D10', 2, 2], ['Q8xD10', 2, 1], ['3:D32', 2, 2], ['24.V4', 2, 1], ['Q8xF20', 2, 2], ['F21', 3, 1],
  ['Q12', 3, 2], ['S3', 3, 1], ['Q20', 5, 1], ['Q28', 7, 2], ['Q36', 3, 2], ['7:9', 7, 3], ['7:9', 3, 1], ['5:8', 5, 2],
  ['5:16', 5, 4], ['F20', 5, 1], ['D8:S3', 3, 2], ['D8.S3', 3, 1], ['Q8:S3', 3, 1], ['Q8.S3', 3, 2], ['Q8xS3', 3, 1],
  ['8.V4', 2, 2], ['9:6', 3, 1],
])('decides %s at %i, whichever elements are chosen', (name, p, m) => {
  const choices = sectionEvidence(name, p);
  const start = step(name, p, m, choices[0]);
  for (let i = 1; i <= 12; i++) {
    start.step('cyclotomic-section', faithful(name), { [p]: [m, m] }, choices[(i * i * 101) % choices.length]);
  }
  start.holds();
});

it('gives no more than the index', () => step('Q8', 2, 2, first('Q8', 2)).isSharp());

it('needs ⟨z⟩ to be normal', () => {
  step('S3', 3, 1, { z: stored('S3').subject.group.representatives[1] }).failsAtLast('⟨z⟩ is not normal');
});

it('needs ⟨z⟩ to be its own centraliser', () => {
  step('Q8', 2, 1, { z: stored('Q8').subject.group.representatives[1] }).failsAtLast('⟨z⟩ is not its own centraliser');
});

it('needs exactly the evidence of its case', () => {
  step('Q8', 2, 1, { z: first('Q8', 2).z }).failsAtLast('the evidence lacks the key "w"');
  step('M16', 2, 1, { ...first('M16', 2), w: identity('M16') }).failsAtLast('the evidence has the unknown key "w"');
});

it.each([
  ['w does not act as 2^1 modulo 3', 'D8:S3', 2, ({ u }) => ({ w: u })],
  ['w does not act as 3^1 modulo 4', 'D8:S3', 3, ({ z }) => ({ w: z })],
  ['s does not act as a member of I of order 2', 'Q12', 3, ({ z }) => ({ s: z })],
  ['s does not act as a member of I of order 2', 'D8:S3', 3, ({ w }) => ({ s: w })],
  ['u does not act as a member of I that is −1 modulo 4', 'Q8', 2, ({ z }) => ({ u: z })],
  ['u does not act as a member of I that is −1 modulo 4', 'D8:S3', 2, ({ z }) => ({ u: inverting('D8:S3', z) })],
  ['v does not act as a generator', '8.V4', 2, ({ z }) => ({ v: z })],
  ['v does not act as a generator', '8.V4', 2, ({ u }) => ({ v: u })],
  ['v must be the identity', 'Q8', 2, ({ z }) => ({ v: z })],
])('rejects: %s (%s)', (reason, name, p, change) => {
  step(name, p, 1, { ...first(name, p), ...change(first(name, p)) }).failsAtLast(reason);
});

it('needs a faithful character', () => {
  step('Q8', 2, 2, first('Q8', 2), 1).failsAtLast('the character is not faithful');
});
it('needs generators', () => step('Q8', 2, 2, first('Q8', 2)).state().failsAtLast('the subject has no generators'));
