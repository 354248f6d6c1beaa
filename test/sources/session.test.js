// The life of the GAP process, with shell scripts standing in for GAP.
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { existsSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { afterAll, describe, expect, it, onTestFinished, vi } from 'vitest';
import { Gap } from '../../src/sources/gap/session.js';
import { sourcesWith } from '../../src/sources/index.js';
import { CLI, nextOutput } from '../cli/support.js';
import { isRunning } from '../support/processes.js';

vi.mock('node:fs', { spy: true });

const folder = mkdtempSync(join(tmpdir(), 'schurcert-test-'));
afterAll(() => rmSync(folder, { recursive: true }));

let count = 0;

/** A program that runs `onRequest` for each request, and logs its id and that of a child when it starts. */
function mock(onRequest) {
  const path = join(folder, `mock gap ${count++}`);
  const script = `sleep 600 >/dev/null 2>&1 & echo $$ $! >> "$0.ids"
    while read -r line; do case "$line" in Schurcert.Answer\\(*) ${onRequest};; esac; done`;
  writeFileSync(path, `#!/bin/sh\n${script}\n`, { mode: 0o755 });
  const ids = () =>
    (existsSync(`${path}.ids`) ? readFileSync(`${path}.ids`, 'utf8').trim().split(/\s+/).map(Number) : []);
  return { path, ids };
}

const ANSWER = `echo '#I noise'; echo '@schurcert {"result":5}'`;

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

  it('never takes the reply to a request that its listener broke off for that of the next', () => {
    const program = mock(`echo @stage 0 0 work; case "$line" in *first*) echo '@schurcert {"result":1}';; esac; ${ANSWER}`);
    const gap = new Gap({ SCHURCERT_GAP: program.path });
    onTestFinished(() => gap.close());
    const stop = (stage) => {
      throw new Error(`stopped at ${stage}`);
    };
    expect(() => gap.askWatching(stop, 'a test', 'first')).toThrow('stopped at GAP: work');
    expect(gap.ask('a test', 'second')).toBe(5);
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
    expect(() => gap.ask('a test', 'any')).toThrow(failure('tool-failed', 'on a test: Panic (exit status 9)'));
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

  it('works when TMPDIR names no folder, and says what to set if /tmp fails too', () => {
    const gap = new Gap({ SCHURCERT_GAP: mock(ANSWER).path });
    vi.stubEnv('TMPDIR', join(folder, 'absent'));
    onTestFinished(() => vi.unstubAllEnvs());
    expect(gap.ask('a test', 'any')).toBe(5);
    gap.close();
    const refuse = () => expect.unreachable('the file system is read-only');
    vi.mocked(mkdtempSync).mockImplementationOnce(refuse).mockImplementationOnce(refuse);
    expect(() => gap.ask('a test', 'any')).toThrow(failure('input', 'absent or /tmp: set TMPDIR'));
  });

  it('refuses a time limit that is no number', () => {
    expect(() => new Gap({ SCHURCERT_GAP_TIMEOUT: 'soon' }).ask('a test', 'any')).toThrow(failure('input', '"soon"'));
  });
});

describe('the command leaves no process behind', () => {
  const start = (program, env, ...args) =>
    spawn(process.execPath, [CLI, ...args], { env: { ...process.env, SCHURCERT_GAP: program.path, ...env } });
  const Q8 = { degree: 8, generators: [[1, 2, 3, 0, 5, 6, 7, 4], [4, 7, 6, 5, 2, 1, 0, 3]] };

  it.each([
    ['answers', `echo '@schurcert ${JSON.stringify({ result: [Q8] })}'`, {}, 0],
    ['lacks a package', `echo '@schurcert {"missing":"smallgrp"}'`, {}, 2],
    ['crashes', 'kill -s SEGV $$', {}, 4],
    ['answers nonsense', `echo '@schurcert {'`, {}, 4],
    ['hangs', 'wait', { SCHURCERT_GAP_TIMEOUT: '2' }, 4],
  ])('when GAP %s', async (_, onRequest, env, status) => {
    const program = mock(onRequest);
    const command = start(program, env, 'prove', '8.4');
    command.stdout.resume();
    expect(await once(command, 'close')).toEqual([status, null]);
    await expectEnded(program);
  });

  it.each(['SIGINT', 'SIGTERM', 'SIGKILL'])('when it gets %s while GAP works', async (signal) => {
    const program = mock('wait');
    const command = start(program, {}, 'prove', '8.4');
    await started(program);
    command.kill(signal);
    expect(await once(command, 'close')).toEqual([null, signal]);
    await expectEnded(program);
  });

  it("when a batch's line runs out of time while GAP works", async () => {
    const program = mock('wait');
    const command = start(program, {}, 'batch', '-', '--time-limit', '10');
    command.stdin.write('{"name": "Q8", "input": "8.4"}\n');
    expect(await nextOutput(command)).toContain('"error"');
    await expectEnded(program);
    command.stdin.end();
    expect(await once(command, 'close')).toEqual([1, null]);
  });
});
