import { spawn, spawnSync } from 'node:child_process';
import { once } from 'node:events';
import { mkdirSync, mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { delimiter, join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { onTestFinished } from 'vitest';
import { readKey } from '../support/keys.js';

export const ROOT = fileURLToPath(new URL('../..', import.meta.url));
export const CLI = join(ROOT, 'dist', 'cli.cjs');

export const parseLines = (text) => text.split('\n').filter(Boolean).map((line) => JSON.parse(line));
export const toLines = (objects) => objects.map((object) => `${JSON.stringify(object)}\n`).join('');
export const named = (...names) => toLines(names.map((name) => ({ name, input: name })));

/** The first groups of the small groups key, as input for a batch. */
export const smallGroups = (count) =>
  toLines(readKey('small-groups').slice(0, count).map(({ name, input }) => ({ name, input })));

/** A folder for one test, in which the built command can be run, also as `schurcert` from a shell. */
export function scratch(files = {}) {
  const top = mkdtempSync(join(tmpdir(), 'schurcert-'));
  onTestFinished(() => rmSync(top, { recursive: true, force: true }));
  const [cwd, bin] = [join(top, 'work'), join(top, 'bin')];
  for (const folder of [cwd, bin]) mkdirSync(folder);
  writeFileSync(join(bin, 'schurcert'), `#!/bin/sh\nexec '${process.execPath}' '${CLI}' "$@"\n`, { mode: 0o755 });
  const options = { cwd, env: { ...process.env, PATH: `${bin}${delimiter}${process.env.PATH}` } };
  const finish = (command, args, more) =>
    spawnSync(command, args, { ...options, encoding: 'utf8', maxBuffer: 2 ** 28, timeout: 240_000, ...more });

  const folder = {
    path: (name = '.') => join(cwd, name),
    read: (name) => readFileSync(join(cwd, name), 'utf8'),
    write: (name, content) => writeFileSync(join(cwd, name), content),
    list: (name = '.') => readdirSync(join(cwd, name)).sort(),
    run: (...args) => finish(process.execPath, [CLI, ...args]),
    feed: (input, ...args) => finish(process.execPath, [CLI, ...args], { input }),
    shell: (line) => finish('bash', ['-o', 'pipefail', '-c', line]),
    start(...args) {
      const child = spawn(process.execPath, [CLI, ...args], options);
      onTestFinished(() => child.kill('SIGKILL'));
      return Object.assign(child, { ended: once(child, 'close') });
    },
  };
  for (const [name, content] of Object.entries(files)) folder.write(name, content);
  return folder;
}

/** What a running command prints next. */
export const nextOutput = async (child) => String((await once(child.stdout, 'data'))[0]);
