// GAP's half of src/sources/gap, as a string, so that a bundle carries it.
import { readdirSync, readFileSync } from 'node:fs';

export default function generate() {
  const folder = 'src/sources/gap';
  const files = readdirSync(folder).filter((file) => file.endsWith('.g')).sort();
  const code = files.map((file) => readFileSync(`${folder}/${file}`, 'utf8')).join('\n');
  return { 'gap-code.ts': `export const GAP_CODE: string = ${JSON.stringify(code)};\n` };
}
