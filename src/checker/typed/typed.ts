// That the generators give the group that the user typed: "What was typed" in docs/certificate.md.
import type { Group } from '../groups/group.js';
import { MAX_TYPED } from '../limits.js';
import { type Assumptions, quote } from '../rejection.js';
import { matchesCycles, matchesTable } from './cycles.js';
import { matchesName } from './names.js';
import { matchesPresentation } from './presentation.js';

/** Each reader returns false if the text is not in its form, and rejects if it is, but describes another group. */
export function verifyTyped(typed: string, G: Group, assumptions: Assumptions): void {
  const readers = [matchesCycles, matchesTable, matchesName, matchesPresentation];
  if (typed.length <= MAX_TYPED && readers.some((matches) => matches(typed, G, assumptions))) return;
  assumptions.add(`The generators in the certificate give the group that ${quote(typed)} describes.`);
}
