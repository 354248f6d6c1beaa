import { closeSync, fstatSync, openSync, readSync } from 'node:fs';
import { onFile } from './file-error.js';
import { whenReady } from './when-ready.js';

/** The size that docs/certificate.md allows. */
export const MAX_CERTIFICATE_BYTES = 256 * 2 ** 20;

export const describePath = (path: string): string => (path === '-' ? 'standard input' : path);

function readUpTo(descriptor: number, maxBytes: number): Uint8Array | undefined {
  const { size } = fstatSync(descriptor);
  if (size > maxBytes) return undefined;
  const chunks: Uint8Array[] = [];
  for (let total = 0; total <= maxBytes; ) {
    const chunk = Buffer.allocUnsafe(Math.max(size - total, 2 ** 16));
    const length = whenReady(() => readSync(descriptor, chunk));
    if (length === 0) return Buffer.concat(chunks);
    chunks.push(chunk.subarray(0, length));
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
