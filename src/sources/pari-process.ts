import { spawnSync } from 'node:child_process';
import { SchurcertError } from '../errors.js';
import { PARI_PROGRAM } from './pari-program.js';

export interface PariSettings {
  readonly command: string;
  readonly timeoutSeconds: number;
}

/** All that passes between us and GP. */
export type Integers = bigint | number | readonly Integers[];

const MAX_OUTPUT_BYTES = 64 * 2 ** 20;
// No start-up file and one thread, so that the same request has the same answer everywhere.
const FLAGS = ['-q', '-f', '-D', 'secure=1', '-D', 'nbthreads=1', '-D', 'parisizemax=2G', '-D', 'debugmem=0'];

const print = (value: Integers): string => (Array.isArray(value) ? `[${value.map(print).join(',')}]` : `${value}`);

/** The command may be a wrapper, so its whole process group goes. */
function endGroup(pid: number): void {
  try {
    if (pid > 0) process.kill(-pid, 'SIGKILL');
  } catch {
    // It has gone already, as it nearly always has.
  }
}

export function pariFailure(reason: string): SchurcertError {
  return new SchurcertError('tool-failed', `PARI/GP failed: ${reason}`);
}

/** Calls a function of the program in a fresh GP. The result has a decimal string for each integer. */
export function callPari(
  { command, timeoutSeconds }: PariSettings,
  name: string,
  operands: readonly Integers[],
): unknown {
  // The alarm ends a GP whose parent was killed, and so cannot end it.
  const call = `alarm(${Math.ceil(timeoutSeconds) + 1}, ${name}(${operands.map(print).join(', ')}))`;
  const options = {
    input: `${PARI_PROGRAM}\nsetrand(1); print("result ", ${call});\n`,
    encoding: 'utf8',
    timeout: Math.ceil(timeoutSeconds * 1000),
    killSignal: 'SIGKILL',
    maxBuffer: MAX_OUTPUT_BYTES,
    detached: process.platform !== 'win32',
  } as const;
  const { pid, error, status, signal, stdout, stderr } = spawnSync(command, FLAGS, options);
  endGroup(pid);
  const code = (error as NodeJS.ErrnoException | undefined)?.code;
  if (code === 'ENOENT' || code === 'EACCES' || code === 'ENOTDIR') {
    throw new SchurcertError(
      'missing-tool',
      `a field given by a polynomial needs PARI/GP, but ${JSON.stringify(command)} cannot be run: ` +
        'install it (Debian: pari-gp), or set SCHURCERT_GP to the path of gp',
    );
  }
  if (code === 'ETIMEDOUT') {
    throw pariFailure(`it gave no answer in ${timeoutSeconds} s (SCHURCERT_GP_TIMEOUT sets that limit)`);
  }
  // A broken pipe only shows that it ended early, and its status says more.
  if (error !== undefined && code !== 'EPIPE') throw pariFailure(error.message);
  const complaint = stderr.trim().split('\n').at(-1)!.replace(/^[\s*]+|\p{C}/gu, '').slice(0, 200);
  const detail = complaint === '' ? '' : ` (${complaint})`;
  if (signal !== null) throw pariFailure(`it was ended by ${signal}${detail}`);
  if (status !== 0) throw pariFailure(`it ended with status ${status}${detail}`);
  try {
    return JSON.parse(/^result ([-\d[\], ]+)\r?$/m.exec(stdout)![1].replace(/-?\d+/g, '"$&"'));
  } catch {
    throw pariFailure(`it gave no answer that can be read${detail}`);
  }
}
