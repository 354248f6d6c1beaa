// Builds the static web app. Every address in it is relative, so it works under any path of any host.
import { appendFileSync, copyFileSync, cpSync, readFileSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { bundle, writeLicences } from './build/bundle.js';

export default async function buildWeb(folder = 'dist/web') {
  rmSync(folder, { recursive: true, force: true });
  const modules = await bundle({
    entryPoints: ['src/web/app.ts', 'src/web/app.css', 'src/web/worker.ts'],
    outdir: folder,
    platform: 'browser',
    format: 'iife',
    target: 'es2023',
    minify: true,
  });
  copyFileSync('src/web/index.html', join(folder, 'index.html'));
  cpSync('data', join(folder, 'data'), { recursive: true });
  const licences = join(folder, 'licences.txt');
  writeLicences(licences, modules);
  appendFileSync(licences, `\n== schurcert ==\n\n${readFileSync('LICENSE', 'utf8')}`);
  appendFileSync(licences, '\n== The tables in data/ (GPL-3.0-or-later) ==\n\nSee data/README.md and data/LICENSE.\n');
}
