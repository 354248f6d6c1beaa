// A standalone validator. It is verbose, so that an error can quote the faulty entry and the schema's description.
import { readFileSync } from 'node:fs';
import Ajv from 'ajv/dist/2020.js';
import standalone from 'ajv/dist/standalone/index.js';

export default function generate() {
  const ajv = new Ajv({ allowUnionTypes: true, strictTypes: false, verbose: true, code: { source: true, esm: true } });
  ajv.addSchema(JSON.parse(readFileSync('schemas/table.json', 'utf8')), 'table');
  return {
    'validate-table.js': standalone(ajv, { validateTable: 'table' }),
    'validate-table.d.ts':
      "export const validateTable: { (document: unknown): boolean; errors: import('ajv').ErrorObject[] };\n",
  };
}
