import { pathToFileURL } from 'node:url';
import { buildSync } from 'esbuild';
import { describe, expect, it } from 'vitest';
import { runInOrder } from '../../src/cli/pool/in-order.js';
import { Pool } from '../../src/cli/pool/pool.js';
import { ROOT, scratch } from './support.js';

const WORKER = `
  import { serve } from './src/cli/pool/serve.js';
  const spin = (milliseconds) => { for (const end = Date.now() + milliseconds; Date.now() < end; ); };
  const kept = [];
  const TASKS = {
    quick() {},
    slow: () => spin(400),
    endless: () => spin(Infinity),
    arrays() { for (let i = 0; i < 30; i++) kept.push(new Uint8Array(2 ** 23).fill(1)); spin(Infinity); },
    objects() { for (let i = 0; i < 30; i++) kept.push(Array(2 ** 20).fill(i)); spin(Infinity); },
    half() { kept.push(new Uint8Array(70 * 2 ** 20).fill(1)); spin(400); },
    throws() { throw new Error('thrown'); },
    exits: () => process.exit(0),
  };
  serve((task) => { TASKS[task](); return task; });`;

function poolOf(size, limits) {
  const outfile = scratch().path('worker.mjs');
  buildSync({ stdin: { contents: WORKER, resolveDir: ROOT }, bundle: true, platform: 'node', format: 'esm', outfile });
  return new Pool({
    script: pathToFileURL(outfile),
    size,
    limits,
    failed: (task, { message }) => `${task}: ${message}`,
  });
}

async function resultsOf(tasks, size, limits) {
  const results = [];
  await runInOrder(poolOf(size, limits), tasks, (result) => results.push(result) > 0);
  return results;
}

const quick = Array(30).fill('quick');

describe('a pool', () => {
  it.each([
    ['endless', { seconds: 3, megabytes: 1000 }, 'not done within 3 s'],
    ['arrays', { seconds: 200, megabytes: 128 }, 'more than 128 MiB'],
    ['objects', { seconds: 200, megabytes: 128 }, 'more than 128 MiB'],
    ['throws', undefined, 'thrown'],
    ['exits', undefined, 'ended by itself'],
  ])('fails the task "%s" alone, and keeps the order', async (task, limits, cause) => {
    const results = await resultsOf([...quick, task, 'slow', ...quick], 2, limits);
    expect(results).toEqual([...quick, expect.stringContaining(cause), 'slow', ...quick]);
  });

  it('does not charge a task with the time or the memory of those before it', async () => {
    const tasks = [...quick, 'half', 'half', ...Array(16).fill('slow')];
    expect(await resultsOf(tasks, 1, { seconds: 6, megabytes: 128 })).toEqual(tasks);
  });

  it('reads only a bounded way past a task that is not done', async () => {
    let read = 0;
    function* tasks() {
      for (yield 'endless'; ; read++) yield 'quick';
    }
    await runInOrder(poolOf(2, { seconds: 2, megabytes: 1000 }), tasks(), () => false);
    expect(read).toBeGreaterThan(100);
    expect(read).toBeLessThanOrEqual(4096);
  });
});
