// Tells whether dist/ was built from the sources as they are now. It needs no package, so it runs before any is there.
import { createHash } from 'node:crypto';
import { existsSync, readdirSync, readFileSync, rmSync, statSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';

const SOURCES = ['src', 'rules', 'schemas', 'templates', 'data', 'gap', 'scripts', 'package.json', 'package-lock.json'];
const RECORD = 'dist/.fingerprint';

function* filesUnder(path) {
  if (path === join('src', 'generated') || !existsSync(path)) return;
  if (!statSync(path).isDirectory()) yield path;
  else for (const name of readdirSync(path).sort()) yield* filesUnder(join(path, name));
}

export function fingerprint() {
  const hash = createHash('sha1');
  for (const source of [...SOURCES, 'tsconfig.json']) {
    for (const file of filesUnder(source)) hash.update(`${file}\0`).update(readFileSync(file));
  }
  return hash.digest('hex');
}

export const recordBuild = (sources) => writeFileSync(RECORD, sources);
export const forgetBuild = () => rmSync(RECORD, { force: true });
export const isBuilt = () =>
  [RECORD, 'dist/cli.js', 'src/generated'].every(existsSync) && readFileSync(RECORD, 'utf8') === fingerprint();
