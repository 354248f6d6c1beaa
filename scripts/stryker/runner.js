// A test runner for Stryker that keeps the checker's tests loaded. Vitest takes seconds to start on them for each of
// several thousand mutants, while most mutants fail a test within milliseconds.
import { readdirSync } from 'node:fs';
import { createRequire } from 'node:module';
import { basename, resolve } from 'node:path';
import { pathToFileURL } from 'node:url';
import { format } from 'node:util';
import { createContext, Script } from 'node:vm';
import { buildSync } from 'esbuild';
import { expect } from 'vitest';

const FOLDER = 'test/checker';
/** These are slow, or need the prover. Leaving them out can only lower the score. */
const LEFT_OUT = ['keys.test.js', 'fuzz.test.js', 'one-reading.test.js', 'oversized.test.js'];
/** A mutant hangs if one test, which takes a fraction of a second without it, takes this many ms of CPU. */
const HANG = 1500;

/** What the instrumented code reads and writes. */
const shared = (globalThis.__stryker__ ??= {});
const active = [-1];

function activate(id) {
  shared.activeMutant = id;
  active[0] = Number(id ?? -1);
}

const cpuTime = () => process.cpuUsage().user / 1000;

/** Returns what a function threw, if anything. */
function attempt(run) {
  try {
    run();
  } catch (error) {
    return error;
  }
}

const context = createContext();
const call = new Script('run()');

/** Whether a function came to its end within this many ms on the clock. */
function endsWithin(timeout, run) {
  context.run = run;
  const error = attempt(() => call.runInContext(context, { timeout }));
  if (error && error.code !== 'ERR_SCRIPT_EXECUTION_TIMEOUT') throw error;
  return !error;
}

class Runner {
  capabilities() {
    return { reloadEnvironment: true };
  }

  /** Bundles the instrumented checker with its tests. The stored groups stay outside, so they are built only once. */
  async init() {
    const files = readdirSync(FOLDER, { recursive: true })
      .filter((file) => file.endsWith('.test.js') && !LEFT_OUT.includes(basename(file))).sort();
    const contents = files.map((file) => `begin('${FOLDER}/${file}'); require('./${FOLDER}/${file}');`).join('\n');
    const [{ text }] = buildSync({
      stdin: { contents, resolveDir: process.cwd() }, bundle: true, write: false, format: 'cjs', platform: 'node',
      external: ['vitest', '*/groups.js'],
    }).outputFiles;
    // Only the first run needs to count coverage, and the others can pass an inactive mutant without a call.
    const plain = text
      .replace(/\bstryCov_\w+\("[^)]*\)/g, '0')
      .replace(/\bstryMutAct_\w+\("(\d+)"\)/g, '(active[0] === $1 && $&)');
    [this.covering, this.plain] = [text, plain].map((code) => new Function('require', 'begin', 'active', code));
    this.groups = await import(pathToFileURL(resolve(FOLDER, 'support/groups.js')));
    this.kills = new Map();
    this.clock = 0;
  }

  load(bundle) {
    const tests = (this.tests = []);
    let fileName;
    const it = (name, run) => {
      const same = tests.filter((test) => test.fileName === fileName && test.title === name).length;
      tests.push({ id: String(tests.length), title: name, name: `${fileName}: ${name} #${same}`, fileName, run });
    };
    const describe = (_, run) => run();
    for (const declare of [it, describe]) {
      declare.each = (rows) => (name, run) => rows.forEach((row) => {
        const cells = rows.every(Array.isArray) ? row : [row];
        declare(format(name, ...cells.slice(0, name.split('%').length - 1)), () => run(...cells));
      });
    }
    const builtIn = createRequire(import.meta.url);
    const require = (id) =>
      (id === 'vitest' ? { it, expect, describe } : id.endsWith('/groups.js') ? this.groups : builtIn(id));
    bundle(require, (file) => (fileName = file), active);
  }

  async dryRun() {
    this.load(this.covering);
    const tests = this.tests.map(({ id, name, fileName, run }) => {
      shared.currentTestId = id;
      const start = cpuTime();
      const error = attempt(run);
      const result = { id, name, fileName: resolve(fileName), timeSpentMs: cpuTime() - start };
      return error ? { ...result, status: 1, failureMessage: error.message } : { ...result, status: 0 };
    });
    if (!shared.mutantCoverage) throw new Error('The tests did not reach the instrumented checker.');
    shared.currentTestId = undefined;
    this.tests = undefined;
    return { status: 'complete', tests, mutantCoverage: shared.mutantCoverage };
  }

  /** First the tests named after the mutant's file, and then those that killed a mutant most lately. */
  inOrder(testFilter, fileName) {
    const chosen = new Set(testFilter ?? this.tests.map(({ id }) => id));
    const own = `/${basename(fileName, '.ts')}.test.js`;
    const rank = (test) => (test.fileName.endsWith(own) ? this.clock + 1 : 0) + (this.kills.get(test.id) ?? 0);
    return this.tests.filter(({ id }) => chosen.has(id)).sort((a, b) => rank(b) - rank(a)).map(({ id }) => id);
  }

  async mutantRun({ activeMutant, mutantActivation, testFilter, hitLimit }) {
    const isStatic = mutantActivation === 'static';
    let result, waiting;
    const fails = (run, ...killedBy) => {
      const error = attempt(run);
      if (error) result = { status: 'killed', killedBy, failureMessage: error.message.slice(0, 200), nrOfTests: 1 };
      return error !== undefined;
    };
    const runSomeTests = () => {
      if (!this.tests) {
        activate(isStatic ? activeMutant.id : undefined);
        if (fails(() => this.load(this.plain))) return;
      }
      activate(activeMutant.id);
      waiting ??= this.inOrder(testFilter, activeMutant.fileName);
      for (const end = Date.now() + 200; waiting.length > 0 && Date.now() < end; waiting.shift()) {
        if (fails(this.tests[waiting[0]].run, waiting[0])) return this.kills.set(waiting[0], ++this.clock);
      }
      if (waiting.length === 0) result = { status: 'survived', nrOfTests: testFilter?.length ?? this.tests.length };
    };
    if (isStatic) this.tests = undefined;
    Object.assign(shared, { hitCount: 0, hitLimit });
    for (let timeout = 2 * HANG; !result;) {
      const start = cpuTime();
      if (endsWithin(timeout, runSomeTests)) continue;
      // A run that was stopped may have left the checker's caches half made, so the next one loads it afresh.
      this.tests = undefined;
      if (cpuTime() - start > HANG) result = { status: 'timeout' };
      timeout *= 2;
    }
    if (isStatic) this.tests = undefined;
    return result;
  }
}

const factory = Object.assign(() => new Runner(), { inject: [] });
export const strykerPlugins = [{ kind: 'TestRunner', name: 'in-process', factory }];
