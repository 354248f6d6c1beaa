import { readdirSync } from 'node:fs';
import { describe, expect, it } from 'vitest';
import { checkFusion } from '../../src/stated/check-fusion.js';
import { embeddedSources } from '../../src/stated/embedded.js';
import { readTable } from '../../src/stated/index.js';
import { readKey } from '../support/keys.js';
import { documentOf, embedded, readData } from './documents.js';

const key = readKey('sporadic');
const links = (subject, kind) => [...subject.relatives.links(kind)];

describe('the embedded tables', () => {
  it('are those of the key', () => {
    expect([...embedded.embeddedNames()].sort()).toEqual(key.map(({ name }) => name).sort());
  });

  // They are not checked when they are loaded, so this is where that happens.
  it.each(key)('$name passes the tests of a stated table, with its fusions, in the numbering of the key', (line) => {
    const subject = embedded.table(line.name);
    const { table } = readTable(documentOf(subject.table));
    expect(table.galois.classes.map(({ members: [i], conductor }) => [i + 1, String(table.degree(i)), conductor]))
      .toEqual(line.characters.map(({ number, degree, conductor }) => [number, degree, conductor]));
    for (const { from, to, map } of links(subject, 'subgroup').filter(({ to }) => to === subject)) {
      if (!embedded.embeddedNames().includes(from.name)) readTable(documentOf(from.table));
      checkFusion(from.table, to.table, map);
    }
    const rows = new Set(documentOf(table).characters.map(String));
    for (const { to, map } of links(subject, 'quotient').filter(({ from }) => from === subject)) {
      const lifts = documentOf(to.table).characters.map((row) => String(map.map((c) => row[c])));
      expect(lifts.filter((lift) => !rows.has(lift))).toEqual([]);
    }
  });

  it('hold nothing but tables and links', () => {
    const { files } = JSON.parse(readData('index.json'));
    const present = readdirSync(new URL('../../data/tables', import.meta.url)).map((file) => `tables/${file}`);
    expect(present.sort()).toEqual(Object.values(files).sort());
    for (const file of present) {
      const { table, ...rest } = JSON.parse(readData(file));
      expect(Object.keys(rest)).toEqual(['links']);
      expect(Object.keys(table)).toEqual(['order', 'orders', 'sizes', 'powerMaps', 'values', 'characters']);
    }
  });

  it.each(JSON.parse(readData('contents.json')).constructed)('have the subgroup of %s, with its own source', (file) => {
    const { in: name, source, representatives, fusion } = JSON.parse(readData(`../${file}`));
    const link = links(embedded.table(name), 'subgroup').find(({ from }) => from.kind === 'group');
    expect(link).toMatchObject({ source, from: { table: { size: representatives.length } } });
    expect(link.map.map((c) => c + 1).sort()).toEqual(fusion.sort());
  });

  it('link each variant to its ATLAS group, which has a subgroup of index 2', () => {
    for (const name of embedded.embeddedNames().filter((name) => name.startsWith('Isoclinic'))) {
      const [{ from, to }] = links(embedded.table(name), 'isoclinic');
      expect(`Isoclinic(${from.name})`).toBe(name);
      expect(to.table.sizes).toEqual(from.table.sizes);
      expect(2n * links(from, 'subgroup')[0].from.table.order).toBe(from.table.order);
    }
  });

  it('are one subject however they are reached, within one call', () => {
    const group = embedded.table('2.J2.2');
    const [link] = links(group, 'subgroup');
    expect(links(group, 'subgroup')[0]).toBe(link);
    expect(links(link.from, 'subgroup')).toContain(link);
    expect(embedded.table('2.J2.2')).not.toBe(group);
  });

  it('are read only when they are asked for', () => {
    const read = [];
    const sources = embeddedSources((file) => read.push(file) && String(readData(file)));
    expect(read).toEqual([]);
    expect(sources.table('M').source).toMatch(/^the table M of GAP's Character Table Library \(CTblLib \d/);
    expect(read).toEqual(['index.json', 'tables/M.json']);
  });

  it.each([
    ['2.Suz.2i', 'Isoclinic(2.Suz.2)'], ['6.M22.2i', 'Isoclinic(6.M22.2)'], ['6.M_{22}.2i', 'Isoclinic(6.M22.2)'],
    ['isoclinic(2.suz.2)', 'Isoclinic(2.Suz.2)'], ["Fi24'", 'F3+'], ['3.Fi₂₄′', '3.F3+'], ['Fi24', 'F3+.2'],
    ["Fi24'.2", 'F3+.2'], ["O'N", 'ON'], ['3.O’N:2', '3.ON.2'], ['MCL', 'McL'], ['j4', 'J4'], ['HJ', 'J2'],
    ['Monster', 'M'], ['2·B', '2.B'],
  ])('take %s for %s', (typed, name) => {
    expect(embedded.table(typed).name).toBe(name);
  });

  it.each(['M13', 'M22.2i', '../index', '__proto__', ''])('have no %j', (name) => {
    expect(embedded.table(name)).toBeUndefined();
  });

  it('say that other groups need GAP', () => {
    expect(() => embedded.libraryGroup({ family: 'SmallGroup', parameters: [8n, 4n] })).toThrow('needs GAP');
    expect(() => embedded.largeGroup('G', { degree: 1, generators: [] })).toThrow('needs GAP');
  });
});
