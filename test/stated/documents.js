import { readFileSync } from 'node:fs';
import { embeddedSources } from '../../src/stated/embedded.js';

export const readData = (file) => readFileSync(new URL(`../../data/${file}`, import.meta.url));
export const embedded = embeddedSources(readData);

const header = { format: 'schurcert-table', version: 1 };

/** A table in the user's format, without the header. */
export function written(table) {
  return {
    order: String(table.order),
    orders: [...table.orders],
    sizes: table.sizes.map(String),
    powerMaps: Object.fromEntries([...table.powerMaps].map(([p, map]) => [p, Array.from(map, (c) => c + 1)])),
    characters: table.rows.map((row) => Array.from(row, (position) => table.values[position].toString())),
  };
}

export const documentOf = (table) => ({ ...header, ...written(table) });

export const q8 = () => ({
  ...header,
  name: 'Q8',
  order: 8,
  orders: [1, 2, 4, 4, 4],
  sizes: [1, 1, 2, 2, 2],
  powerMaps: { 2: [1, 1, 2, 2, 2] },
  characters: [[1, 1, 1, 1, 1], [2, -2, 0, 0, 0], [1, 1, 1, -1, -1], [1, 1, -1, 1, -1], [1, 1, -1, -1, 1]],
});

export const Q8_GROUP = {
  generators: ['(1,2,3,4)(5,6,7,8)', '(1,5,3,7)(2,8,4,6)'],
  representatives: ['()', '(1,3)(2,4)(5,7)(6,8)', '(1,2,3,4)(5,6,7,8)', '(1,5,3,7)(2,8,4,6)', '(1,8,3,6)(2,7,4,5)'],
};

export const a5 = () => ({
  ...header,
  order: 60,
  orders: [1, 2, 3, 5, 5],
  sizes: [1, 15, 20, 12, 12],
  powerMaps: { 2: [1, 1, 3, 5, 4], 3: [1, 2, 1, 5, 4], 5: [1, 2, 3, 1, 1] },
  characters: [
    [1, 1, 1, 1, 1],
    [3, -1, 0, '-E(5)-E(5)^4', '-E(5)^2-E(5)^3'],
    [3, -1, 0, '1 + E(5) + E(5)^4', '-E(5)-E(5)^4'],
    [4, 0, 1, -1, -1],
    [5, 1, -1, 0, 0],
  ],
});

/** The elementary abelian group of order 8, whose power maps say nothing about which class is which. */
export function elementaryAbelian() {
  const ones = Array(8).fill(1);
  const sign = (bits) => (-1) ** ((bits & 1) + ((bits >> 1) & 1) + (bits >> 2));
  const characters = ones.map((_, i) => ones.map((_, c) => sign(i & c)));
  return { ...header, order: 8, orders: [1, 2, 2, 2, 2, 2, 2, 2], sizes: ones, powerMaps: { 2: ones }, characters };
}

/** A document after a change. */
export function changed(document, change) {
  change(document);
  return document;
}
