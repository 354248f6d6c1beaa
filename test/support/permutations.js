/** `first`, then `second`. */
export const compose = (first, second) => first.map((point) => second[point]);

export function invert(permutation) {
  const inverse = permutation.slice();
  permutation.forEach((image, point) => (inverse[image] = point));
  return inverse;
}
