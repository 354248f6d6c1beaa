import { spawnSync } from 'node:child_process';
import { fileURLToPath } from 'node:url';

export const CLI = fileURLToPath(new URL('../dist/cli.js', import.meta.url));
const USAGE = fileURLToPath(new URL('./usage.cjs', import.meta.url));

// Node.js reads these as it starts, which would hide our own start-up behind its.
delete process.env.NODE_EXTRA_CA_CERTS;

/** Runs a program to its end, which must be a success, and gives its output and the seconds that passed. */
export function timed(command, args, input = '') {
  const start = performance.now();
  const result = spawnSync(command, args, {
    input,
    stdio: Array(4).fill('pipe'),
    encoding: 'utf8',
    maxBuffer: 2 ** 30,
  });
  const wall = (performance.now() - start) / 1000;
  if (result.error) throw result.error;
  if (result.status !== 0) {
    const said = (result.stderr || result.stdout).slice(-400);
    throw new Error(`${command} ${args.slice(0, 5).join(' ')} ended with status ${result.status}: ${said}`);
  }
  return { stdout: result.stdout, extra: result.output[3], wall };
}

/** Runs a command of ours that prints JSON lines. `cpu` and `peak` are of the whole process, in seconds and MiB. */
export function schurcert(...args) {
  const { stdout, extra, wall } = timed(process.execPath, ['--require', USAGE, CLI, ...args]);
  const { userCPUTime, systemCPUTime, maxRSS } = JSON.parse(extra);
  const lines = stdout
    .trim()
    .split('\n')
    .map((line) => JSON.parse(line));
  return { lines, wall, cpu: (userCPUTime + systemCPUTime) / 1e6, peak: maxRSS / 1024 };
}

/** The median of each of several measurements. They take turns, so that a change in load falls on all alike. */
export function medians(rounds, ...measurements) {
  const samples = Array.from({ length: rounds }, () => measurements.map((measure) => measure()));
  return measurements.map((_, which) => samples.map((round) => round[which]).sort((a, b) => a - b)[rounds >> 1]);
}
