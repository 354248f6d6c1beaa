// Alters real certificates at random, and judges the checker's reports against the answer keys.
import { answers, readKey } from '../../support/keys.js';
import { degreeOfRealisation } from './affords.js';
import { ALTERATIONS } from './alterations.js';
import { fitsTable } from './models.js';
import { certificatesOf, certificateWithMatrices } from './prover.js';
import { randomFrom } from './random.js';

/** Certificates, each with conclusions that agree with a key. `every` thins them out. */
export function originals(check, every = 1) {
  const hasIndex = ({ characters }) => characters.some(({ local }) => Object.keys(local).length > 0);
  const choose = (key, most, test = hasIndex) =>
    readKey(key).filter((line) => line.characters.length <= most && test(line)).filter((_, i) => i % every === 0);
  const groups = [...choose('small-groups', 12), ...choose('hard-groups', 16, ({ order }) => order < 1000)];
  const tables = choose('sporadic', 20, ({ name }) => ['M11', 'J1', 'J2', '2.M12'].includes(name));
  const fields = choose('fields', 8, ({ over }) => !over.includes('x'));
  return [[[...groups, ...tables, ...fields], 'default'], [groups, 'paper'], [groups, 'sections']]
    .flatMap(([lines, rules]) => certificatesOf(lines, rules).map((text, i) => {
      const report = check(text);
      if (String(answers(report.characters ?? [])) !== String(answers(lines[i].characters))) {
        throw new Error(`The certificate of ${lines[i].name} does not give the key's answers.`);
      }
      return { name: lines[i].name, text, report };
    }));
}

const DEFINED = [
  'Group((1,2,3,4),(1,3))', '[[1,1],[0,1]], [[0,1],[-1,0]] mod 3', '[[1,1],[0,1]], [[3,0],[0,1]] mod 4',
  'Group([[Z(4),0*Z(2)],[0*Z(2),Z(4)^2]], [[0*Z(2),Z(2)^0],[Z(2)^0,0*Z(2)]])',
  'Group([[E(4),0],[0,-E(4)]], [[0,2],[-1/2,0]])', '<a,b | a^4, b^4, a^b = a^-1, a^8, b^8, (ab)^4, [a^2,b]>',
  'C6', 'Q16', 'SD16', 'S4', 'W(B2)', 'Turull(2,3)', 'Yamada(5,1)', 'SL(2,3)',
  'PGL(2,3)', 'GU(2,2)', 'PSp(2,5)', 'GL(2,Z/4Z)', 'Q8 x C3',
  'F<a,b> := Group<a,b | a^4, b^2, (a*b)^2, a^8, b^4, (b*a)^2>; H := sub<F | a^2, b>;',
];

const cyclic = (n) => ({ kind: 'family', family: 'cyclic', parameters: [n] });

/** These take the place of the prover's definition, which is the permutations. */
const REDEFINED = {
  'Group((1,2),(1,3)(2,4))': {
    kind: 'wreath-product', bottom: cyclic(2), top: ['(1,2)'], degree: 2, hints: { generators: ['(1,2)'] },
  },
  'Group((1,2,3,4),(1,2,3,4)(5,6))': {
    kind: 'central-product', factors: [cyclic(4), cyclic(4)], order: 2,
    hints: { counts: [1, 1], amalgam: [[[1, 2]], [[1, 2]]] },
  },
};

/** Verified certificates with each kind of definition. */
export function definedOriginals(check) {
  const names = [...DEFINED, ...Object.keys(REDEFINED)];
  return certificatesOf(names.map((input) => ({ input }))).map((written, i) => {
    const [name, json] = [names[i], JSON.parse(written)];
    const text = JSON.stringify({ ...json, definition: REDEFINED[name] ?? json.definition });
    const report = check(text);
    if (report.verdict !== 'verified') throw new Error(`The certificate of ${name} is not verified.`);
    return { name, text, report };
  });
}

/** The prover's certificates of groups that are too large to list. */
export function largeOriginals(check) {
  const lines = ['A12', 'S11', 'PSp(4,7)', 'PSL(3,9)', 'A10 x Q12'].map((input) => ({ input }));
  return certificatesOf(lines).map((text, i) => {
    const report = check(text);
    if (report.verdict !== 'verified') throw new Error(`The certificate of ${lines[i].input} is not verified.`);
    return { name: lines[i].input, text, report };
  });
}

/** A group, the number of a character, and perhaps a field. */
const REPRESENTED = [
  ['SL(2,3)', 5], ['Q8', 5, 'Q(sqrt(-3))'], ['D10', 3], ['S4', 4], ['Q8', 5], ['C5', 2], ['S3', 3, 'Q(sqrt(5))'],
  ['Q12', 6], ['Q16', 6], ['SD16', 6], ['A5', 2], ['SL(2,3)', 4], ['SL(2,5)', 2], ['Q8 x C3', 14], ['GL(2,3)', 8],
  ['<a,b | a^7, b^9, a^b = a^2>', 15], ['Group((1,2,3),(1,2),(),(2,3),(1,2))', 3], ['S3 x S3', 9],
];

/** The prover's certificates with matrices, or the first few of them. */
export function representedOriginals(check, most = Infinity) {
  return REPRESENTED.slice(0, most).map(([name, number, over]) => {
    const text = certificateWithMatrices([name, '--character', String(number), ...(over ? ['--over', over] : [])]);
    const report = check(text);
    if (!report.representation || !isTrueOfMatrices(report, JSON.parse(text), report)) {
      throw new Error(`The matrices for ${name} are not verified, or not right.`);
    }
    return { name, text, report };
  });
}

/** Whether all that a report says of the matrices holds. `truth` has the conclusions about the same table. */
function isTrueOfMatrices({ representation: said }, json, truth) {
  const { degree, fieldDegree, index } = truth.characters.find(({ numbers }) => numbers.includes(said.character)) ?? {};
  return said.character === json.representation.character + 1 && String(said.degree) === degree
    && degreeOfRealisation(json) === said.relativeDegree * fieldDegree && (!said.least || said.relativeDegree === index);
}

/** Whether all that a conclusion says holds of a character with the true conclusion. */
function isTrueOf(said, truth, isSameField) {
  const allows = (place) => {
    const m = truth.local[place] ?? 1;
    const [lower, upper] = said.open[place] ?? [said.local[place] ?? 1, said.local[place] ?? 1];
    return m % lower === 0 && upper % m === 0;
  };
  return ['degree', 'conductor', 'fieldDegree', 'indicator'].every((key) => said[key] === truth[key])
    && Object.keys({ ...truth.local, ...said.local, ...said.open }).every(allows)
    && [null, truth.index].includes(said.index)
    && (!isSameField || [null, truth.indexOver].includes(said.indexOver));
}

/** What is wrong with the report on an altered certificate, if anything. */
export function faultIn(report, text, original) {
  if (report.verdict === 'rejected') {
    if (report.error.reason.includes('the checker itself failed')) return 'crash';
    // A step that holds contradicts the true steps before it only if its rule lets a false bound through.
    if (!report.error.reason.includes('contradict those of earlier steps')) return undefined;
  }
  const [before, after] = [original.text, text].map((file) => JSON.parse(file));
  const isSame = (part) => JSON.stringify(part(before)) === JSON.stringify(part(after));
  const isSameTable = isSame(({ subjects }) => subjects[0].table);
  // What rests on an altered assumption may be false.
  if (original.report.verdict === 'conditional' && report.verdict !== 'verified' && !isSameTable) return undefined;
  if (report.verdict === 'rejected') return 'false step';
  const isSameGroup = report.verdict !== 'verified' || isSame(({ definition }) => definition);
  if (!isSameGroup && !fitsTable(after.definition, after.subjects[0].table)) return 'false definition';
  if (report.representation && !isTrueOfMatrices(report, after, isSameTable ? original.report : report)) {
    return 'false matrices';
  }
  const isTrue = (said) => original.report.characters.some((truth) =>
    (!isSameTable || String(said.numbers) === String(truth.numbers))
    && isTrueOf(said, truth, report.over === original.report.over));
  return report.order === original.report.order && report.characters.every(isTrue) ? undefined : 'false conclusion';
}

/** Checks `count` altered certificates. Returns the verdicts by alteration, the added steps that stood, and faults. */
export function fuzz(check, certificates, count, seed, alterations = ALTERATIONS) {
  const random = randomFrom(seed);
  const result = { verdicts: {}, stood: {}, faults: [] };
  for (let done = 0; done < count;) {
    const original = random.pick(certificates);
    const json = JSON.parse(original.text);
    const unaltered = JSON.stringify(json);
    const alter = random.pick(alterations);
    const steps = json.steps.length;
    const text = alter(json, random, check) ?? JSON.stringify(json);
    if (text === unaltered) continue;
    done++;
    const report = check(text);
    (result.verdicts[alter.name] ??= { verified: 0, conditional: 0, rejected: 0 })[report.verdict]++;
    if (alter.name.endsWith('Step') && report.verdict !== 'rejected') {
      const { rule } = json.steps[steps];
      result.stood[rule] = (result.stood[rule] ?? 0) + 1;
    }
    const fault = faultIn(report, text, original);
    if (fault) result.faults.push({ fault, name: original.name, text });
  }
  return result;
}
