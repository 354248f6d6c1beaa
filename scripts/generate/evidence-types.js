// The evidence schemas are the one source of the rules' evidence types.
import { readdirSync, readFileSync } from 'node:fs';
import { compile } from 'json-schema-to-typescript';

const typeName = (id) => `${id.replace(/(?:^|-)(.)/g, (_, letter) => letter.toUpperCase())}Evidence`;

export default async function generate() {
  const types = [];
  for (const file of readdirSync('schemas/evidence').sort()) {
    const schema = JSON.parse(readFileSync(`schemas/evidence/${file}`, 'utf8'));
    const title = typeName(file.replace('.json', ''));
    const options = { bannerComment: '', format: false, ignoreMinAndMaxItems: true };
    types.push(await compile({ ...schema, title }, title, options));
  }
  return { 'evidence.ts': types.join('\n') };
}
