import { abs } from '../arithmetic/big-integers.js';
import { Sum } from '../arithmetic/cyclotomic.js';
import { degreeOver } from '../arithmetic/galois.js';
import { reject } from '../rejection.js';
import { integer, item, list, record } from '../shape.js';
import { atMost } from '../steps/bounds.js';
import { at, type Rule } from '../steps/step.js';

/** After Brauer: m_p divides the coefficient of χ in a virtual projective character with values in Q_p(χ). */
export const rule: Rule = {
  evidence: ['terms'],
  verify(step) {
    const { table, chi } = step;
    const p = step.onlyPrime();
    const terms = list(step.evidence.terms, 'terms').map((term) => {
      const { character, coefficient } = record(term, 'a term', ['character', 'coefficient']);
      return { psi: item(character, 'character', table.characters), coefficient: integer(coefficient, 'coefficient') };
    });
    if (terms.slice(1).some(({ psi }, i) => psi.id <= terms[i].psi.id)) {
      reject('the characters must be in increasing order');
    }
    const values = table.orders.map((n, c) =>
      terms.reduce((sum, { psi, coefficient }) => sum.add(coefficient, psi.values[c]), new Sum(n)).value());
    const c = values.findIndex((value, c) => table.orders[c] % p === 0 && value.integer !== 0n);
    if (c !== -1) reject(`the sum is not zero on class ${c + 1}, whose element order ${p} divides`);
    if (degreeOver(p, chi, values) !== 1) reject(`the sum has a value that is not in Q_${p}(χ)`);
    return at(p, atMost(abs(terms.find(({ psi }) => psi === chi)?.coefficient ?? 0n)));
  },
};
