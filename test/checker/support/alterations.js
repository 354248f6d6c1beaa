// Ways to alter a certificate. Each changes the JSON in place, or returns the text of the file.
import { restate } from './conclusions.js';
import { placesIn } from './json.js';

const JUNK = [
  null, true, -1, 0, 0.5, 1e21, 2 ** 53 - 1, 65536, '', '0', '-1', 'inf', '()', 'E(4)', '9'.repeat(40), [], {},
];
const PARTS = ['definition', 'subjects', 'subjects', 'subjects', 'links', 'steps', 'steps', 'conclusions', 'field'];

/** The keys of each rule's evidence. */
const EVIDENCE = {
  'abelian-sylow-2': '', 'benard': 'defect class character', 'benard-schacher': 'roots',
  'brauer-witt': 'prime character multiplicity', 'co-degree': '',
  'cyclic-power-map': 'prime class exponent multiplicity power', 'cyclotomic-section': 'z', 'defect-zero': '',
  'degree': '', 'elementary-abelian-sylow': 'prime', 'exponent': '', 'faithful-quotient': 'character', 'feit': 'class',
  'frobenius-schur': 'indicator', 'hasse-sum': 'places others',
  'induced-from-cyclic': 'class exponent multiplicity degree', 'local-global': '',
  'maximal-descent': 'character multiplicity',
  'no-schmid-type': 'sylow', 'projective': 'terms', 'quasi-elementary-degree': 'prime', 'quotient': 'character',
  'roquette': 'prime', 'schmid-prime-powers': '', 'schmid-type': 'type prime sylow', 'section-descent': 'character',
  'solomon': '', 'square': 'character kind multiplicity degree', 'subgroup': 'character multiplicity',
  'tensor-product': 'left right multiplicity degree', 'two-group': 'indicator', 'witt': '',
};
const GLOBAL = /^(degree|co-degree|exponent|benard-schacher|solomon|roquette|elementary|schmid-prime|quasi)/;
const LINKED = { subgroup: /brauer-witt|descent|subgroup|no-schmid/, quotient: /quotient/ };

/** Changes one number, string, list or key somewhere. */
export function changeIn(part, { below, pick }) {
  const places = placesIn(part);
  const { parent, key } = pick(places);
  const [old, sibling] = [parent[key], pick(Object.keys(parent))];
  const nudge = (n) => pick([n + 1, n - 1, 2 * n, -n, below(8)]);
  const nudgeText = (at) => old.slice(0, at) + old.slice(at).replace(/\d+/, (digits) => nudge(Number(digits)));
  const small = () => (parent[key] = typeof old === 'string' ? nudgeText(below(old.length)) : nudge(old));
  pick([
    ...(typeof old === 'object' ? [] : [small, small, small]),
    () => ([parent[key], parent[sibling]] = [parent[sibling], old]),
    () => (parent[key] = structuredClone(parent[sibling])),
    () => (parent[key] = structuredClone(pick(below(2) ? JUNK : places.map((place) => place.parent[place.key])))),
    () => (Array.isArray(parent) ? parent.splice(key, 1, ...pick([[], [old, old]])) : delete parent[key]),
  ])();
}

function anywhere(json, random) {
  changeIn(random.pick(PARTS.map((key) => json[key] ?? {}).filter((part) => Object.keys(part).length > 0)), random);
}

function inTheSubjects({ subjects, links }, random) {
  const { table, group: { classes, derivation } } = subjects[0];
  changeIn(random.pick([table, classes, derivation, subjects, [links]]), random);
}

function inTheDefinition({ definition }, random) {
  changeIn(definition, random);
}

/** Keeps the shape, so that it gets past the readers. Sometimes twice, so that a hint can agree with a false claim. */
function numberInTheDefinition({ definition }, { below, pick }) {
  const places = placesIn(definition)
    .filter(({ parent, key }) => typeof parent[key] !== 'object' && /\d/.test(parent[key]));
  for (let i = pick([1, 1, 2]); i > 0; i--) {
    const { parent, key } = pick(places);
    const old = parent[key];
    parent[key] = typeof old === 'number' ? pick([below(5), -old]) : old.replace(pick(old.match(/\d+/g)), 1 + below(8));
  }
}

const FAMILIES = [
  ['cyclic', 'dihedral', 'quaternion', 'semidihedral'], ['symmetric', 'alternating', 'coxeter-A', 'coxeter-B'],
  ['GL', 'SL', 'PGL', 'PSL', 'Sp', 'PSp', 'GU', 'SU', 'PGU', 'PSU', 'GL-residues', 'SL-residues'], ['turull', 'yamada'],
];

/** Claims a family with the same kind of parameters, which often has the same order. */
function otherFamily(json, { pick }) {
  const places = placesIn({ definition: json.definition }).filter(({ key }) => key === 'family');
  for (const { parent } of places) {
    parent.family = pick(FAMILIES.find((kin) => kin.includes(parent.family)) ?? FAMILIES[1]);
  }
}

function inTheText(json, { below, pick }) {
  const text = JSON.stringify(json);
  const at = below(text.length);
  return text.slice(0, at) + pick([...'0123456789-,"[]{}\\\0']) + text.slice(at + pick([0, 1, 1, 1, 20, text.length]));
}

/** Makes a step claim another index, and the conclusions agree with it. Later steps go, since they would object. */
function falseIndex(json, { below, pick }) {
  const [step] = json.steps.splice(below(json.steps.length));
  const place = pick(Object.keys(step.bounds));
  const m = pick([1, 2, 2, 3, 4]);
  json.steps.push({ ...step, bounds: { [place]: pick([[m, m], [m, 0], [1, m]]) } });
  restate(json);
}

/** Draws a piece of evidence. Numbers that the checker computes are left to `mend`. */
function draw(key, { table, group }, { below, pick }) {
  const any = () => below(table.orders.length);
  const element = () => pick(group?.representatives ?? [[]]);
  if (/^(class|character|left|right|exponent|power)$/.test(key)) return any();
  if (/^[zwsuv]$/.test(key)) return element();
  if (key === 'prime') return Number(pick([2, ...Object.keys(table.powerMaps)]));
  if (key === 'kind') return pick(['symmetric', 'exterior']);
  if (key === 'type') return pick(['Q8', 'Q8,r', 'QD,r']);
  if (key === 'sylow') return [element(), element(), element()];
  if (key !== 'terms') return 1;
  return [...new Set([any(), any(), any()])].sort((a, b) => a - b).map((character) => ({ character, coefficient: 1 }));
}

/**
 * Adds a step after the whole true proof, and takes the checker's advice on its numbers and on the strongest bounds
 * that the rule gives. So the step stands whenever the checker finds that the rule's hypotheses hold.
 */
function mend(json, step, place, check) {
  json.steps.push(Object.assign(step, { bounds: { [place]: [1009, 1009] }, premises: json.steps.map((_, i) => i) }));
  for (let round = 0; round < 6; round++) {
    const reason = check(JSON.stringify(json)).error?.reason ?? '';
    const number = /^(\w+) is (-?\d+), not/.exec(reason);
    const bound = /gives the (lower|upper) bound (\d+)/.exec(reason);
    if (number) step.evidence[number[1]] = Number(number[2]);
    else if (bound) step.bounds[place][bound[1] === 'lower' ? 0 : 1] = bound[2];
    if (!number && bound?.[1] !== 'lower') return;
  }
}

const primeOf = ({ table }, { pick }) => pick(Object.keys(table.powerMaps));

/** Tries any rule on a character, most often one with an index above 1, with evidence drawn at random. */
function newStep(json, random, check) {
  const { below, pick } = random;
  const linksFor = (rule) => [...json.links.keys()].filter((i) => LINKED[json.links[i].kind]?.test(rule));
  const isLinked = (rule) => Object.values(LINKED).some((rules) => rules.test(rule));
  const rule = pick(Object.keys(EVIDENCE).filter((id) => !isLinked(id) || linksFor(id).length > 0));
  const links = rule === 'no-schmid-type' || !isLinked(rule) ? linksFor(rule) : [pick(linksFor(rule))];
  const other = json.subjects[links.length === 0 ? 0 : json.links[links[0]].from || json.links[links[0]].to];
  const keys = EVIDENCE[rule].split(' ').filter(Boolean);
  const evidence = Object.fromEntries(keys.map((key) =>
    [key, draw(key, key === 'character' ? other : json.subjects[0], random)]));
  const hard = json.conclusions.filter(({ index }) => index > 1);
  const character = pick(pick(hard.length > 0 && below(4) ? hard : json.conclusions).numbers) - 1;
  const place = GLOBAL.test(rule) ? 'global' : rule === 'frobenius-schur' ? 'inf' : primeOf(json.subjects[0], random);
  mend(json, { rule, subject: 0, character, links, evidence }, place, check);
}

/** Repeats a step with another character, prime, link or piece of evidence. */
function variedStep(json, random, check) {
  const { below, pick } = random;
  const rule = pick([...new Set(json.steps.map(({ rule }) => rule))]);
  const step = structuredClone(pick(json.steps.filter((step) => step.rule === rule)));
  // `mend` gives it premises.
  delete step.also;
  const subject = json.subjects[step.subject];
  const key = pick(['', ...Object.keys(step.evidence)]);
  const anyLink = below(json.links.length + 1);
  let place = pick(Object.keys(step.bounds));
  if (key !== '') step.evidence[key] = draw(key, subject, random);
  else if (below(2)) step.character = draw('character', subject, random);
  else if (step.links.length > 0) step.links.splice(below(step.links.length), 1, ...pick([[], [anyLink]]));
  else place = primeOf(subject, random);
  mend(json, step, place, check);
}

/** Makes a step speak of further characters, and the conclusions agree with it. Most often it is one that may. */
function widenAlso(json, { below, pick }) {
  const free = json.steps.filter(({ premises, links }) => premises.length + links.length === 0);
  const step = pick(free.length > 0 && below(8) ? free : json.steps);
  const any = () => below(json.subjects[step.subject].table.orders.length);
  step.also = [...step.also ?? [], ...Array.from({ length: pick([1, 1, 2]) }, any)];
  restate(json);
}

function inTheRepresentation({ representation }, random) {
  changeIn(representation, random);
}

/** The matrices stay, and the generators, chain, representatives or table change under them. */
function underTheMatrices({ subjects: [{ group, table }] }, random) {
  changeIn(random.pick([group, group.generators, group.representatives, table]), random);
}

/** Applies a map to the terms of an entry, which may have a denominator. */
function mapTerms(entry, map) {
  if (Array.isArray(entry)) return [mapTerms(entry[0], map), entry[1]];
  return entry.match(/[+-]?[^+-]+/g).map((term) => map(term.replace(/^(?![+-])/, '+'))).join('').replace(/^\+/, '');
}

const negated = (entry) => mapTerms(entry, (term) => (term[0] === '-' ? '+' : '-') + term.slice(1));

/** Changes all the matrices in one way, which often leaves a representation, or only one, which seldom does. */
function transformed({ representation }, { below, pick }) {
  const { matrices } = representation;
  const [s, t, a] = [below(matrices[0].length), below(matrices[0].length), pick([2, 3, 5, 7, 11, 13])];
  const swap = (i) => (i === s ? t : i === t ? s : i);
  const entryOf = pick([
    (M, i, j) => M[swap(i)][swap(j)],
    (M, i, j) => ((i === s) === (j === s) ? M[i][j] : negated(M[i][j])),
    (M, i, j) => M[j][i],
    (M, i, j) => negated(M[i][j]),
    (M, i, j) => mapTerms(M[i][j], (term) => term.replace(/\)(?:\^(\d+))?/, (_, k = 1) => `)^${k * a}`)),
  ]);
  for (const k of below(2) ? matrices.keys() : [below(matrices.length)]) {
    matrices[k] = matrices[k].map((row, i) => row.map((_, j) => entryOf(matrices[k], i, j)));
  }
}

/** Claims another character, most often a conjugate. Sometimes the matrices change too, and may then afford it. */
function otherCharacter(json, random) {
  const { representation, conclusions } = json;
  const own = conclusions.find(({ numbers }) => numbers.includes(representation.character + 1));
  representation.character = random.pick(random.pick([own, own, random.pick(conclusions)]).numbers) - 1;
  if (random.below(2)) transformed(json, random);
}

/** Claims a larger field, a smaller one or another one. */
function otherField({ representation: { field } }, { below, pick }) {
  field.conductor = pick([field.conductor, field.conductor * pick([2, 3, 4, 5]), 1 + below(24)]);
  const more = Array.from({ length: below(3) }, () => 1 + below(field.conductor));
  field.fixing = below(2) ? [...field.fixing, ...more] : more;
}

/** Leaves out the last steps, so that less is known of the index. */
function fewerSteps(json, random) {
  json.steps.splice(random.below(json.steps.length));
  restate(json);
  if (random.below(2)) otherField(json, random);
}

/** Each with its share of the draws. */
export const ALTERATIONS = [
  [anywhere, 10], [inTheText, 1], [falseIndex, 3], [newStep, 4], [variedStep, 2], [widenAlso, 2],
].flatMap(([alter, share]) => new Array(share).fill(alter));

export const OF_SUBJECTS = [inTheSubjects];

export const OF_MATRICES = [
  inTheRepresentation, inTheRepresentation, underTheMatrices, transformed, transformed, otherCharacter, otherField,
  fewerSteps,
];

export const OF_DEFINITIONS = [inTheDefinition, numberInTheDefinition, numberInTheDefinition, otherFamily];
