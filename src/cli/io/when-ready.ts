import { codeOf } from './file-error.js';

/** Repeats a read or write until it goes through: a pipe or terminal may have been left non-blocking. */
export function whenReady(transfer: () => number): number {
  for (let pause = 1; ; pause = Math.min(2 * pause, 50)) {
    try {
      return transfer();
    } catch (error) {
      if (codeOf(error) !== 'EAGAIN') throw error;
      Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, pause);
    }
  }
}
