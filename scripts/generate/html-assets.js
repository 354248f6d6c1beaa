// The style and script that every HTML report carries inside it.
import { createHash } from 'node:crypto';
import { build } from 'esbuild';

async function bundle(options) {
  const { outputFiles } = await build({ bundle: true, minify: true, write: false, ...options });
  return outputFiles[0].text.trim();
}

export default async function generate() {
  const contents = "import { activateReports } from './src/render/html/page.ts'; activateReports();";
  const SCRIPT = await bundle({ stdin: { contents, resolveDir: '.' } });
  const assets = {
    SCRIPT,
    // The page's security policy lets this script run, and no other.
    SCRIPT_HASH: `sha256-${createHash('sha256').update(SCRIPT).digest('base64')}`,
    STYLE: await bundle({ entryPoints: ['templates/report.css'] }),
  };
  const lines = Object.entries(assets).map(
    ([name, text]) => `export const ${name}: string = ${JSON.stringify(text)};\n`,
  );
  return { 'html-assets.ts': lines.join('') };
}
