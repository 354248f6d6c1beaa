import { accessSync, constants } from 'node:fs';
import { delimiter, join } from 'node:path';
import { describe } from 'vitest';

/** The full path of a program on the PATH, or undefined. */
export function findTool(name) {
  return (process.env.PATH ?? '').split(delimiter).map((folder) => join(folder, name)).find((path) => {
    try {
      accessSync(path, constants.X_OK);
      return true;
    } catch {
      return false;
    }
  });
}

/** A `describe` for tests that need a program. Without it they are skipped with a notice, but fail in CI. */
export function withTool(name) {
  if (findTool(name) !== undefined) return describe;
  if (process.env.CI === 'true') throw new Error(`${name} is not on the PATH, and CI must run the tests that need it`);
  console.warn(`Skipping the tests that need ${name}: it is not on the PATH.`);
  return describe.skip;
}
