// Packs the package with this Node, installs the tarball, and uses it with other releases.
// It takes those from conda-forge, and needs micromamba on the PATH.
// Usage: node scripts/node-releases.js [release…]
import assert from 'node:assert/strict';
import { execFileSync, spawnSync } from 'node:child_process';
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';

const RELEASES = ['12', '16', '18', '20.19.3', '20.20.0', '20.20.2', '22.3.0', '22', '24', '26'];
const TOO_OLD = /^(1?\d|21|22\.[0-2])\./;

const CLI = 'node_modules/schurcert/dist/cli.cjs';
const CHECKER = 'node_modules/schurcert/dist/schurcert-check.mjs';
const GROUPS = ['Q8', 'H4', 'J4', 'SL(2,5) x C3', '<a,b | a^3, b^4, a^b = a^-1>', 'Group([[0,1],[-1,0]])'];
const FILES = {
  'package.json': '{"private": true, "type": "module"}',
  'groups.jsonl': GROUPS.map((input) => `${JSON.stringify({ input, over: 'Q(sqrt(-7))' })}\n`).join(''),
  'hungry.jsonl': '{"input": "PSL(2,331)"}\n',
  'use.js': `import { prove } from 'schurcert';
    import { check } from 'schurcert/checker';
    import { subjectOf } from 'schurcert/testing';
    console.log(check(JSON.stringify(prove('H4').certificate)).verdict, subjectOf('Q8').table.size);`,
};

/** Each must print what it prints with this Node. */
const USES = [
  [CLI, 'prove', 'Q8'],
  [CLI, 'prove', 'H4', '--format', 'html', '-o', 'h4.json'],
  [CLI, 'prove', 'J4', '--format', 'latex', '-o', 'j4.json'],
  [CLI, 'prove', 'Q8', '--over', 'x^3-2', '-o', '-'],
  [CLI, 'prove', '48.15', '-o', '-'],
  [CLI, 'prove', 'Group((1,'],
  [CLI, 'check', 'h4.json', 'j4.json', '--jobs', '2'],
  [CLI, 'explain', 'h4.json'],
  [CLI, 'wedderburn', 'SL(2,5)'],
  [CLI, 'batch', 'groups.jsonl', '--jobs', '2', '--out', 'results.jsonl'],
  [CLI, 'batch', 'groups.jsonl', '--out', 'results.jsonl', '--retry-failed'],
  [CLI, 'merge', 'results.jsonl'],
  [CLI, 'batch', 'hungry.jsonl', '--memory-limit', '32'],
  [CHECKER, 'h4.json', 'j4.json'],
  ['use.js'],
];

if (spawnSync('micromamba', ['--version']).error) {
  console.error('This needs micromamba on the PATH, to install releases of Node.js from conda-forge.');
  process.exit(2);
}

const project = mkdtempSync(join(tmpdir(), 'schurcert-releases-'));
const npm = (cwd, ...args) => execFileSync('npm', args, { cwd, encoding: 'utf8', stdio: ['ignore', 'pipe', 2] }).trim();

function installNode(release) {
  const prefix = join(project, `node-${release}`);
  const args = ['create', '--yes', '--quiet', '--prefix', prefix, '--override-channels', '-c', 'conda-forge', `nodejs=${release}`];
  execFileSync('micromamba', args, { stdio: ['ignore', 'ignore', 2] });
  return join(prefix, 'bin', 'node');
}

function run(node, args) {
  const { status, signal, stdout, stderr } = spawnSync(node, args, { cwd: project, encoding: 'utf8' });
  return { args, status, signal, stdout, stderr };
}

function useAll(node) {
  rmSync(join(project, 'results.jsonl'), { force: true });
  return USES.map((args) => run(node, args));
}

/** The command is refused. The checker and the library work on 21 and 22, and Node 12 cannot even parse them. */
function expectRefusal(node, version, expected) {
  const line = new RegExp(`^schurcert: Node.js ${version} is too old: .*\n$`);
  const { status, stderr } = run(node, USES[0]);
  assert.deepEqual([status, line.test(stderr)], [2, true], stderr);
  const [checker, library] = USES.slice(-2).map((args) => run(node, args));
  if (parseInt(version) > 20) return assert.deepEqual([checker, library], expected.slice(-2));
  if (parseInt(version) < 16) return;
  assert.match(checker.stderr, line);
  assert.match(library.stderr, /^Error: Node.js \S+ is too old/m);
}

try {
  for (const [name, content] of Object.entries(FILES)) writeFileSync(join(project, name), content);
  const root = fileURLToPath(new URL('..', import.meta.url));
  const [{ filename }] = JSON.parse(npm(root, 'pack', '--json', '--pack-destination', project));
  npm(project, 'install', '--no-audit', '--no-fund', `./${filename}`);
  const expected = useAll(process.execPath);
  assert.ok(readFileSync(join(project, 'h4.json')).length > 0);
  console.log(`Node.js ${process.versions.node} packs it, and ends with ${expected.map(({ status }) => status)}`);

  for (const release of process.argv.length > 2 ? process.argv.slice(2) : RELEASES) {
    const node = installNode(release);
    const version = run(node, ['-p', 'process.versions.node']).stdout.trim();
    try {
      if (TOO_OLD.test(version)) expectRefusal(node, version, expected);
      else useAll(node).forEach((result, i) => assert.deepEqual(result, expected[i]));
      console.log(`${version}: ${TOO_OLD.test(version) ? 'is told that it is too old' : 'gives the same'}`);
    } catch (error) {
      console.log(`${version}: FAILED\n${error.message.slice(0, 2000)}`);
      process.exitCode = 1;
    }
  }
} finally {
  rmSync(project, { recursive: true });
}
