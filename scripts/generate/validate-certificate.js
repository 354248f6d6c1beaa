// A standalone validator, so that ajv's compiler is never loaded at run time.
import { readdirSync, readFileSync } from 'node:fs';
import Ajv from 'ajv/dist/2020.js';
import standalone from 'ajv/dist/standalone/index.js';

export default function generate() {
  const ajv = new Ajv({ allowUnionTypes: true, strictTypes: false, code: { source: true, esm: true } });
  const files = [
    'certificate.json',
    'summary.json',
    ...readdirSync('schemas/evidence').map((file) => `evidence/${file}`),
  ];
  for (const file of files) ajv.addSchema({ $id: file, ...JSON.parse(readFileSync(`schemas/${file}`, 'utf8')) });
  return {
    'validate-certificate.js': standalone(ajv, { validateCertificate: 'certificate.json' }),
    'validate-certificate.d.ts':
      'export const validateCertificate: ' +
      '{ (document: unknown): boolean; errors: { instancePath: string; message: string }[] };\n',
  };
}
