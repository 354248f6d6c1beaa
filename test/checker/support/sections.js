import { multiply, remember, stored } from './groups.js';

/** All the evidence that the rule cyclotomic-section allows at p, for the first self-centralising normal ⟨z⟩. */
export const sectionEvidence = (name, p) => remember(`section ${name} ${p}`, () => findEvidence(name, p));

function findEvidence(name, p) {
  const { elements, members, subject: { table }, toElement, classOf } = stored(name);
  const key = (g) => String(toElement(g));
  const powersOf = (z) => Array.from({ length: table.orders[classOf(z)] })
    .reduce((powers) => [...powers, multiply(powers.at(-1), z)], [[0]]).slice(0, -1);
  const z = members.find((x, c) => table.sizes[c] * table.orders[c] === table.order
    && powersOf(x).filter((y) => classOf(y) === c).length === table.sizes[c]);
  const powers = powersOf(z);
  const n = powers.length;
  let pPart = 1;
  while (n % (pPart * p) === 0) pPart *= p;
  const rest = n / pPart;
  const all = elements.map((g) =>
    ({ g: toElement(g), a: powers.findIndex((y) => key(multiply(g, z)) === key(multiply(y, g))) }));
  const acting = (test) => all.filter(({ a }) => test(a)).map(({ g }) => g);
  const orderOf = (a, b = a) => (b % n === 1 ? 1 : 1 + orderOf(a, (a * b) % n));
  const I = [...new Set(all.map(({ a }) => a))].filter((a) => (a - 1) % rest === 0);
  const us = acting((a) => I.includes(a) && (a + 1) % pPart === 0);
  const evidence = { z: toElement(z) };
  if (pPart <= 2 || (p === 2 && us.length === 0)) return [evidence];

  let q = p % rest;
  while (!all.some(({ a }) => a % rest === q)) q = (q * p) % rest;
  const ws = acting((a) => a % rest === q);
  if (p !== 2) {
    const tame = Math.max(...I.map((a) => orderOf(a)).filter((order) => order % p !== 0));
    return ws.flatMap((w) => acting((a) => I.includes(a) && orderOf(a) === tame).map((s) => ({ ...evidence, w, s })));
  }
  const vs = I.length === 2
    ? [toElement([0])]
    : acting((a) => I.includes(a) && a % 4 === 1 && orderOf(a) === I.length / 2);
  return ws.flatMap((w) => us.flatMap((u) => vs.map((v) => ({ ...evidence, w, u, v }))));
}
