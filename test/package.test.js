// The package as a newcomer gets it. Everything happens in a copy, so that the checkout's own build is left alone.
import { spawnSync } from 'node:child_process';
import {
  appendFileSync,
  cpSync,
  existsSync,
  mkdirSync,
  mkdtempSync,
  readFileSync,
  rmSync,
  writeFileSync,
} from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { afterAll, beforeAll, expect, it } from 'vitest';
import { parseLines, ROOT } from './cli/support.js';
import { withTool } from './support/tools.js';

/** Without what an enclosing npm or git has set about this checkout. The user's npm settings stay. */
const env = Object.fromEntries(
  Object.entries(process.env).filter(
    ([name]) =>
      !/^(npm_(package|lifecycle|command|config_(local_prefix|loglevel))|INIT_CWD|NODE_ENV|GIT_|VITEST)/.test(name),
  ),
);
Object.assign(env, { npm_config_prefer_offline: 'true', npm_config_audit: 'false', npm_config_fund: 'false' });

function run(cwd, command, ...args) {
  const result = spawnSync(command, args, { cwd, env, encoding: 'utf8', maxBuffer: 2 ** 28 });
  expect(result.status, `${command} ${args.join(' ')}\n${result.stdout}${result.stderr}`).toBe(0);
  return result;
}

const CONSUMER = `
  import { createContainer, prove, render, type Summary } from 'schurcert';
  import { check, type Report } from 'schurcert/checker';
  import { testRule } from 'schurcert/testing';
  import schema from 'schurcert/schemas/certificate.json' with { type: 'json' };
  import { Container } from 'inversify';

  const rules: Container = createContainer('default');
  for (const name of ['H4', 'J4']) {
    const { summary, certificate } = prove(name, { rules });
    const { order }: Summary = summary;
    const { verdict }: Report = check(JSON.stringify(certificate));
    const sound = rules instanceof Container && typeof testRule === 'function' && schema.$schema !== '';
    console.log(JSON.stringify({ order, verdict, sound, named: render(certificate, 'text').length > 0 }));
  }
  // @ts-expect-error This fails to be an error if the types have decayed to any.
  export const misuse = () => prove('Q8').summary.characters[0].degree.toFixed();
`;

const EXPECTED = [
  { order: '14400', verdict: 'verified' },
  { order: '86775571046077562880', verdict: 'conditional' },
];

withTool('git')('the package', () => {
  let top;
  let clone;

  beforeAll(() => {
    top = mkdtempSync(join(tmpdir(), 'schurcert-package-'));
    clone = join(top, 'clone');
    const files = run(ROOT, 'git', 'ls-files', '-z', '--cached', '--others', '--exclude-standard').stdout.split('\0');
    for (const file of files) if (file && existsSync(join(ROOT, file))) cpSync(join(ROOT, file), join(clone, file));
    run(clone, 'git', 'init', '--quiet');
    run(clone, 'git', 'add', '--all');
    const settings = ['user.name=test', 'user.email=test@localhost', 'commit.gpgsign=false'];
    run(clone, 'git', ...settings.flatMap((setting) => ['-c', setting]), 'commit', '--quiet', '--message', 'Copy');
  });

  afterAll(() => rmSync(top, { recursive: true, force: true }));

  function installAndUse(name, source) {
    const project = join(top, name);
    mkdirSync(project);
    writeFileSync(join(project, 'package.json'), '{"private": true, "type": "module"}');
    run(project, 'npm', 'install', source);
    const schurcert = (...args) => run(project, join(project, 'node_modules/.bin/schurcert'), ...args).stdout;
    for (const group of ['H4', 'J4']) schurcert('prove', group, '-o', `${group}.json`);
    expect(parseLines(schurcert('check', 'H4.json', 'J4.json', '--format', 'json', '--jobs', '2'))).toMatchObject(
      EXPECTED,
    );

    writeFileSync(join(project, 'use.ts'), CONSUMER);
    const tsc = join(ROOT, 'node_modules/typescript/bin/tsc');
    run(project, process.execPath, tsc, '--strict', '--module', 'nodenext', '--resolveJsonModule', 'use.ts');
    const used = parseLines(run(project, process.execPath, 'use.js').stdout);
    expect(used).toEqual(EXPECTED.map((line) => ({ ...line, sound: true, named: true })));
  }

  it('runs from a fresh clone, and builds again only after a change', () => {
    const start = (cwd, ...args) =>
      run(cwd, 'npm', 'start', '--silent', '--', 'prove', 'H4', '--format', 'json', ...args);
    const first = start(clone);
    expect(first.stderr).toMatch(/installing[^]*building/);
    expect(JSON.parse(first.stdout).characters.at(-1)).toMatchObject({ degree: '48', local: { 2: 2, 3: 2 } });
    expect(start(join(clone, 'docs'), '-o', 'h4.json')).toMatchObject({ stdout: first.stdout, stderr: '' });
    expect(existsSync(join(clone, 'docs/h4.json'))).toBe(true);
    appendFileSync(join(clone, 'src/errors.ts'), '\n');
    expect(start(clone).stderr).toBe('schurcert: building\n');
  });

  it('works from its tarball, which holds nothing needless', () => {
    const [{ filename, files }] = JSON.parse(run(clone, 'npm', 'pack', '--json').stdout);
    const paths = files.map(({ path }) => path);
    const needed = /^(package\.json|README\.md|LICENSE|(dist|schemas|data|gap)\/[^.].*)$/;
    expect(paths.filter((path) => !needed.test(path) || /\.map$|(?<!\.d)\.ts$/.test(path))).toEqual([]);
    expect(paths).toEqual(expect.arrayContaining(['dist/schurcert-check.mjs', 'dist/web/index.html']));
    installAndUse('from-tarball', join(clone, filename));
  });

  it('works from a git URL', () => installAndUse('from-git', `git+${pathToFileURL(clone)}`));

  it('pins every version, and names no registry', () => {
    const { dependencies, devDependencies } = JSON.parse(readFileSync(join(ROOT, 'package.json'), 'utf8'));
    for (const version of Object.values({ ...dependencies, ...devDependencies }))
      expect(version).toMatch(/^\d+\.\d+\.\d+$/);
    expect(readFileSync(join(ROOT, 'package-lock.json'), 'utf8')).not.toContain('"resolved"');
  });
});
