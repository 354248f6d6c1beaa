import { accessSync, constants, mkdirSync, realpathSync, renameSync, rmSync, statSync, writeFileSync } from 'node:fs';
import { basename, dirname, join, sep } from 'node:path';
import { onFile } from './file-error.js';

/** Where a file is written until it is whole. */
function draftOf(path: string, tag = 'draft'): string {
  return join(dirname(path), `.${basename(path).slice(0, 100)}.${tag}`);
}

/** Writes a file so that it is never seen in part, and an older one survives a failure. */
export function writeAtomically(path: string, text: string, draft = draftOf(path)): void {
  onFile('write', path, () => {
    try {
      writeFileSync(draft, text);
      renameSync(draft, path);
    } catch (error) {
      rmSync(draft, { force: true });
      throw error;
    }
  });
}

/** Finds out now whether a file can be written, and returns the function that writes it later. */
export function reserveFile(path: string): (text: string) => void {
  return onFile('write', path, () => {
    const existing = statSync(path, { throwIfNoEntry: false });
    if (path === '') throw new Error('the name is empty');
    if (existing?.isDirectory() || path.endsWith(sep)) throw new Error('it is a folder');
    if (existing) accessSync(path, constants.W_OK);
    // A device or a pipe must be written to, and a link followed: a rename would replace them.
    if (existing && !existing.isFile()) return (text) => onFile('write', path, () => writeFileSync(path, text));
    const target = existing ? realpathSync(path) : path;
    const draft = draftOf(target, String(process.pid));
    writeFileSync(draft, '');
    rmSync(draft);
    return (text) => writeAtomically(target, text, draft);
  });
}

export function makeFolder(path: string): void {
  onFile('write', path, () => {
    mkdirSync(path, { recursive: true });
    accessSync(path, constants.W_OK);
  });
}
