// Builds dist/. With names of parts as arguments, such as `npm run build -- cli`, it builds only those.
import { mkdirSync, rmSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import { fingerprint, forgetBuild, recordBuild } from './build/fingerprint.js';

const PARTS = {
  cli: './build/cli.js',
  library: './build/library.js',
  standalone: './build/standalone.js',
  web: './build-web.js',
  types: './build/types.js',
};

process.chdir(fileURLToPath(new URL('..', import.meta.url)));
const chosen = process.argv.slice(2);
const unknown = chosen.find((name) => !Object.hasOwn(PARTS, name));
if (unknown !== undefined) {
  console.error(`There is no part "${unknown}". The parts are ${Object.keys(PARTS).join(', ')}.`);
  process.exit(2);
}

const whole = chosen.length === 0;
const sources = fingerprint();
forgetBuild();
if (whole) rmSync('dist', { recursive: true, force: true });
mkdirSync('dist', { recursive: true });
await import('./generate.js');
for (const name of whole ? Object.keys(PARTS) : chosen) {
  const { default: build } = await import(PARTS[name]);
  await build();
}
if (whole) recordBuild(sources);
