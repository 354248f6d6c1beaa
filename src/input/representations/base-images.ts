import type { Action } from '../actions.js';

/** 256 MiB of images. */
const MAX_CELLS = 2 ** 26;

/**
 * The regular action of a group, with the identity as point 0, found by listing the images of a base.
 * Undefined if the order is above `maxOrder`, or the list would be too long.
 */
export function regularFromBase(action: Action, base: readonly number[], maxOrder: number): Action | undefined {
  const width = base.length;
  const most = Math.min(maxOrder, Math.floor(MAX_CELLS / (width + 4 * action.length)));
  const images = new Int32Array((most + 1) * width);
  /** An open hash table of elements, counted from 1. */
  const slots = new Int32Array(2 * most + 1);
  let order = 0;

  /** The element whose images stand after the last one's, which is added if it is new. */
  function element(): number {
    const start = order * width;
    let hash = 0;
    for (let k = 0; k < width; k++) hash = Math.imul(hash ^ (hash >>> 15) ^ images[start + k], 0x9e3779b1);
    for (let slot = (hash >>> 1) % slots.length; ; slot = (slot + 1) % slots.length) {
      if (slots[slot] === 0) return (slots[slot] = ++order) - 1;
      const other = (slots[slot] - 1) * width;
      let k = 0;
      while (k < width && images[other + k] === images[start + k]) k++;
      if (k === width) return slots[slot] - 1;
    }
  }

  images.set(base);
  element();
  const regular = action.map((): number[] => []);
  for (let x = 0; x < order; x++) {
    for (const [i, generator] of action.entries()) {
      if (order > most) return undefined;
      for (let k = 0; k < width; k++) images[order * width + k] = generator[images[x * width + k]];
      regular[i].push(element());
    }
  }
  return regular;
}
