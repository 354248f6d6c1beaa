import { closeSync, fstatSync, openSync, readSync } from 'node:fs';
import { onFile } from './file-error.js';
import { whenReady } from './when-ready.js';

/** The size that docs/certificate.md allows. */
export const MAX_CERTIFICATE_BYTES = 256 * 2 ** 20;

export const describePath = (path: string): string => (path === '-' ? 'standard input' : path);

function readUpTo(descriptor: number, maxBytes: number): Uint8Array | undefined {
  const { size } = fstatSync(descriptor);
  if (size > maxBytes) return undefined;
  // With a byte to spare, a regular file shows its end in the same buffer. A pipe has no size.
  let bytes = Buffer.allocUnsafe(size + 1);
  for (let total = 0; total <= maxBytes; ) {
    if (total === bytes.length) bytes = Buffer.concat([bytes], Math.min(2 * total + 2 ** 16, maxBytes + 1));
    const length = whenReady(() => readSync(descriptor, bytes, total, Math.min(bytes.length - total, 2 ** 30), null));
    if (length === 0) return bytes.subarray(0, total);
    total += length;
  }
  return undefined;
}

/** The bytes of a file, or of standard input for `-`; or undefined as soon as there prove to be too many. */
export function readBytes(path: string, maxBytes: number): Uint8Array | undefined {
  return onFile('read', describePath(path), () => {
    if (path === '-') return readUpTo(0, maxBytes);
    const descriptor = openSync(path, 'r');
    try {
      return readUpTo(descriptor, maxBytes);
    } finally {
      closeSync(descriptor);
    }
  });
}
