import { bigPPart } from '../arithmetic/big-integers.js';
import type { CharacterTable } from '../characters/table.js';
import type { Field } from '../fields/field.js';
import type { Subject } from '../subjects/subject.js';
import { Facts, isDecided } from './facts.js';
import type { Claim, Fact, Goal, Place, Rule } from './rule.js';
import { shorten } from './shorten.js';

/** The engine's work on one Galois class of characters. */
class Task {
  readonly facts: Facts;
  /** By the rule's position in the order of cost. */
  readonly attempts: (Attempt | undefined)[] = [];
  field: Field | undefined;
  isRunning = false;

  constructor(subject: Subject, character: number) {
    this.facts = new Facts(subject, character);
  }

  get isClosed(): boolean {
    return this.facts.isClosed(this.field !== undefined);
  }

  /** A rule is worth running if it never ran, or if something that it read has changed since. */
  isWorthRunning(position: number): boolean {
    return this.attempts[position]?.isStale ?? true;
  }
}

/** One run of a rule on a character. It remembers when it started, and whose facts the rule read. */
class Attempt implements Goal {
  readonly subject: Subject;
  readonly table: CharacterTable;
  readonly character: number;
  readonly field: Field | undefined;
  private readonly facts: Facts;
  private hasReadOwn = false;
  private others: Set<Facts> | undefined;

  constructor(
    private readonly engine: Engine,
    task: Task,
    readonly startedAt: number,
  ) {
    this.facts = task.facts;
    this.subject = task.facts.subject;
    this.table = this.subject.table;
    this.character = task.facts.character;
    this.field = task.field;
  }

  get isStale(): boolean {
    if (this.hasReadOwn && this.facts.changedAt >= this.startedAt) return true;
    if (this.others !== undefined) for (const { changedAt } of this.others) if (changedAt >= this.startedAt) return true;
    return false;
  }

  isOpen(place: Place): boolean {
    return !isDecided(this.facts.at(place));
  }

  openPrimes(): number[] {
    const open: number[] = [];
    for (const p of this.table.primes) if (p !== 2 && this.isOpen(p)) open.push(p);
    if (this.isOpen(2)) open.push(2);
    return open;
  }

  openParts(place: Place): number[] {
    const { lower, upper } = this.facts.at(place);
    return this.table.primes.filter((q) => upper.value === 0n || bigPPart(upper.value / lower.value, q) > 1n);
  }

  improves(claim: Claim): boolean {
    return this.facts.improves(claim);
  }

  fact(place: Place, character = this.character, subject = this.subject): Fact {
    const isOwn = character === this.character && subject === this.subject;
    const facts = isOwn ? this.facts : this.engine.facts(subject, character);
    if (isOwn) this.hasReadOwn = true;
    else (this.others ??= new Set()).add(facts);
    return facts.at(place);
  }

  settle(subject: Subject, character: number, below?: number): void {
    this.engine.settle(subject, character, below);
  }
}

/** Chains rules to a fixed point. It knows no theorem, and one engine serves one proof. */
export class Engine {
  private readonly rules: readonly Rule[];
  private readonly tasks = new Map<Subject, Task[]>();
  private nextSerial = 0;

  constructor(rules: readonly Rule[]) {
    this.rules = [...rules].sort((a, b) => a.cost - b.cost);
  }

  /** Decides all that the rules can about these characters. */
  solve(subject: Subject, characters: readonly number[], field?: Field, onProgress?: (done: number) => void): void {
    const tasks = characters.map((character) => this.task(subject, character));
    for (const task of tasks) task.field ??= field;
    tasks.forEach((task, done) => {
      onProgress?.(done);
      this.run(task, this.rules.length);
    });
    // A later character may have given what an earlier one lacked.
    for (let before = -1; before !== this.nextSerial; ) {
      before = this.nextSerial;
      for (const task of tasks) this.run(task, this.rules.length);
    }
  }

  /** Looks for shorter proofs of what is known of these characters. Call it last. */
  shorten(argued: readonly Facts[]): void {
    shorten(argued, {
      rules: this.rules,
      factsOf: ({ subject, character }) => this.facts(subject, character),
      sweeps: (rule, { subject, character }, used) =>
        rule.sweeps?.(new Attempt(this, this.task(subject, character), this.nextSerial), used) ?? [],
    });
  }

  settle(subject: Subject, character: number, below = Infinity): void {
    this.run(this.task(subject, character), this.rules.filter((rule) => rule.cost < below).length);
  }

  facts(subject: Subject, character: number): Facts {
    return this.task(subject, character).facts;
  }

  private task(subject: Subject, character: number): Task {
    let tasks = this.tasks.get(subject);
    if (tasks === undefined) this.tasks.set(subject, (tasks = []));
    const first = subject.table.galois.classOf(character).members[0];
    return (tasks[first] ??= new Task(subject, first));
  }

  /** A task that is already running is left alone, so that arguments cannot go round in a circle. */
  private run(task: Task, ruleCount: number): void {
    if (task.isRunning || task.isClosed) return;
    task.isRunning = true;
    try {
      this.saturate(task, ruleCount);
    } finally {
      task.isRunning = false;
    }
  }

  /** Applies the first `ruleCount` rules until none tells anything new. Returns whether all is decided. */
  private saturate(task: Task, ruleCount: number): boolean {
    const { facts } = task;
    for (let position = 0; position < ruleCount; position++) {
      if (!task.isWorthRunning(position)) continue;
      const rule = this.rules[position];
      const attempt = (task.attempts[position] = new Attempt(this, task, this.nextSerial));
      for (const { claims, evidence, premises, links } of rule.apply(attempt)) {
        const { subject, character } = facts;
        const step = { claims, evidence, premises, links, serial: this.nextSerial, rule: rule.id, subject, character };
        if (!facts.record(step)) continue;
        this.nextSerial++;
        if (task.isClosed || this.saturate(task, position)) return true;
      }
      // Its own steps, or those of the characters that it settled, may let a rule say more.
      if (attempt.startedAt !== this.nextSerial) position = -1;
    }
    return false;
  }
}
