import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { expect, it } from 'vitest';
import { ALL_RULES } from '../../rules/index.js';

const ids = ALL_RULES.map((rule) => rule.id);
const idsIn = (...folders) =>
  folders
    .flatMap((folder) => readdirSync(folder))
    .map((file) => file.split('.')[0])
    .sort();

it('has one file and one evidence schema for each rule, and no other', () => {
  expect(idsIn('rules/global', 'rules/local', 'rules/reduction')).toEqual([...ids].sort());
  expect(idsIn('schemas/evidence')).toEqual([...ids].sort());
});

it.each(ids)('%s has a sentence, a verifier, tests and a specification', (id) => {
  const files = [
    `templates/rules/${id}.hbs`,
    `src/checker/rules/${id}.ts`,
    `test/rules/${id}.test.js`,
    `test/checker/rules/${id}.test.js`,
  ];
  expect(files.filter((file) => !existsSync(file))).toEqual([]);
  expect(readFileSync('schemas/certificate.json', 'utf8')).toContain(`evidence/${id}.json`);
  expect(readFileSync('docs/certificate.md', 'utf8')).toContain(`\`${id}\``);
});
