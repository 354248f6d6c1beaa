import type { PermutationGroup } from '../groups/group.js';

/** An element as a certificate names it: the images of the base points, counted from 1. */
export function storeElement(group: PermutationGroup, element: number): number[] {
  return group.baseImages(element).map((point) => point + 1);
}
