import { degree } from '../arithmetic/galois.js';
import { part, powerMod, unitOrder, unitSpan } from '../arithmetic/integers.js';
import { type Element, IDENTITY } from '../groups/chain.js';
import type { Group } from '../groups/group.js';
import { reject } from '../rejection.js';
import { record } from '../shape.js';
import { exactly } from '../steps/bounds.js';
import { at, type Rule, type Step } from '../steps/step.js';

/** A self-centralising normal subgroup ⟨z⟩ of order n = pPart·rest, with the letters of docs/certificate.md. */
interface Section {
  G: Group;
  n: number;
  pPart: number;
  rest: number;
  D: number[];
  I: number[];
  /** The exponent of a power of z. */
  log(x: Element): number;
  a(g: Element): number;
}

function readSection(step: Step, p: number): Section {
  const G = step.faithfulGroup();
  const z = G.readElement(step.evidence.z, 'z');
  const n = G.orderOf(z);
  const logarithms = G.logarithms(z);
  const log = (x: Element): number => logarithms.get(x) ?? reject('⟨z⟩ is not normal');
  const a = (g: Element): number => log(G.product(g, z, G.power(g, -1)));
  const units = unitSpan(G.generators.map(a), n);
  if (units.size * n !== G.chain.order) reject('⟨z⟩ is not its own centraliser');
  const pPart = part(n, p);
  const rest = n / pPart;
  const powers = unitSpan([p], rest);
  const D = [...units].filter((unit) => powers.has(unit % rest));
  return { G, n, pPart, rest, D, I: D.filter((unit) => unit % rest === 1 % rest), log, a };
}

function oddIndex({ G, n, I, a }: Section, p: number, f: number, w: Element, s: Element): number {
  const tame = I.length / part(I.length, p);
  if (!I.includes(a(s)) || unitOrder(a(s), n) !== tame) reject(`s does not act as a member of I of order ${tame}`);
  const order = G.orderOf(G.product(w, s, G.power(w, -1), G.power(s, -powerMod(p, f, G.orderOf(s)))));
  return order / part(order, p);
}

function dyadicIndex(section: Section, localDegree: number, w: Element, u: Element, v: Element): number {
  const { G, n, pPart, I, log, a } = section;
  if (!I.includes(a(u)) || a(u) % pPart !== pPart - 1) {
    reject(`u does not act as a member of I that is −1 modulo ${pPart}`);
  }
  const wild = I.filter((unit) => unit % 4 === 1);
  if (!wild.includes(a(v)) || unitOrder(a(v), n) !== wild.length) {
    reject('v does not act as a generator of the members of I that are 1 modulo 4');
  }
  if (wild.length === 1 && v !== IDENTITY) reject('v must be the identity');
  const t = wild.length === 1 ? 1 + pPart : a(v);
  const [alpha, beta, gamma] = [G.commutator(u, v), G.commutator(u, w), G.commutator(v, w)].map(log);
  const numerator = 2 * gamma + (t - 1) * beta - (a(w) - 1) * alpha;
  if (numerator % pPart !== 0) reject('δ is not an integer');
  const epsilon = G.orderOf(G.product(u, u)) % 2 === 0 ? localDegree : 0;
  return (numerator / pPart + epsilon) % 2 === 0 ? 1 : 2;
}

/** The index of a cyclotomic algebra, by the formulas of docs/sections.md. They have no published source. */
export const rule: Rule = {
  evidence: ['z'],
  optionalEvidence: ['w', 's', 'u', 'v'],
  verify(step) {
    const p = step.onlyPrime();
    const section = readSection(step, p);
    const { pPart, rest, D, I, a } = section;
    const isSplit = pPart <= 2 || (p === 2 && !I.some((unit) => unit % pPart === pPart - 1));
    const keys = isSplit ? [] : p === 2 ? ['w', 'u', 'v'] : ['w', 's'];
    record(step.evidence, 'the evidence', ['z', ...keys]);
    if (isSplit) return at(p, exactly(1));

    const [w, ...others] = keys.map((key) => section.G.readElement(step.evidence[key], key));
    const residues = new Set(D.map((unit) => unit % rest));
    let f = 1;
    while (!residues.has(powerMod(p % rest, f, rest))) f++;
    if (a(w) % rest !== powerMod(p % rest, f, rest)) reject(`w does not act as ${p}^${f} modulo ${rest}`);
    if (p !== 2) return at(p, exactly(oddIndex(section, p, f, w, others[0])));
    return at(p, exactly(dyadicIndex(section, degree(2, [step.chi]), w, others[0], others[1])));
  },
};
