// Our side of each row. Every run writes its certificates, and its answers are held to the key's.
import assert from 'node:assert/strict';
import { mkdtempSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { answers, readKey } from '../test/support/keys.js';
import { schurcert } from './measure.js';

function holdToKey(results, key) {
  assert.equal(results.length, key.length, 'the number of results differs from the key');
  for (const [position, { name, characters }] of key.entries()) {
    assert.deepEqual(answers(results[position].characters), answers(characters), `${name} differs from the key`);
  }
}

export function lineOf(keyName, name) {
  return readKey(keyName).find((line) => line.name === name);
}

export class Workloads {
  #batches = new Map();

  /** With `sample`, only about that many groups of each key are used, evenly spaced. */
  constructor(scratch, sample = Infinity) {
    this.scratch = scratch;
    this.sample = sample;
  }

  key(name) {
    const isNonAbelian = ({ characters }) => characters.some(({ degree }) => degree !== '1');
    const lines = name === 'non-abelian' ? readKey('small-groups').filter(isNonAbelian) : readKey(name);
    const step = Math.max(1, Math.round(lines.length / this.sample));
    return lines.filter((_, position) => position % step === 0);
  }

  /** A batch over a key, repeated `copies` times. Rows that need the same batch share one run of it. */
  batch(name, { copies = 1, jobs = 1 } = {}) {
    const id = `${name} ${copies} ${jobs}`;
    if (!this.#batches.has(id)) {
      const key = Array(copies).fill(this.key(name)).flat();
      const folder = mkdtempSync(join(this.scratch, 'b'));
      const input = join(folder, 'input.jsonl');
      writeFileSync(input, key.map(({ name, input }) => `${JSON.stringify({ name, input })}\n`).join(''));
      const run = schurcert('batch', input, '--jobs', String(jobs), '--certificates', folder);
      holdToKey(run.lines, key);
      this.#batches.set(id, { ...run, key, certificates: run.lines.map(({ certificate }) => certificate) });
    }
    return this.#batches.get(id);
  }

  /** One `prove`, of a line of a key. */
  prove(line) {
    const certificate = join(mkdtempSync(join(this.scratch, 'p')), 'certificate.json');
    const run = schurcert('prove', line.input, '--format', 'json', '-o', certificate);
    holdToKey(run.lines, [line]);
    return { ...run, key: [line], certificates: [certificate] };
  }

  /** Checks the certificates of one of the runs above. */
  check({ key, certificates }) {
    const run = schurcert('check', '--format', 'json', '--jobs', '1', ...certificates);
    holdToKey(run.lines, key);
    return run;
  }
}
