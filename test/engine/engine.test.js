import { describe, expect, it } from 'vitest';
import { proveSubject } from '../../src/prove.js';
import { subjectOf } from '../../src/testing/index.js';

const q8 = subjectOf('Q8');
const rule = (id, cost, apply) => ({ id, cost, apply, statement: id, citations: [] });
const says = (id, cost, ...claims) => rule(id, cost, () => [{ claims, evidence: {} }]);
const run = (rules, characters = [5]) => proveSubject(q8, { rules, characters });
const used = (rules) => run(rules).certificate.steps.map((step) => step.rule);
const exact = (place, index) => ({ place, lower: index, upper: index });

describe('the engine', () => {
  it('leaves everything open when there is no rule', () => {
    expect(run([]).summary.characters[0]).toMatchObject({ index: null, local: {}, open: { 2: [1, 0], inf: [1, 0] } });
  });

  it('tightens by gcd and lcm', () => {
    const rules = [says('a', 1, { place: 2, upper: 12n }), says('b', 2, { place: 2, lower: 2n, upper: 8n })];
    expect(run(rules).summary.characters[0].open[2]).toEqual([2, 4]);
    expect(used(rules)).toEqual(['a', 'b']);
  });

  it('trims a step that a later one makes needless', () => {
    const bounds = [30n, 12n, 8n].map((upper, i) => says(`by ${upper}`, i, { place: 2, upper }));
    expect(used(bounds)).toEqual(['by 30', 'by 8']);
  });

  it('runs the cheapest rule first, and no dear rule once all is decided', () => {
    const dear = rule('dear', 9, () => expect.unreachable());
    expect(used([dear, says('cheap', 1, exact(2, 2n), exact('inf', 2n), exact('global', 2n))])).toEqual(['cheap']);
  });

  it('asks a cheap rule again when a fact that it read has changed, and keeps its premises', () => {
    const copy = rule('copy', 1, (goal) => {
      const { upper } = goal.fact(2);
      return [{ claims: [{ place: 'inf', upper: upper.value }], premises: [upper], evidence: {} }];
    });
    const { steps } = run([copy, says('source', 2, { place: 2, upper: 2n })]).certificate;
    expect(steps.map(({ rule, premises }) => [rule, premises])).toEqual([
      ['source', []],
      ['copy', [0]],
    ]);
  });

  it('returns to an earlier character when a later one helps', () => {
    const fromLast = rule('from-last', 1, (goal) => [
      { claims: [{ place: 2, upper: goal.fact(2, 4).upper.value }], evidence: {} },
    ]);
    const last = rule('last', 2, (goal) =>
      goal.character === 4 ? [{ claims: [{ place: 2, upper: 2n }], evidence: {} }] : [],
    );
    expect(run([fromLast, last], [1, 5]).summary.characters[0].open[2]).toEqual([1, 2]);
  });

  it('does not go round in a circle', () => {
    const circle = rule('circle', 1, (goal) => (goal.settle(goal.subject, 4 - goal.character), []));
    expect(used([circle])).toEqual([]);
  });

  it('stops at a contradiction, and names both steps', () => {
    const rules = [says('low', 1, { place: 2, lower: 2n }), says('high', 2, { place: 2, upper: 3n })];
    expect(() => run(rules)).toThrow(
      /character 5 of Q8: its index at 2 is a multiple of 2 by low, but divides 3 by high/,
    );
  });

  it("refuses a result that breaks Hasse's sum theorem", () => {
    expect(() => run([says('lone', 1, exact(2, 1n), exact('inf', 2n))])).toThrow(/break Hasse's sum theorem/);
  });
});
