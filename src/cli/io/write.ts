import {
  accessSync,
  closeSync,
  constants,
  fchmodSync,
  fchownSync,
  fstatSync,
  lstatSync,
  mkdirSync,
  openSync,
  readlinkSync,
  realpathSync,
  renameSync,
  rmSync,
  statSync,
  unlinkSync,
  writeFileSync,
  type Stats,
} from 'node:fs';
import { basename, dirname, isAbsolute, join, resolve, sep } from 'node:path';
import { codeOf, onFile } from './file-error.js';
import { writeAll } from './print.js';

const find = (path: string): Stats | undefined => statSync(path, { throwIfNoEntry: false });

export const isSameFile = (a: Stats | undefined, b: Stats): boolean => a?.ino === b.ino && a.dev === b.dev;

/** The file that a path leads to, even if it is yet to be made. A rename must replace that, and not a link. */
export function followLinks(path: string): string {
  if (!lstatSync(path, { throwIfNoEntry: false })) return path;
  if (find(path)) return realpathSync.native(path);
  const target = readlinkSync(path);
  return followLinks(isAbsolute(target) ? target : resolve(realpathSync.native(dirname(path)), target));
}

/** The descriptor that a name such as /dev/stdout or /dev/fd/3 stands for. */
export function descriptorNamed(path: string): number | undefined {
  const match = /^\/(?:dev\/std(in|out|err)|(?:dev|proc\/self)\/fd\/(\d+))$/.exec(resolve(path));
  if (match === null) return undefined;
  return match[1] ? ['in', 'out', 'err'].indexOf(match[1]) : Number(match[2]);
}

/** What a killed run left under that name is removed, and a link is not followed. */
function openAfresh(path: string, mode: number): number {
  try {
    return openSync(path, 'wx', mode);
  } catch (error) {
    if (codeOf(error) !== 'EEXIST') throw error;
    rmSync(path);
    return openSync(path, 'wx', mode);
  }
}

/** Opens an empty file that is to replace another, with that one's permissions, and its owners where that is allowed. */
export function openDraft(draft: string, replaced: string): number {
  const old = find(replaced);
  const descriptor = openAfresh(draft, old ? 0o600 : 0o666);
  if (old === undefined) return descriptor;
  const changes = [
    () => fchownSync(descriptor, -1, old.gid),
    () => fchmodSync(descriptor, old.mode & 0o777),
    () => fchownSync(descriptor, old.uid, -1),
  ];
  for (const change of changes) {
    try {
      change();
    } catch {
      // Only root may give a file away, and some file systems have no permissions.
    }
  }
  return descriptor;
}

/** Where a file is written until it is whole. */
function draftOf(path: string, tag: string): string {
  return join(dirname(path), `.${basename(path).slice(0, 100)}.${tag}`);
}

/** Writes a file so that it is never seen in part, and an older one survives a failure. */
export function writeAtomically(path: string, content: string | Uint8Array, tag = 'draft'): void {
  onFile('write', path, () => {
    const isNew = !lstatSync(path, { throwIfNoEntry: false });
    const target = isNew ? path : followLinks(path);
    const draft = draftOf(target, tag);
    const descriptor = isNew ? openAfresh(draft, 0o666) : openDraft(draft, target);
    try {
      try {
        writeFileSync(descriptor, content);
      } finally {
        closeSync(descriptor);
      }
      renameSync(draft, target);
    } catch (error) {
      rmSync(draft, { force: true });
      throw error;
    }
  });
}

/** Finds out now whether a file can be written, and returns the function that writes it later. */
export function reserveFile(path: string): (text: string) => void {
  return onFile('write', path, () => {
    const existing = find(path);
    if (path === '') throw new Error('the name is empty');
    if (existing?.isDirectory() || path.endsWith(sep)) throw new Error('it is a folder');
    // What the shell has opened for us, perhaps to append to, must be neither opened afresh nor replaced.
    const descriptor = existing && (descriptorNamed(path) ?? [1, 2].find((n) => isSameFile(existing, fstatSync(n))));
    if (descriptor !== undefined) return (text) => void writeAll(descriptor, text, path);
    if (existing) accessSync(path, constants.W_OK);
    // A rename would replace a device or a pipe.
    if (existing && !existing.isFile()) return (text) => onFile('write', path, () => writeFileSync(path, text));
    const tag = String(process.pid);
    const draft = draftOf(followLinks(path), tag);
    writeFileSync(draft, '');
    unlinkSync(draft);
    return (text) => writeAtomically(path, text, tag);
  });
}

export function makeFolder(path: string): void {
  onFile('write', path, () => {
    mkdirSync(path, { recursive: true });
    accessSync(path, constants.W_OK);
  });
}
