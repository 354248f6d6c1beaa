import { execFileSync } from 'node:child_process';
import { chmodSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { bundle, writeLicences } from './bundle.js';
import { COMMAND_GUARD } from './old-node.js';

const PROGRAMS = {
  cli: { file: 'cli', source: 'src/cli/main.ts' },
  batchWorker: { file: 'batch-worker', source: 'src/cli/batch/worker.ts' },
  checkWorker: { file: 'check-worker', source: 'src/cli/check/worker.ts' },
};

const fromText = (contents) => ({ stdin: { contents, resolveDir: '.' }, outdir: undefined });

/** One function, which src/cli/launch.ts calls. Each module in it is run only when it is first imported. */
function bundlePrograms() {
  const exports = Object.entries(PROGRAMS).map(
    ([name, { source }]) => `export const ${name} = () => import('./${source}');`,
  );
  return bundle({
    ...fromText(exports.join('\n')),
    outfile: 'dist/cli.bundle.js',
    format: 'iife',
    globalName: 'programs',
    define: { 'import.meta.url': 'bundleUrl' },
    minify: !process.env.SCHURCERT_DEBUG,
    lineLimit: 200,
    // As strings, raw templates can be escaped.
    supported: { 'template-literal': false },
    legalComments: 'none',
    banner: { js: '(function (require, bundleUrl) {' },
    footer: { js: 'return programs; })' },
  });
}

/** Decoding UTF-8 would take a tenth of a short run. esbuild has escaped all but the regular expressions. */
function escapeToAscii(file) {
  const escape = (unit) => `\\u${unit.charCodeAt(0).toString(16).padStart(4, '0')}`;
  writeFileSync(file, readFileSync(file, 'utf8').replace(/[\u0080-\uffff]/g, escape));
}

const launcher = (call) => `import { cacheName, launch } from './src/cli/launch.ts';\n${call}`;

/** Each cache is taken after a run, so that it holds the functions which V8 compiles only when they are called. */
async function writeCodeCache() {
  const [outfile, certificate] = ['dist/warm-up.js', 'dist/warm-up.json'];
  const save = "process.getBuiltinModule('node:fs').writeFileSync('dist/' + cacheName('cli'), script.createCachedData())";
  const call = `const script = launch('cli', import.meta.url); process.on('exit', () => ${save});`;
  await bundle({ ...fromText(launcher(call)), outfile });
  for (const args of [['prove', 'H4', '-o'], ['check']]) {
    execFileSync(process.execPath, [outfile, ...args, certificate], { stdio: ['ignore', 'ignore', 'inherit'] });
  }
  for (const file of [outfile, certificate]) rmSync(file);
}

/** The installed command is CommonJS, since starting Node's loader of ES modules takes a tenth of a short run. */
async function writeLauncher(name, outfile) {
  const format = outfile.endsWith('.cjs') ? 'cjs' : 'esm';
  const url = format === 'cjs' ? "require('node:url').pathToFileURL(__filename).href" : 'import.meta.url';
  const banner = { js: name === 'cli' ? `#!/usr/bin/env node\n${COMMAND_GUARD}` : '' };
  // An old Node has to parse the file before it can run the guard.
  await bundle({ ...fromText(launcher(`launch('${name}', ${url});`)), outfile, format, banner, target: 'node12.17' });
  if (name === 'cli') chmodSync(outfile, 0o755);
}

export default async function buildCli() {
  for (const file of readdirSync('dist')) if (file.endsWith('.cache')) rmSync(`dist/${file}`);
  writeLicences('dist/cli.licences.txt', await bundlePrograms());
  escapeToAscii('dist/cli.bundle.js');
  for (const [name, { file }] of Object.entries(PROGRAMS)) await writeLauncher(name, `dist/${file}.js`);
  await writeLauncher('cli', 'dist/cli.cjs');
  await writeCodeCache();
}
