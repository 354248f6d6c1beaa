// This Node, disguised as others. `npm run node-releases` tries the real ones.
import { spawnSync } from 'node:child_process';
import { join } from 'node:path';
import { expect, it } from 'vitest';
import { CLI, ROOT, scratch } from './support.js';

const setting = (object, key, value) => `Object.defineProperty(${object}, '${key}', { value: ${value} });`;

function runAfter(disguise, ...args) {
  const preload = scratch({ 'disguise.cjs': disguise }).path('disguise.cjs');
  return spawnSync(process.execPath, ['--require', preload, ...args], { encoding: 'utf8' });
}

const WATCH_CACHE = `const vm = require('node:vm');
  vm.Script = new Proxy(vm.Script, { construct(Script, args) {
    const script = new Script(...args);
    console.error(script.cachedDataRejected === false ? 'cached' : 'compiled');
    return script;
  } });`;

it.each([
  ['the Node that built it', '', 'cached'],
  ['another release', setting('process', 'version', '"v20.19.99"'), 'compiled'],
  ['another build of this release', setting('process', 'execPath', '__filename'), 'compiled'],
])('starts under %s', (_, disguise, how) => {
  expect(runAfter(WATCH_CACHE + disguise, CLI, 'prove', 'Q8')).toMatchObject({ status: 0, stderr: `${how}\n` });
});

it('has a cache for checking too', () => {
  const { status, stderr } = runAfter(WATCH_CACHE, CLI, 'check', join(ROOT, 'package.json'));
  expect([status, stderr]).toEqual([1, 'cached\n']);
});

const old = (release) => `delete process.getBuiltinModule; ${setting('process.versions', 'node', `'${release}'`)}`;

it.each([
  ['dist/cli.cjs', '22.2.0'],
  ['dist/cli.js', '22.2.0'],
  ['scripts/start.js', '22.2.0'],
  ['dist/schurcert-check.mjs', '18.20.8'],
])('%s tells Node %s in one line that it is too old', (file, release) => {
  const stderr = `schurcert: Node.js ${release} is too old: schurcert needs 20.19+ or 22.3+\n`;
  expect(runAfter(old(release), join(ROOT, file), '--help')).toMatchObject({ status: 2, stdout: '', stderr });
});

it('the library throws on a Node that is too old', () => {
  expect(runAfter(old('18.20.8'), join(ROOT, 'dist/index.js')).stderr).toMatch(/^Error: Node.js 18.20.8 is too old/m);
});

it('the checker loads where there is no `process`, as in a browser', () => {
  const code = `delete globalThis.process;
    const { check } = await import(${JSON.stringify(new URL('../../dist/checker.js', import.meta.url))});
    console.log(check('{}').verdict);`;
  expect(runAfter('', '--input-type=module', '--eval', code).stdout).toBe('rejected\n');
});
