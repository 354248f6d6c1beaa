import { expect } from 'vitest';
import { check } from '../../../src/checker/index.js';
import { restate } from './conclusions.js';
import { fusion, projection, stored } from './groups.js';

/** A certificate under construction. Its one conclusion is about the trivial character. */
export class Draft {
  constructor(name, generators) {
    const subject = structuredClone(stored(name, generators).subject);
    const places = ['inf', ...Object.keys(subject.table.powerMaps)];
    const open = Object.fromEntries(places.map((place) => [place, [1, 0]]));
    this.json = {
      format: 'schurcert-certificate',
      version: 1,
      name,
      input: { text: subject.group.generators.join() || 'C1', meaning: name },
      subjects: [subject],
      links: [],
      steps: [],
      conclusions: [
        { numbers: [1], degree: '1', conductor: 1, fieldDegree: 1, indicator: 1, index: null, local: {}, open },
      ],
    };
  }

  /** The position of a subject, which is added if it is new. */
  subject(name) {
    const { subjects } = this.json;
    const at = subjects.findIndex((subject) => subject.name === name);
    return at === -1 ? subjects.push(structuredClone(stored(name).subject)) - 1 : at;
  }

  /** Takes the generators away from a subject. */
  state(name = this.json.name) {
    return this.edit(({ subjects }) => {
      const subject = subjects[this.subject(name)];
      delete subject.group;
      Object.assign(subject, { kind: 'stated', source: 'a book' });
    });
  }

  link(kind, from, to, map) {
    this.json.links.push({ kind, from: this.subject(from), to: this.subject(to), map });
    return this;
  }

  subgroup(from, to = this.json.name) {
    return this.link('subgroup', from, to, fusion(from, to));
  }

  quotient(to, from = this.json.name) {
    return this.link('quotient', from, to, projection(from, to));
  }

  field(field) {
    this.json.field = field;
    this.json.conclusions[0].indexOver = null;
    return this;
  }

  /** Adds a step whose premises are all the steps before it. `more.on` names its subject. */
  step(rule, character, bounds, evidence = {}, { on = this.json.name, ...more } = {}) {
    const { steps } = this.json;
    const premises = steps.map((_, i) => i);
    steps.push({ rule, subject: this.subject(on), character, bounds, premises, links: [], evidence, ...more });
    restate(this.json);
    return this;
  }

  edit(change) {
    change(this.json);
    return this;
  }

  check() {
    return check(JSON.stringify(this.json));
  }

  /** Expects that it is accepted with this many assumptions, and returns the report. */
  holds(assumptions = 0) {
    const report = this.check();
    expect(report.error).toBeUndefined();
    expect(report.assumptions).toHaveLength(assumptions);
    expect(report.verdict).toBe(assumptions === 0 ? 'verified' : 'conditional');
    return report;
  }

  /** Expects a rejection outside the steps, with a reason that contains these words. */
  fails(reason) {
    const error = { step: null, reason: expect.stringContaining(reason) };
    expect(this.check()).toStrictEqual({ verdict: 'rejected', assumptions: [], error });
  }

  /** Expects that the last step is the one that is rejected. */
  failsAtLast(reason) {
    const { steps } = this.json;
    const error = { step: steps.length, rule: steps.at(-1).rule, reason: expect.stringContaining(reason) };
    expect(this.check()).toStrictEqual({ verdict: 'rejected', assumptions: [], error });
  }

  /** Expects that the last step holds, and that no stronger claim does: so its rule gives exactly these bounds. */
  isSharp(assumptions = 0) {
    this.holds(assumptions);
    const { bounds } = this.json.steps.at(-1);
    for (const [place, [lower, upper]] of Object.entries(bounds)) {
      bounds[place] = [lower * 1009, upper];
      this.failsAtLast(`at ${place} the rule gives the lower bound ${lower}, not`);
      bounds[place] = [lower, 1009];
      if (upper !== 1) this.failsAtLast(`at ${place} the rule gives the upper bound ${upper}, not`);
      bounds[place] = [lower, upper];
    }
  }
}

/** A draft whose table, or whose hints on its group, are changed. */
export const forged = (name, change) => draft(name).edit(({ subjects: [{ table, group }] }) => change(table, group));

export const draft = (name, generators) => new Draft(name, generators);
