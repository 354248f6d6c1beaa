// The checker and the prover never read one text of format 1 as two groups. The prover is a black box here.
import { expect, it } from 'vitest';
import { generatedBy } from '../../src/checker/definitions/match.js';
import { resetBudget } from '../../src/checker/limits.js';
import { readTyped } from '../../src/checker/typed/typed.js';
import { readGroup } from '../../src/input/index.js';
import { randomFrom } from './support/random.js';

const SPACES = [...' \t\n\r\v\f\u0085\u00a0\u1680\u2003\u200b\u2028\u2029\u3000\ufeff', '\r\n', '\\\n'];
const FORMS = {
  cycles: [
    ['(1,2,3,4)(5,6,7,8),(1,5,3,7)(2,8,4,6)', 'Group([(1,2)(3,4),(1,3)]);', 'Group((10,2,3)(4,5),(2,3))', '(1,2)(3)'],
    [...'(),;0123 ', '),(', ')(', '()', '(12)', '(9)', '(1,2)'],
  ],
  names: [
    ['C12', 'D8', 'Q8', 'A4', 'S3', 'W(A2)', 'W(I2(4))', 'H3', 'SL(2,3)', 'Turull(2,3)', 'Yamada(3,2)'],
    [...'0124ABCDQSWdsſı(),'],
  ],
  presentations: [
    [
      '<a,b|a^4,b^4,a^b=a^-1,(ab)^4>', 'G=⟨x,y|x⁶,y²=x³,y⁻¹xy=x⁻¹⟩', '<a,A|a^4,A^6,[a,A]>', '<e,x|e^6=x^4=(e,x)=1>',
      '<a,b|a^12,b^2,ab=ba^5>', '<a,b|a^3,b^3,[a,b]^3,[a,[a,b]],[b,[a,b]]>',
    ],
    [...'ab12A^*,=()-−²⁻ex', '^b', '^2', '^(1)', '^(11)', '^-1', '[a,b]', '(a,b)', ',a', '=1'],
  ],
};

function altered([texts, pieces], { below, pick }) {
  let text = pick(texts);
  for (let edits = 1 + below(2); edits > 0; edits--) {
    const at = below(text.length + 1);
    text = text.slice(0, at) + pick(pick([SPACES, pieces, pieces, ['']])) + text.slice(at + below(2));
  }
  return text;
}

function proversGroup(text) {
  try {
    const { generators } = readGroup(text, { maxCosets: 2000 });
    return generatedBy(generators.map((g) => Int32Array.of(0, ...[...g].map((image) => image + 1))));
  } catch (error) {
    if (error.name === 'SchurcertError' || /above the limit/.test(error.message)) return undefined;
    throw error;
  }
}

it.each(Object.keys(FORMS))('reads %s as the prover does, or not at all', (form) => {
  const random = randomFrom(1);
  const texts = new Set(Array.from({ length: 4000 }, () => altered(FORMS[form], random)));
  const disagreements = [];
  let readByBoth = 0;
  for (const text of texts) {
    resetBudget();
    // Larger names take the prover long, and are read no differently.
    const definition = form === 'names' && /\d\s*\d\s*\d|[AS(]\s*\d\d/i.test(text) ? undefined : readTyped(text);
    const G = definition && proversGroup(text);
    if (G === undefined) continue;
    readByBoth++;
    try {
      definition.verify(G, new Set());
    } catch ({ message }) {
      disagreements.push([text, message]);
    }
  }
  expect(disagreements).toEqual([]);
  expect(readByBoth).toBeGreaterThan(100);
});
