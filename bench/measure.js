import { spawnSync } from 'node:child_process';
import { constants } from 'node:os';
import { fileURLToPath } from 'node:url';
import { InvalidArgumentError } from 'commander';

export const CLI = fileURLToPath(new URL('../dist/cli.cjs', import.meta.url));
const USAGE = fileURLToPath(new URL('./usage.cjs', import.meta.url));

// Node.js reads these as it starts, which would hide our own start-up behind its.
delete process.env.NODE_EXTRA_CA_CERTS;

/** Reads the value of a flag. */
export function positive(text) {
  if (!/^[1-9]\d*$/.test(text)) throw new InvalidArgumentError('Expected a whole number.');
  return Number(text);
}

/** A row cannot be measured on this machine. */
export class Unavailable extends Error {}

/** A program has used up its time. */
export class OutOfTime extends Error {}

/**
 * Runs a program to its end, which must have one of the `statuses`, and gives its output and the seconds that passed.
 * `seconds` limits the CPU time of each process that it starts, and its own.
 */
export function timed(command, args, { input = '', env, seconds, statuses = [0] } = {}) {
  const limited = ['/bin/sh', ['-c', `ulimit -c 0; ulimit -S -t ${seconds}; exec "$@"`, 'sh', command, ...args]];
  const start = performance.now();
  const result = spawnSync(...(seconds === undefined ? [command, args] : limited), {
    input,
    env: { ...process.env, ...env },
    stdio: Array(4).fill('pipe'),
    encoding: 'utf8',
    maxBuffer: 2 ** 30,
  });
  const wall = (performance.now() - start) / 1000;
  if (result.error) throw result.error;
  if (result.signal === 'SIGXCPU' || result.stderr.includes(`(exit status ${128 + constants.signals.SIGXCPU})`)) {
    throw new OutOfTime(`no answer in ${seconds} s CPU`);
  }
  if (!statuses.includes(result.status)) {
    const said = (result.stderr || result.stdout).trim().slice(-400);
    throw new Error(`${command} ${args.slice(0, 5).join(' ')} ended with ${result.status ?? result.signal}: ${said}`);
  }
  return { stdout: result.stdout, extra: result.output[3], wall };
}

/** The environment in which schurcert finds no GAP. */
export const WITHOUT_GAP = { PATH: '', SCHURCERT_GAP: '' };

/** The words that hold a command, and all that it starts, to one core. */
function onOneCore() {
  const core = /: (\d+)/.exec(spawnSync('taskset', ['-pc', String(process.pid)]).stdout ?? '');
  if (core === null) throw new Unavailable('taskset is not installed');
  return ['taskset', '-c', core[1]];
}

/** Runs a command of ours that prints JSON lines. `cpu` and `peak` are of the whole process, in seconds and MiB. */
export function schurcert(args, { oneCore, ...options } = {}) {
  const [command, ...words] = [...(oneCore ? onOneCore() : []), process.execPath, '--require', USAGE, CLI, ...args];
  const { stdout, extra, wall } = timed(command, words, options);
  const { userCPUTime, systemCPUTime, maxRSS } = JSON.parse(extra);
  const lines = stdout
    .split('\n')
    .filter(Boolean)
    .map((line) => JSON.parse(line));
  return { lines, wall, cpu: (userCPUTime + systemCPUTime) / 1e6, peak: maxRSS / 1024 };
}

export const sum = (figures) => figures.reduce((total, figure) => total + figure, 0);

/** The median of each of several measurements. They take turns, so that a change in load falls on all alike. */
export function medians(rounds, ...measurements) {
  const samples = Array.from({ length: rounds }, () => measurements.map((measure) => measure()));
  return measurements.map((_, which) => samples.map((round) => round[which]).sort((a, b) => a - b)[rounds >> 1]);
}
