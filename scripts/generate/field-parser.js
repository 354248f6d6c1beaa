// Compiled ahead of time, so that peggy is not needed to read a field.
import { readFileSync } from 'node:fs';
import peggy from 'peggy';

export default function generate() {
  const grammar = readFileSync('src/fields/read/grammar.peggy', 'utf8');
  return { 'field-parser.ts': `// @ts-nocheck\n${peggy.generate(grammar, { output: 'source', format: 'es' })}` };
}
