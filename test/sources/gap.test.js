import { writeFileSync } from 'node:fs';
import { afterAll, expect, it, vi } from 'vitest';
import { RULE_SETS } from '../../rules/index.js';
import { check } from '../../src/checker/index.js';
import { PermutationGroup } from '../../src/groups/group.js';
import { readGroup } from '../../src/input/index.js';
import { prove } from '../../src/library.js';
import { proveSubject } from '../../src/prove.js';
import { exportTables } from '../../src/sources/export.js';
import { GapGroups } from '../../src/sources/gap/groups.js';
import { Gap } from '../../src/sources/gap/session.js';
import { smallGroupCount, sourcesWith } from '../../src/sources/index.js';
import { checkFusion } from '../../src/stated/check-fusion.js';
import { readTable } from '../../src/stated/index.js';
import { named, parseLines, scratch } from '../cli/support.js';
import { documentOf, readData } from '../stated/documents.js';
import { answers, readKey } from '../support/keys.js';
import { withTool } from '../support/tools.js';

const gap = new Gap(process.env);
const sources = sourcesWith(gap);
afterAll(() => gap.close());

const ends = (subject, kind) => [...subject.relatives.links(kind)].map(({ from, to }) => `${from.name} > ${to.name}`);
const libraryGroup = (family, ...parameters) => sources.libraryGroup({ family, parameters: parameters.map(BigInt) });
const keyLine = (key, name) => readKey(key).find((line) => line.name === name);

withTool('gap')("GAP's library of tables", () => {
  it('gives a table by any of its names, and the embedded copy where there is one', () => {
    const subject = sources.table('psl(3,4)');
    expect(subject.source).toMatch(/^the table L3\(4\) of GAP's Character Table Library \(CTblLib \d/);
    expect(readTable(documentOf(subject.table)).table.order).toBe(20160n);
    expect(sources.table('2.A5.2i').name).toBe('Isoclinic(2.A5.2)');
    expect(ends(sources.table('M12M1'), 'subgroup')).toEqual(ends(sources.table('M11'), 'subgroup'));
  });

  it.each(['no such table', 'A5mod2', 'Cyclic', '"); QUIT_GAP(1); #', '\\\n', 'é', ''])('has no table %j', (name) => {
    expect(sources.table(name)).toBeUndefined();
  });

  it('gives links of each kind in both directions', () => {
    const subject = sources.table('2.A5.2');
    const subgroups = [...subject.relatives.links('subgroup')];
    expect(subgroups[0].from.name).toBe('2.A5');
    expect(subgroups.at(-1).from).toBe(subject);
    for (const { from, to, map } of subgroups) checkFusion(from.table, to.table, map);
    expect([...subject.relatives.links('subgroup')].every((link, i) => link === subgroups[i])).toBe(true);
    expect(ends(subject, 'quotient').slice(0, 2)).toEqual(['2.A5.2 > A5.2', '(2.A5xD10).2 > 2.A5.2']);
    for (const name of ['2.A5.2', '2.A5.2i']) {
      expect(ends(sources.table(name), 'isoclinic')).toEqual(['2.A5.2 > Isoclinic(2.A5.2)']);
    }
  });

  it('decides a direct product through its factors', () => {
    const { summary, certificate } = prove('S3xU4(3)', { sources });
    expect(summary.characters.filter(({ index }) => index === null)).toEqual([]);
    expect(check(JSON.stringify(certificate)).verdict).toBe('conditional');
  });

  it('is what data/ was exported from', (context) => {
    const files = exportTables({ tables: ['J1'], subgroups: [], constructed: [] });
    context.skip(files.get('index.json').version !== JSON.parse(readData('index.json')).version, 'another CTblLib');
    expect(files.get('tables/J1.json').table).toEqual(JSON.parse(readData('tables/J1.json')).table);
  });
});

withTool('gap')("GAP's libraries of groups", () => {
  it.each([
    ['SmallGroup', 1, 1, 1], ['SmallGroup', 272, 15, 272], ['SmallGroup', 120, 5, 120], ['SmallGroup', 128, 1000, 128],
    ['TransitiveGroup', 1, 1, 1], ['TransitiveGroup', 8, 5, 8], ['PrimitiveGroup', 11, 6, 7920],
    ['PcGroupCode', 485831, 63, 63], ['PcGroupCode', 0, 1, 1],
  ])('give %s(%i,%i) on few points', (family, first, second, order) => {
    const { degree, generators } = libraryGroup(family, first, second);
    expect(new PermutationGroup(degree, generators).order).toBe(order);
    expect(degree).toBeLessThanOrEqual(64);
  });

  // The numbers of the characters follow from the generators. These are what GAP 4.12 gives.
  it('keep their generators', () => {
    const images = (...group) => libraryGroup(...group).generators.map((generator) => [...generator]);
    expect(images('SmallGroup', 48, 34)).toEqual([
      [0, 2, 1, 4, 6, 10, 8, 5, 3, 7, 9, 11, 12],
      [0, 1, 2, 5, 7, 6, 9, 8, 10, 3, 4, 11, 12],
      [1, 2, 0, 3, 4, 5, 6, 7, 8, 9, 10, 12, 11],
    ]);
    expect(images('PcGroupCode', 1887073841142135628103n, 2002)[0].slice(0, 4)).toEqual([0, 1000, 944, 394]);
  });

  it.each([
    ['SmallGroup', 8, 6, 'numbered from 1 to 5'], ['SmallGroup', 8, 10n ** 30n, 'numbered from 1 to 5'],
    ['SmallGroup', 1024, 1, 'does not have the groups of order 1024'], ['SmallGroup', 0, 1, 'of order 0'],
    ['TransitiveGroup', 99, 1, 'degree 99'], ['PrimitiveGroup', 5, 0, 'numbered from 1 to 5'],
    ['PcGroupCode', 485830, 63, 'not the code of a group'],
  ])('refuse %s(%s,%s)', (family, first, second, cause) => {
    expect(() => libraryGroup(family, first, second))
      .toThrow(expect.objectContaining({ code: 'input', message: expect.stringContaining(cause) }));
  });

  it('give the same generators in fewer requests for groups that were expected', () => {
    const ids = [[96n, 3n], [96n, 190n], [96n, 67n], [96n, 231n], [96n, 232n], [48n, 34n], [48n, 40n]];
    const existing = ids.filter(([, number]) => number !== 232n);
    const alone = existing.map((id) => libraryGroup('SmallGroup', ...id));
    const ask = vi.fn((...request) => gap.ask(...request));
    const groups = new GapGroups({ ask });
    const get = (parameters) => groups.generators({ family: 'SmallGroup', parameters });
    groups.expect(ids);
    expect(existing.map(get)).toEqual(alone);
    expect(ask.mock.calls.length).toBeLessThan(existing.length);
    expect(() => get([96n, 232n])).toThrow('SmallGroup(96,232): the groups of that order are numbered from 1 to 231');
  });

  it('count the groups of an order', () => {
    expect(smallGroupCount(96)).toBe(231);
  });
});

withTool('gap')('the command', () => {
  const INPUTS = ['48.15', 'TransitiveGroup(8,5)', 'CharacterTable("2.A5.2")', 'A12', 'SmallGroup(272,15)'];

  it('starts GAP once, and writes the same certificates whatever was asked before', () => {
    const folder = scratch({ forward: named(...INPUTS), backward: named(...INPUTS.toReversed()) });
    writeFileSync(folder.path('logged'), '#!/bin/sh\necho started >> starts\nexec gap "$@"\n', { mode: 0o755 });
    const certificates = (file) => {
      const batch = `schurcert batch ${file} --jobs 1 --certificates ${file}.d`;
      const { stdout } = folder.shell(`SCHURCERT_GAP=./logged ${batch}`);
      return parseLines(stdout).map(({ certificate }) => folder.read(certificate));
    };
    const forward = certificates('forward');
    expect(forward).toHaveLength(INPUTS.length);
    expect(folder.read('starts')).toBe('started\n');
    expect(certificates('backward').reverse()).toEqual(forward);
  });
});

withTool('gap')('a large group', () => {
  it('has the indices that the key gives its table', () => {
    const stages = [];
    const onProgress = (...stage) => stages.push(stage);
    const { summary, certificate } = prove('PrimitiveGroup(100,3)', { sources, throughGap: true, onProgress });
    expect(stages).toEqual(expect.arrayContaining([['GAP: conjugacy classes', 0, 0], ['GAP: characters', 24, 24]]));
    expect(certificate.subjects[0])
      .toMatchObject({ kind: 'stated', source: expect.stringMatching(/GAP 4.* computed/) });
    expect(answers(summary.characters)).toEqual(answers(keyLine('sporadic', 'HS').characters));
  });

  it('is decided through a subgroup where its table is not enough, whatever GAP did before', () => {
    const { input, characters } = keyLine('named-groups', '(2.A8x3).2');
    const large = () => sources.largeGroup('G', readGroup(input));
    const certify = (subject) => proveSubject(subject, { rules: RULE_SETS.paper }).certificate;
    const certificate = certify(large());
    expect(answers(certificate.conclusions)).toEqual(answers(characters));
    expect(certificate.subjects.map(({ kind }) => kind)).toContain('group');
    expect(check(JSON.stringify(certificate)).verdict).toBe('conditional');
    const displaced = large();
    sources.largeGroup('S5', readGroup('S5'));
    expect(JSON.stringify(certify(displaced))).toBe(JSON.stringify(certificate));
  });

  it.each(['A9', 'S6'])('%s has, by formula, a table that passes every test', (name) => {
    const { table } = sources.largeGroup(name, readGroup(name));
    expect(readTable(documentOf(table)).table.order).toBe(name === 'A9' ? 181440n : 720n);
  });

  it('lists its quasi-elementary subgroups, smallest first', () => {
    const { relatives } = sources.largeGroup('A7', readGroup('A7'));
    const links = [...relatives.quasiElementarySubgroups(2)];
    expect(links.map(({ from }) => from.group.order)).toEqual([6, 7, 8, 20, 24]);
    for (const { from, to, map } of links) checkFusion(from.table, to.table, map);
    expect([...relatives.quasiElementarySubgroups(2)][0]).toBe(links[0]);
  });

  const permutation = (degree, image) => Uint16Array.from({ length: degree }, (_, point) => image(point));

  it.each([
    ['S40', 40, [(x) => (x + 1) % 40, (x) => (x < 2 ? 1 - x : x)]],
    ['C65521', 65521, [(x) => (x + 1) % 65521]],
    ['C2 wr C17', 34, [(x) => (x + 2) % 34, (x) => (x < 2 ? 1 - x : x)]],
  ])('is refused for its number of classes if it is %s', (name, degree, images) => {
    const generators = images.map((image) => permutation(degree, image));
    expect(() => sources.largeGroup(name, { degree, generators })).toThrow('more than 4,000 conjugacy');
  });
});
