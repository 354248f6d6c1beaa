// dependency-cruiser passes when it scans nothing, so each rule is shown a violation.
import { spawnSync } from 'node:child_process';
import { mkdirSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { expect, it } from 'vitest';
import { ROOT, scratch } from './cli/support.js';

const PLANTED = {
  'src/arithmetic/sound.ts': 'export type Sound = number; export const sound = 1;',
  'src/engine/sound.ts': "export { sound } from '../arithmetic/sound.js';",
  'src/checker/sound.ts': 'export const sound = 1;',
  'src/arithmetic/upwards.ts': "export { sound } from '../engine/sound.js';",
  'src/checker/shared.ts': "export type { Sound } from '../arithmetic/sound.js';",
  'src/engine/borrowed.ts': "export { sound } from '../checker/sound.js';",
  'src/engine/files.ts': "export { readFileSync } from 'node:fs';",
  'src/groups/there.ts': "export * from './back.js';",
  'src/groups/back.ts': "export * from './there.js';",
  'src/stray.ts': "export { sound } from './arithmetic/sound.js';",
};

it('finds each planted violation of the architecture, and nothing else', () => {
  const folder = scratch();
  for (const [file, text] of Object.entries(PLANTED)) {
    mkdirSync(dirname(folder.path(file)), { recursive: true });
    folder.write(file, text);
  }
  const args = ['src', '--config', join(ROOT, '.dependency-cruiser.cjs'), '--output-type', 'json'];
  const { stdout } = spawnSync(join(ROOT, 'node_modules/.bin/depcruise'), args, {
    cwd: folder.path(),
    encoding: 'utf8',
  });
  expect(
    JSON.parse(stdout)
      .summary.violations.map(({ rule, from }) => `${rule.name}: ${from}`)
      .sort(),
  ).toEqual([
    'every-part-has-a-layer: src/stray.ts',
    'imports-run-downwards: src/arithmetic/upwards.ts',
    'no-cycles: src/groups/back.ts',
    'only-shells-use-the-checker: src/engine/borrowed.ts',
    'the-checker-stands-alone: src/checker/shared.ts',
    'the-rest-runs-in-a-browser: src/engine/files.ts',
  ]);
});
