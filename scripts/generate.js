// Runs every generator in scripts/generate/. Each returns the files it owns in src/generated/.
import { mkdirSync, readdirSync, writeFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';

process.chdir(fileURLToPath(new URL('..', import.meta.url)));
mkdirSync('src/generated', { recursive: true });
for (const script of readdirSync('scripts/generate').sort()) {
  const { default: generate } = await import(`./generate/${script}`);
  for (const [name, text] of Object.entries(await generate())) {
    writeFileSync(`src/generated/${name}`, text);
  }
}
