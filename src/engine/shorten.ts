// The engine takes the first proof that it meets, a prime at a time. A reader would rather have one fact that settles
// many primes, so the arguments that will be read are gone over again.
import type { Facts } from './facts.js';
import type { Bound, Rule, Step, Sweep } from './rule.js';
import { type Proofs, trim } from './trim.js';

/** What a fact weighs with a reader, beside the cost of its rule. */
const FACT_WEIGHT = 30;

export interface Findings {
  readonly rules: readonly Rule[];
  factsOf(step: Step): Facts;
  sweeps(rule: Rule, facts: Facts, used: readonly Step[]): Iterable<Sweep>;
}

const stepsOf = (bounds: readonly Bound[], proofs?: Proofs): Step[] => trim(bounds, proofs).map(({ step }) => step);

/** A sweep is one fact, and so are the steps of one rule with the same evidence. A theorem is paid for once. */
function weigh(steps: readonly Step[], findings: Findings): number {
  const seen = new Map<Facts, Set<unknown>>();
  let weight = 0;
  for (const step of steps) {
    const facts = findings.factsOf(step);
    const keys = seen.get(facts) ?? new Set<unknown>();
    const key = step.sweep ?? step.rule + JSON.stringify(step.evidence);
    if (!keys.has(key)) weight += FACT_WEIGHT;
    if (!keys.has(step.rule)) weight += findings.rules.find(({ id }) => id === step.rule)!.cost;
    seen.set(facts, keys.add(key).add(step.rule));
  }
  return weight;
}

/** Proves the local indices 1 of one character by sweeps, for as long as that lightens the argument for `goal`. */
function takeSweeps(facts: Facts, goal: readonly Bound[], findings: Findings): void {
  const { subject, character } = facts;
  const primes = new Set(subject.table.primes.filter((p) => facts.at(p).upper.value === 1n));
  if (primes.size < 2) return;
  const own = stepsOf(goal).filter((step) => findings.factsOf(step) === facts);
  // A sweep rests on nothing, so it can go before every other step about the character.
  const serial = facts.startedAt - 0.5;
  const offers = findings.rules.flatMap((rule) =>
    [...findings.sweeps(rule, facts, own.filter((step) => step.rule === rule.id))].map((sweep) =>
      sweep.map(({ claims, evidence, links }) => ({ claims, evidence, links, serial, rule: rule.id, subject, character, sweep })),
    ),
  );
  if (offers.length === 0) return;
  for (let weight = weigh(stepsOf(goal), findings); ; ) {
    let best: Proofs | undefined;
    const tried = new Set<string>();
    for (const steps of offers) {
      const proofs = facts.proofsBy(steps.filter(({ claims: [{ place }] }) => primes.has(place as number)));
      const key = steps[0]?.rule + [...primes].filter((p) => proofs.has(facts.at(p).upper)).join();
      if (proofs.size === 0 || tried.has(key)) continue;
      tried.add(key);
      const lighter = weigh(stepsOf(goal, proofs), findings);
      if (lighter < weight) [best, weight] = [proofs, lighter];
    }
    if (best === undefined) return;
    for (const p of primes) if (best.has(facts.at(p).upper)) primes.delete(p);
    // Every step that uses one of these bounds holds the same object, and so takes the new proof.
    for (const [bound, support] of best) Object.assign(bound, { support });
  }
}

/** Shortens the arguments for these characters, with the claims about others that they rest on. No bound changes. */
export function shorten(argued: readonly Facts[], findings: Findings): void {
  const done = new Set<Facts>();
  for (const root of argued) {
    const goal = root.bounds();
    const isNew = (facts: Facts): boolean => !done.has(facts);
    const next = (): Facts | undefined => (isNew(root) ? root : stepsOf(goal).map(findings.factsOf).find(isNew));
    for (let facts = next(); facts !== undefined; facts = next()) {
      done.add(facts);
      takeSweeps(facts, goal, findings);
    }
  }
}
