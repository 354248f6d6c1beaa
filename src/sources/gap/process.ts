// A child process that is spoken to synchronously, through named pipes. It needs no event loop, so it
// works inside a worker thread and never keeps Node alive.
import { spawnSync, type SpawnSyncOptions } from 'node:child_process';
import { closeSync, constants, mkdtempSync, openSync, readSync, rmSync, writeSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { SchurcertError } from '../../errors.js';

/**
 * Starts the program, and a watcher that reads descriptor 3. Nothing is ever written there, but it
 * closes when its thread or process ends, however that happens. The watcher then ends the process group.
 */
const LAUNCHER = `
exec 4<&0
{ "$@" <&4 3<&- 4<&-; echo "(exit status $?)"; kill -s KILL -- -$$; } &
{ read line <&3; kill -s KILL -- -$$; } >/dev/null 2>&1 4<&- &`;

const { O_RDONLY, O_WRONLY, O_NONBLOCK } = constants;

/** Opens both ends of a named pipe. Ours never blocks, and the child's does. */
function openPipe(path: string, ours: 'read' | 'write'): { ours: number; theirs: number } {
  const reader = openSync(path, O_RDONLY | O_NONBLOCK);
  if (ours === 'read') return { ours: reader, theirs: openSync(path, O_WRONLY) };
  const ends = { ours: openSync(path, O_WRONLY | O_NONBLOCK), theirs: openSync(path, O_RDONLY) };
  closeSync(reader);
  return ends;
}

function run(command: string, parameters: readonly string[], options: SpawnSyncOptions & { detached?: boolean }): void {
  const { error, status } = spawnSync(command, parameters, options);
  if (status === 0) return;
  const cause = error?.message ?? `status ${status}`;
  throw new SchurcertError('tool-failed', `GAP is started through sh and mkfifo, and ${command} failed: ${cause}`);
}

/** The number of bytes moved, or undefined if the pipe is not ready. A closed pipe moves none. */
function attempt(move: () => number): number | undefined {
  try {
    return move();
  } catch (error) {
    const { code } = error as NodeJS.ErrnoException;
    if (code === 'EAGAIN') return undefined;
    if (code === 'EPIPE') return 0;
    throw error;
  }
}

/** How an exchange ended. `printed` is the end of what came besides a reply, on either output stream. */
export type Outcome = { readonly reply: string } | { readonly failure: 'ended' | 'timeout'; readonly printed: string };

const PRINTED_BYTES = 4096;
const NEWLINE = 10;

export class Process {
  private readonly descriptors: readonly number[];
  private readonly buffer = Buffer.alloc(1 << 16);
  private readonly sleeper = new Int32Array(new SharedArrayBuffer(4));

  constructor(program: string, parameters: readonly string[]) {
    const folder = mkdtempSync(join(tmpdir(), 'schurcert-'));
    let pipes;
    try {
      const paths = ['input', 'output', 'lifeline'].map((name) => join(folder, name));
      run('mkfifo', paths, { stdio: 'ignore' });
      pipes = [openPipe(paths[0], 'write'), openPipe(paths[1], 'read'), openPipe(paths[2], 'write')];
    } finally {
      rmSync(folder, { recursive: true });
    }
    this.descriptors = pipes.map(({ ours }) => ours);
    const [input, output, lifeline] = pipes.map(({ theirs }) => theirs);
    try {
      const stdio = [input, output, output, lifeline];
      run('/bin/sh', ['-c', LAUNCHER, 'sh', program, ...parameters], { stdio, detached: true });
    } catch (error) {
      this.end();
      throw error;
    } finally {
      for (const descriptor of [input, output, lifeline]) closeSync(descriptor);
    }
  }

  /** Sends a text, and waits for a line that starts with the marker. The reply is the rest of that line. */
  exchange(text: string, marker: string, milliseconds: number): Outcome {
    const [input, output] = this.descriptors;
    const start = performance.now();
    let unsent = Buffer.from(text);
    let line: Buffer[] = [];
    let printed = '';
    const failed = (failure: 'ended' | 'timeout'): Outcome => ({ failure, printed: printed + Buffer.concat(line) });
    for (let lastActive = start; performance.now() - start < milliseconds; ) {
      const sent = unsent.length > 0 ? attempt(() => writeSync(input, unsent)) : undefined;
      unsent = unsent.subarray(sent ?? 0);
      const received = attempt(() => readSync(output, this.buffer));
      if (received === 0) return failed('ended');
      let chunk = this.buffer.subarray(0, received ?? 0);
      for (let end; (end = chunk.indexOf(NEWLINE)) >= 0; chunk = chunk.subarray(end + 1), line = []) {
        const whole = Buffer.concat([...line, chunk.subarray(0, end)]).toString();
        if (whole.startsWith(marker)) return { reply: whole.slice(marker.length) };
        printed = `${printed}${whole}\n`.slice(-PRINTED_BYTES);
      }
      if (chunk.length > 0) line.push(Buffer.from(chunk));
      if (sent || received) lastActive = performance.now();
      // Sleeping for a tenth of the wait so far answers short requests promptly, and idles through long ones.
      else Atomics.wait(this.sleeper, 0, 0, Math.min(0.1 + (performance.now() - lastActive) / 10, 20));
    }
    return failed('timeout');
  }

  end(): void {
    for (const descriptor of this.descriptors) closeSync(descriptor);
  }
}
