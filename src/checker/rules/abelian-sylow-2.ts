import { divides } from '../arithmetic/big-integers.js';
import { part } from '../arithmetic/integers.js';
import { spend } from '../limits.js';
import { reject } from '../rejection.js';
import { atMost } from '../steps/bounds.js';
import { at, type Rule } from '../steps/step.js';

/** Yamada: m_2 = 1 if the Sylow 2-subgroups are abelian, which the class sizes show (Camina and Herzog). */
export const rule: Rule = {
  verify({ table: { orders, sizes } }) {
    spend(50 * orders.length);
    const c = orders.findIndex((n, c) => part(n, 2) === n && divides(2, sizes[c]));
    if (c !== -1) reject(`class ${c + 1} consists of 2-elements, and has even size`);
    return at(2, atMost(1));
  },
};
