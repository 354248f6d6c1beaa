// Runs the built checker on altered certificates: `npm run fuzz:checker -- [count] [seed]`.
import { readFileSync, writeFileSync } from 'node:fs';
import { pathToFileURL } from 'node:url';
import { build } from 'esbuild';
import { check } from '../dist/checker.js';

const [count = 100_000, seed = 1] = process.argv.slice(2).map(Number);
if (![count, seed].every((n) => Number.isSafeInteger(n) && n > 0)) {
  console.error('The count and the seed must be positive integers.');
  process.exit(2);
}

// The fuzzer reads definitions with the TypeScript of src/input, so it is bundled. Its files still find their data.
const keepPlace = ({ path }) =>
  ({ contents: readFileSync(path, 'utf8').replaceAll('import.meta.url', JSON.stringify(pathToFileURL(path))) });
const outfile = 'reports/fuzz/fuzzer.mjs';
const contents = ['support/alterations', 'support/fuzz', 'large/support/fuzz']
  .map((file) => `export * from './test/checker/${file}.js';`).join('');
await build({
  stdin: { contents, resolveDir: '.' }, outfile, bundle: true, format: 'esm', platform: 'node', packages: 'external',
  plugins: [{ name: 'keep-place', setup: ({ onLoad }) => onLoad({ filter: /\.js$/ }, keepPlace) }],
});
const {
  definedOriginals, fuzz, fuzzLarge, largeOriginals, OF_DEFINITIONS, OF_MATRICES, OF_SUBJECTS, originals,
  representedOriginals,
} = await import(pathToFileURL(outfile));

const certificates = originals(check);
const { verdicts, stood, faults } = fuzz(check, certificates, count, seed);
console.log(`${count} alterations of ${certificates.length} certificates, with seed ${seed}:`);
console.table(verdicts);
console.log('Added steps that stood, by rule:', stood);

const defined = definedOriginals(check);
const ofDefinitions = fuzz(check, defined, Math.ceil(count / 5), seed, OF_DEFINITIONS);
console.log(`A fifth as many, of ${defined.length} definitions:`);
console.table(ofDefinitions.verdicts);
faults.push(...ofDefinitions.faults);

const represented = representedOriginals(check);
const ofMatrices = fuzz(check, represented, Math.ceil(count / 5), seed, OF_MATRICES);
console.log(`A fifth as many, of ${represented.length} certificates with matrices:`);
console.table(ofMatrices.verdicts);
faults.push(...ofMatrices.faults);

const ofSmall = fuzzLarge(check, Math.ceil(count / 5), seed);
console.log('A fifth as many, of small groups that are verified as large ones:');
console.table(ofSmall.verdicts);
const large = largeOriginals(check);
const ofLarge = fuzz(check, large, Math.ceil(count / 100), seed, OF_SUBJECTS);
console.log(`A hundredth as many, of ${large.length} large groups:`);
console.table(ofLarge.verdicts);
faults.push(...ofSmall.faults, ...ofLarge.faults);

console.log(`${faults.length} faults`);
faults.forEach(({ fault, name, text }, i) => {
  const file = `reports/fuzz/${i + 1}.json`;
  writeFileSync(file, text);
  console.log(`${file}: ${fault}, from ${name}`);
});
process.exitCode = faults.length === 0 ? 0 : 1;
