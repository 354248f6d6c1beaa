import { appendFileSync, rmSync, statSync } from 'node:fs';
import { setTimeout as sleep } from 'node:timers/promises';
import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { named, scratch, smallGroups } from './support.js';

const RUN = ['batch', 'in.jsonl', '--out', 'out.jsonl'];
const sizeOf = (path) => statSync(path, { throwIfNoEntry: false })?.size ?? 0;

describe('batch --out', () => {
  it('ends, after 20 kills at random moments, as a run that was never killed', async () => {
    const input = smallGroups(200).repeat(5);
    const args = [...RUN, '--certificates', 'proofs', '--jobs', '2'];
    const [calm, killed] = [scratch({ 'in.jsonl': input }), scratch({ 'in.jsonl': input })];
    expect(calm.run(...args).status).toBe(0);

    // Moments are drawn as sizes of the output, so that they fall inside the run on a machine of any speed.
    const last = Math.floor(0.8 * sizeOf(calm.path('out.jsonl')));
    const moments = fc.sample(fc.noBias(fc.nat(last)), { numRuns: 20, seed: 1 }).sort((a, b) => a - b);
    for (const [round, size] of moments.entries()) {
      const child = killed.start(...args);
      do await sleep(1 + 7 * (round % 5));
      while (sizeOf(killed.path('out.jsonl')) < size && child.exitCode === null);
      child.kill('SIGKILL');
      expect((await child.ended)[1]).toBe('SIGKILL');
    }
    expect(killed.run(...args).status).toBe(0);
    const contents = (folder) => folder.list('proofs').map((file) => [file, folder.read(`proofs/${file}`)]);
    expect(killed.read('out.jsonl')).toBe(calm.read('out.jsonl'));
    expect(contents(killed)).toEqual(contents(calm));
  });

  it.each([
    ['results', 16, []],
    ['certificates', 1, ['--certificates', 'proofs']],
  ])('stops when the disk has no room for its %s, and resumes', (_, kibibytes, flags) => {
    const folder = scratch({ 'in.jsonl': smallGroups(60) });
    const full = folder.shell(`ulimit -f ${kibibytes}; schurcert ${[...RUN, ...flags].join(' ')}`);
    expect(full.status).toBe(2);
    expect(full.stderr).toContain('cannot write');
    expect(folder.read('out.jsonl')).toMatch(/^(.*\n)*$/);
    expect(folder.run(...RUN, ...flags).status).toBe(0);
    expect(folder.read('out.jsonl')).toBe(folder.run('batch', 'in.jsonl', ...flags).stdout);
  });

  it('redoes a line that was cut short and no earlier one, and goes on into added input', () => {
    const folder = scratch({ 'in.jsonl': named('C2', 'Q8', 'S3') });
    folder.run(...RUN);
    const marked = (text) => text.replace('"C2"', '"kept"');
    folder.write('out.jsonl', marked(folder.read('out.jsonl')).slice(0, -40));
    appendFileSync(folder.path('in.jsonl'), named('A4'));
    expect(folder.run(...RUN, '--jobs', '1')).toMatchObject({ status: 0, stdout: '' });
    expect(folder.read('out.jsonl')).toBe(marked(folder.run('batch', 'in.jsonl').stdout));
  });

  it('has an exit status that covers the earlier lines', () => {
    const folder = scratch({ 'in.jsonl': named('Q8') });
    folder.run(...RUN);
    folder.write('out.jsonl', folder.read('out.jsonl').replace('"open":{}', '"open":{"2":[1,2]}'));
    expect(folder.run(...RUN).status).toBe(3);
    appendFileSync(folder.path('in.jsonl'), named('Group((1,'));
    expect(folder.run(...RUN).status).toBe(1);
    appendFileSync(folder.path('in.jsonl'), named('S3'));
    expect(folder.run(...RUN).status).toBe(1);
  });

  it.each([
    ['other rules', () => ['--rules', 'paper'], '--rules (default against paper)'],
    ['another shard', () => ['--shard', '1/2'], '--shard'],
    [
      'other groups under the same names',
      (f) => f.write('in.jsonl', named('C2', 'Q8').replace('t":"Q8', 't":"D8')),
      'line 2',
    ],
    ['a shorter input', (f) => f.write('in.jsonl', named('C2')), 'more results'],
    ['a file with no journal', (f) => rmSync(f.path('out.jsonl.journal')), 'there is no out.jsonl.journal'],
    ['a damaged result', (f) => f.write('out.jsonl', `?${f.read('out.jsonl')}`), 'line 1 of out.jsonl'],
  ])('refuses to resume with %s, and changes nothing', (_, change, cause) => {
    const folder = scratch({ 'in.jsonl': named('C2', 'Q8') });
    folder.run(...RUN);
    appendFileSync(folder.path('out.jsonl'), '{"name":');
    const flags = change(folder) ?? [];
    const before = folder.list().map(folder.read);
    const { status, stderr } = folder.run(...RUN, ...flags);
    expect(status).toBe(2);
    expect(stderr).toContain(cause);
    expect(folder.list().map(folder.read)).toEqual(before);
  });

  it('gives way to a second run on the same file', async () => {
    const folder = scratch({ 'in.jsonl': named('C2', 'Q8', 'S3') });
    const first = folder.start('batch', '-', '--out', 'out.jsonl');
    first.stdin.write(named('C2'));
    while (sizeOf(folder.path('out.jsonl')) === 0) await sleep(10);
    expect(folder.run(...RUN).status).toBe(0);
    first.stdin.end(named('Q8', 'S3'));
    expect((await first.ended)[0]).toBe(2);
    expect(folder.read('out.jsonl')).toBe(folder.run('batch', 'in.jsonl').stdout);
  });
});
