import { execFileSync } from 'node:child_process';

/** The lines that GP prints for a script, for tests that use it as an independent reference. */
export function gp(script) {
  return execFileSync('gp', ['-q', '-f', '-s', '100M'], { input: `${script}\n`, encoding: 'utf8' }).trim().split('\n');
}
