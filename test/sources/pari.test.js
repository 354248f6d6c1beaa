import { mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { afterAll, afterEach, expect, it, vi } from 'vitest';
import { readField } from '../../src/fields/read.js';
import { defaultNumberFields } from '../../src/sources/pari.js';
import { withTool } from '../support/tools.js';

const folder = mkdtempSync(join(tmpdir(), 'schurcert-pari-'));
afterAll(() => rmSync(folder, { recursive: true }));
afterEach(() => vi.unstubAllEnvs());

let count = 0;
function pretendGp(script) {
  const path = join(folder, `gp${count++}`);
  writeFileSync(path, `#!/bin/sh\n${script}\n`, { mode: 0o755 });
  vi.stubEnv('SCHURCERT_GP', path);
}

const read = (text = 'x^3-2') => readField(text, defaultNumberFields());
const failure = (code, message) => expect.objectContaining({ code, message: expect.stringMatching(message) });

function isRunning(pid) {
  try {
    // An orphan that has ended stays listed until something reaps it.
    return !/\) Z /.test(readFileSync(`/proc/${pid}/stat`, 'utf8'));
  } catch {
    return false;
  }
}

it('says what to install when gp is absent, and does not need it for an abelian field', () => {
  vi.stubEnv('SCHURCERT_GP', join(folder, 'absent'));
  expect(read).toThrow(failure('missing-tool', /pari-gp.*SCHURCERT_GP/));
  expect(read('x^4+1').conductor).toBe(8);
});

it.each([
  ['kill -SEGV $$', /ended by SIGSEGV/],
  ['echo "  *** no memory" >&2; exit 3', /status 3 \(no memory\)/],
  ['echo nonsense', /no answer that can be read/],
  ['echo "result [1, 2"', /no answer that can be read/],
  ['echo "result [1, 2]"', /wrong shape/],
])('reports a gp that does: %s', (script, message) => {
  pretendGp(script);
  expect(read).toThrow(failure('tool-failed', message));
});

it.runIf(process.platform === 'linux')('ends a gp that hangs, with what it started', async () => {
  const pids = join(folder, 'pids');
  pretendGp(`sleep 60 & echo $$ $! > '${pids}'; wait`);
  vi.stubEnv('SCHURCERT_GP_TIMEOUT', '1');
  expect(read).toThrow(failure('tool-failed', /no answer in 1 s/));
  await expect.poll(() => readFileSync(pids, 'utf8').trim().split(' ').map(isRunning)).toEqual([false, false]);
});

it('refuses a time limit that is no number', () => {
  vi.stubEnv('SCHURCERT_GP_TIMEOUT', 'soon');
  expect(read).toThrow(failure('input', /SCHURCERT_GP_TIMEOUT/));
});

it('sends gp nothing of what was typed but the coefficients', () => {
  const sent = join(folder, 'sent');
  pretendGp(`cat > '${sent}'; echo "result [1, [7]]"`);
  read('NumberField(quit^3 - 2, "typed")');
  expect(readFileSync(sent, 'utf8')).toContain('irreducibility([-2,0,0,1])');
  expect(readFileSync(sent, 'utf8')).not.toMatch(/quit|typed/);
});

withTool('gp')('the real gp', () => {
  it('refuses a compositum past the limits of a certificate', () => {
    const f = [-2n, ...new Array(60).fill(0n), 1n];
    expect(() => defaultNumberFields().model(f, read('CF(11)'), [2])).toThrow(
      failure('limit', /Q\(ζ₁₁\) is too large/),
    );
  });
});
