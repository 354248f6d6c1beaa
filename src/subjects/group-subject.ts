import { computeTable } from '../characters/compute/index.js';
import type { PermutationGroup } from '../groups/group.js';
import type { GroupSubject } from './subject.js';

export function groupSubject(
  name: string,
  group: PermutationGroup,
  options?: Parameters<typeof computeTable>[1],
): GroupSubject {
  return { kind: 'group', name, ...computeTable(group, options) };
}
