// Alters the large subjects of small certificates, and judges what the checker accepts by listing the elements.
import { changeIn } from '../../support/alterations.js';
import { randomFrom } from '../../support/random.js';
import { fusion, image, maximalSubgroups, multiply, projection, stored } from '../../support/groups.js';
import { hintsFor, swapColumns } from './hints.js';

const NAMES = [
  'V4', 'C5', 'C6', 'C2^3', 'D8', 'Q8', 'C3^2', 'C10', 'C12', 'A4', 'D14', 'M16', 'SD16', 'Q16', 'Q8xC2', 'F21', 'S4',
  'SL(2,3)', 'Q24', 'Q8xC3', '3^3', '8:V4', '8.V4', '2.S4', 'GL(2,3)', 'D8:S3', 'A5', '7:9', '9:6', 'SL(2,5)',
];
const WITH_QUOTIENT = ['D8', 'Q8', 'Q16', 'Q8xC2', 'SL(2,3)'];

/** A true certificate, with some of the links that the stored groups offer. */
function original({ below, pick }) {
  const name = pick(NAMES);
  const subjects = [];
  const add = (name, isLarge) => subjects.push({
    ...structuredClone(stored(name).subject), ...(isLarge && { kind: 'large-group', group: hintsFor(name) }),
  }) - 1;
  add(name, true);
  const links = maximalSubgroups(name).filter(() => below(3) === 0).map((H) => ({
    kind: 'subgroup', from: add(H, below(2)), to: 0, map: fusion(H, name),
    ...(below(2) && { images: stored(H).generators.map(stored(name).toElement) }),
  }));
  if (WITH_QUOTIENT.includes(name) && below(2)) {
    links.push({ kind: 'quotient', from: 0, to: add(`${name}/Z`, below(2)), map: projection(name, `${name}/Z`) });
  }
  const { table: { powerMaps }, group: { generators } } = subjects[0];
  const open = Object.fromEntries(['inf', ...Object.keys(powerMaps)].map((place) => [place, [1, 0]]));
  return {
    format: 'schurcert-certificate', version: 2, name, input: { text: name, meaning: name },
    definition: { kind: 'permutations', generators }, subjects, links, steps: [],
    conclusions: [{ numbers: [1], degree: '1', conductor: 1, fieldDegree: 1, indicator: 1, index: null, local: {}, open }],
  };
}

/** Two classes that are as alike as can be found, so that a forgery gets past the tests on the table. */
function alike({ orders, sizes }, { below, pick }) {
  const c = below(orders.length);
  const twins = [...orders.keys()].filter((d) => d !== c && orders[d] === orders[c] && sizes[d] === sizes[c]);
  return [c, twins.length > 0 ? pick(twins) : below(orders.length)];
}

const leaderOf = ({ classes }, { pick }) => pick(classes.filter(({ representative }) => representative));

function anyMember(name, { pick }) {
  const { toElement, elements } = stored(name);
  return toElement(pick(elements));
}

function anyEntry({ table: { orders }, group }, links, at, { below, pick }) {
  const [anyClass, earlier] = [() => below(orders.length), () => below(at || 1)];
  const link = below(links.length || 1);
  return pick([
    { kind: 'orbit', point: pick(group.base) },
    { kind: 'cyclic', class: anyClass(), exponent: below(4) },
    { kind: 'cyclic', class: anyClass(), exponent: 1 },
    { kind: 'split', class: anyClass(), columns: [...orders.keys()].filter(() => below(4)) },
    { kind: 'row', character: anyClass() },
    { kind: 'product', left: earlier(), right: earlier() },
    { kind: 'adams', of: earlier(), power: 1 + below(6) },
    { kind: 'necklaces', of: earlier(), prime: pick([2, 3]) },
    { kind: links[link]?.kind === 'quotient' ? 'inflated' : 'induced', link, character: below(4) },
  ]);
}

const ALTERATIONS = {
  columns: ({ table }, random) => swapColumns(table, ...alike(table, random)),
  entries({ table, group: { classes } }, random) {
    const [c, d] = alike(table, random);
    [classes[c], classes[d]] = [classes[d], classes[c]];
  },
  representative({ name, group }, random) {
    Object.assign(leaderOf(group, random), { representative: anyMember(name, random), centraliser: [] });
  },
  hint: ({ name, group }, random) => leaderOf(group, random).centraliser.push(anyMember(name, random)),
  powerMap({ table }, random) {
    const map = random.pick(Object.values(table.powerMaps));
    const [c, d] = alike(table, random);
    map.forEach((power, i) => power === c && random.below(2) && (map[i] = d));
  },
  fusion({ table }, random, { links }) {
    const [c, d] = alike(table, random);
    const { map } = random.pick(links.length > 0 ? links : [{ map: [] }]);
    map.forEach((to, i) => (map[i] = to === c ? d : to === d ? c : to));
  },
  anywhere({ table: { orders, sizes, powerMaps, characters }, group: { base, classes, derivation } }, random, { links }) {
    const parts = [{ orders, sizes, powerMaps }, characters, base, classes, classes, derivation, links];
    changeIn(random.pick(parts.filter((part) => part.length !== 0)), random);
  },
};

/** Draws a derivation, and drops each entry that the checker objects to. So it proves whatever the checker lets it. */
function rederive(json, random, check) {
  const [subject] = json.subjects;
  const derivation = (subject.group.derivation = []);
  for (let round = 0; round < 12; round++) {
    const { length } = derivation;
    for (let i = 0; i < 4; i++) derivation.push(anyEntry(subject, json.links, length, random));
    const reason = check(json).error?.reason ?? '';
    const entry = /^the group: entry (\d+) of the derivation/.exec(reason);
    if (entry) derivation.length = entry[1] - 1;
    else if (!reason.startsWith('the group: the derivation does not prove')) return;
  }
}

/** For each class that a subject states, the stored class that its representative is in. */
function trueClasses({ name, kind, group: { base, classes }, table }) {
  if (kind === 'group') return [...table.orders.keys()];
  const { elements, classOf, orderOf } = stored(name);
  return classes.map((entry) => {
    const images = String(entry.representative ?? classes[entry.of].representative);
    const [x, ...others] = elements.filter((g) => String(base.map((point) => image(g, point))) === images);
    if (x === undefined || others.length > 0) return undefined;
    return classOf(new Array((entry.power ?? 1) % orderOf(x)).fill(x).reduce(multiply, [0]));
  });
}

/** Whether every table and every class map of a certificate is true. */
function isTrue({ subjects, links }) {
  const classes = subjects.map(trueClasses);
  const isTrueTable = ({ name, table }, i) => {
    const truth = stored(name).subject.table;
    const inOrder = (line) => String(classes[i].map((c) => line[c]));
    return new Set(classes[i]).size === truth.orders.length
      && ['orders', 'sizes'].every((key) => String(table[key]) === inOrder(truth[key]))
      && Object.entries(truth.powerMaps).every(([p, map]) => String(table.powerMaps[p].map((c) => classes[i][c])) === inOrder(map))
      && String(table.characters.map(String).sort()) === String(truth.characters.map(inOrder).sort());
  };
  // Other images can give another embedding, which these tests do not follow.
  const isTrueMap = ({ kind, from, to, map, images }) => {
    const [H, G] = [subjects[from].name, subjects[to].name];
    if (images && String(images) !== String(stored(H).generators.map((g) => subjects[to].group.base.map((point) => image(g, point))))) return true;
    const truth = (kind === 'subgroup' ? fusion : projection)(H, G);
    return map.every((c, d) => classes[to][c] === truth[classes[from][d]]);
  };
  return subjects.every(isTrueTable) && links.every(isTrueMap);
}

/** Checks `count` altered certificates. Returns the verdicts by alteration, and the faults. */
export function fuzzLarge(check, count, seed) {
  const random = randomFrom(seed);
  const result = { verdicts: {}, faults: [] };
  for (let done = 0; done < count;) {
    const json = original(random);
    const unaltered = JSON.stringify(json);
    const subject = random.pick([json.subjects[0], random.pick(json.subjects.filter(({ kind }) => kind !== 'group'))]);
    const alteration = random.pick(Object.keys(ALTERATIONS));
    ALTERATIONS[alteration](subject, random, json);
    if (JSON.stringify(json) === unaltered) continue;
    done++;
    let report = check(json);
    if (/^the group: (entry \d+ of )?the derivation/.test(report.error?.reason) && alteration !== 'anywhere') {
      rederive(json, random, check);
      report = check(json);
    }
    (result.verdicts[alteration] ??= { verified: 0, rejected: 0 })[report.verdict]++;
    const fault = report.verdict === 'rejected'
      ? report.error.reason.includes('the checker itself failed') && 'crash'
      : !isTrue(json) && 'false table';
    if (fault) result.faults.push({ fault, name: json.name, text: JSON.stringify(json) });
  }
  return result;
}
