import { expect, it } from 'vitest';
import { blockOf, defect } from '../../src/characters/blocks.js';
import { subjectOf } from '../../src/testing/index.js';

function blocksOf(name, p) {
  const { table } = subjectOf(name);
  const blocks = new Set(table.rows.map((_, character) => blockOf(table, p, character)));
  return [...blocks]
    .map((block) => `${block.map((character) => table.degree(character))} defect ${defect(table, p, block)}`)
    .sort();
}

it.each([
  ['A5', 2, ['1,3,3,5 defect 2', '4 defect 0']],
  ['A5', 3, ['1,4,5 defect 1', '3 defect 0', '3 defect 0']],
  ['A5', 5, ['1,3,3,4 defect 1', '5 defect 0']],
  ['S5', 2, ['1,1,5,5,6 defect 3', '4,4 defect 1']],
  ['SL(2,5)', 5, ['1,3,3,4 defect 1', '2,2,4,6 defect 1', '5 defect 0']],
  ['C6', 2, ['1,1 defect 1', '1,1 defect 1', '1,1 defect 1']],
])('finds the blocks of %s at %i', (name, p, blocks) => expect(blocksOf(name, p)).toEqual(blocks));
