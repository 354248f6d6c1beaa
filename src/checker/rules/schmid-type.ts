import { SCHMID_TYPES, schmidType } from '../groups/schmid.js';
import { reject } from '../rejection.js';
import { oneOf } from '../shape.js';
import { exactly } from '../steps/bounds.js';
import { at, type Rule } from '../steps/step.js';

/** Schmid, and Riese and Schmid (Unger 5.1): a faithful character of a group of these types has m_2 = 2. */
export const rule: Rule = {
  evidence: ['type', 'sylow'],
  optionalEvidence: ['prime'],
  verify(step) {
    const { evidence } = step;
    const stated = oneOf(evidence.type, 'type', SCHMID_TYPES);
    if ((stated === 'Q8') !== (evidence.prime === undefined)) reject('the evidence has a prime unless the type is Q8');
    const { type, r } = schmidType(step.faithfulGroup(), evidence.sylow);
    if (type !== stated) reject(`the group is not of type ${stated}`);
    if (type !== 'Q8') step.confirm('prime', r);
    return at(2, exactly(2));
  },
};
