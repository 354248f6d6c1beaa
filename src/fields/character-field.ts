import type { CharacterTable } from '../characters/table.js';
import { memoBy } from '../memo.js';
import { fieldGeneratedBy, RATIONALS } from './abelian.js';
import type { AbelianField } from './field.js';

/** Q(χ). */
export const characterField = memoBy((table: CharacterTable, character: number): AbelianField => {
  const { conductor } = table.galois.classOf(character);
  return conductor === 1 ? RATIONALS : fieldGeneratedBy(conductor, table.galois.character(character));
});
