// The life of the GAP process, with shell scripts standing in for GAP.
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { existsSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { Worker } from 'node:worker_threads';
import { buildSync } from 'esbuild';
import { afterAll, beforeAll, describe, expect, it, vi } from 'vitest';
import { Gap } from '../../src/sources/gap/session.js';
import { sourcesWith } from '../../src/sources/index.js';

const folder = mkdtempSync(join(tmpdir(), 'schurcert-test-'));
afterAll(() => rmSync(folder, { recursive: true }));

let count = 0;

/** A program that runs `onRequest` for each request, and logs its id and that of a child when it starts. */
function mock(onRequest) {
  const path = join(folder, `mock gap ${count++}`);
  const script = `sleep 600 >/dev/null 2>&1 & echo $$ $! >> "$0.ids"
    while read -r line; do case "$line" in Schurcert.Answer\\(*) ${onRequest};; esac; done`;
  writeFileSync(path, `#!/bin/sh\n${script}\n`, { mode: 0o755 });
  const ids = () => (existsSync(`${path}.ids`) ? readFileSync(`${path}.ids`, 'utf8').trim().split(/\s+/).map(Number) : []);
  return { path, ids };
}

const ANSWER = `echo '#I noise'; echo '@schurcert {"result":5}'`;

function isRunning(id) {
  try {
    process.kill(id, 0);
  } catch {
    return false;
  }
  // In a container, nothing may be there to collect an ended process.
  return !existsSync(`/proc/${id}/stat`) || !/\) Z/.test(readFileSync(`/proc/${id}/stat`, 'utf8'));
}

const started = (gap) => vi.waitFor(() => expect(gap.ids()).toHaveLength(2), { timeout: 20_000 });

async function expectEnded(gap) {
  await started(gap);
  await vi.waitFor(() => expect(gap.ids().filter(isRunning)).toEqual([]), { timeout: 20_000 });
}

const failure = (code, text) => expect.objectContaining({ code, message: expect.stringContaining(text) });

describe('a session', () => {
  it('starts one process, at the first request, and ends it when closed', async () => {
    const program = mock(ANSWER);
    const gap = new Gap({ SCHURCERT_GAP: program.path });
    sourcesWith(gap).table('J4');
    expect(program.ids()).toEqual([]);
    expect([gap.ask('a test', 'any'), gap.ask('a test', 'any', Array(50_000).fill(1))]).toEqual([5, 5]);
    gap.close();
    await expectEnded(program);
  });

  it('sends a name as integers', () => {
    const program = mock(`printf '%s\\n' "$line" >> "$0.sent"; echo '@schurcert {"result":null}'`);
    const gap = new Gap({ SCHURCERT_GAP: program.path });
    expect(sourcesWith(gap).table('"); Print("é\\')).toBeUndefined();
    gap.close();
    expect(readFileSync(`${program.path}.sent`, 'utf8')).toMatch(/^(Schurcert\.Answer\("identify", [[\],\d]+\);\n)+$/);
  });

  it('says what to install without GAP, or without one of its packages', () => {
    expect(() => sourcesWith(new Gap({ PATH: folder })).table('L3(4)'))
      .toThrow(failure('missing-tool', 'apt install gap-core gap-libs gap-character-tables'));
    expect(() => new Gap({ SCHURCERT_GAP: folder }).ask('a test', 'any'))
      .toThrow(failure('missing-tool', 'which is not a program'));
    const gap = new Gap({ SCHURCERT_GAP: mock(`echo '@schurcert {"missing":"transgrp"}'`).path });
    expect(() => gap.ask('a test', 'any')).toThrow(failure('missing-tool', 'apt install gap-transgrp'));
    gap.close();
  });

  it('reports a crash with its last words, and starts again', async () => {
    const program = mock(`if [ -e "$0.crashed" ]; then ${ANSWER}; else : > "$0.crashed"; echo 'Panic' >&2; exit 9; fi`);
    const gap = new Gap({ SCHURCERT_GAP: program.path });
    expect(() => gap.ask('a test', 'any')).toThrow(failure('tool-failed', 'GAP failed on a test: Panic (exit status 9)'));
    await expectEnded(program);
    expect(gap.ask('a test', 'any')).toBe(5);
    gap.close();
  });

  it('ends a hang at the time limit', async () => {
    const program = mock('wait');
    const gap = new Gap({ SCHURCERT_GAP: program.path, SCHURCERT_GAP_TIMEOUT: '1' });
    expect(() => gap.ask('a test', 'any')).toThrow(failure('tool-failed', 'GAP was stopped after 1 s'));
    await expectEnded(program);
  });

  it('refuses a time limit that is no number', () => {
    expect(() => new Gap({ SCHURCERT_GAP_TIMEOUT: 'soon' }).ask('a test', 'any')).toThrow(failure('input', '"soon"'));
  });
});

describe('no process is left behind by a bundle', () => {
  const bundle = join(folder, 'bundle.mjs');
  const environment = (program) => ({ env: { ...process.env, SCHURCERT_GAP: program.path } });
  beforeAll(() => {
    const contents = "import { smallGroupCount } from './src/sources/index.js'; console.log(smallGroupCount(8));";
    buildSync({ stdin: { contents, resolveDir: '.' }, bundle: true, platform: 'node', format: 'esm', outfile: bundle });
  });

  it('that finishes, which GAP does not delay', async () => {
    const program = mock(ANSWER);
    expect(await once(spawn(process.execPath, [bundle], environment(program)), 'close')).toEqual([0, null]);
    await expectEnded(program);
  });

  it('that is killed while GAP works', async () => {
    const program = mock('wait');
    const node = spawn(process.execPath, [bundle], environment(program));
    await started(program);
    node.kill('SIGKILL');
    await expectEnded(program);
  });

  it('whose worker thread is terminated while GAP works', async () => {
    const program = mock('wait');
    const worker = new Worker(bundle, environment(program));
    await started(program);
    expect(program.ids().every(isRunning)).toBe(true);
    await worker.terminate();
    await expectEnded(program);
  });
});
