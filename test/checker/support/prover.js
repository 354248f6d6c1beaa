// Real certificates, from the built command as a black box.
import { spawnSync } from 'node:child_process';
import { mkdtempSync, readFileSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';

const CLI = fileURLToPath(new URL('../../../dist/cli.js', import.meta.url));

function inFolder(task) {
  const folder = mkdtempSync(join(tmpdir(), 'schurcert-'));
  try {
    return task(folder);
  } finally {
    rmSync(folder, { recursive: true, force: true });
  }
}

/** The text of a certificate for each line of an answer key. */
export function certificatesOf(lines, rules = 'default') {
  return inFolder((folder) => {
    const input = lines.map(({ name, input, over }) => JSON.stringify({ name, input, over })).join('\n');
    const args = [CLI, 'batch', '-', '--jobs', '1', '--assume-table', '--rules', rules, '--certificates', folder];
    const options = { input, encoding: 'utf8', maxBuffer: 2 ** 28 };
    const { status, stdout, stderr } = spawnSync(process.execPath, args, options);
    if (status !== 0) throw new Error(`batch gave status ${status}: ${stderr}${/.*"error".*/.exec(stdout) ?? ''}`);
    return stdout.trim().split('\n').map((line) => readFileSync(JSON.parse(line).certificate, 'utf8'));
  });
}

/** The text of the certificate that `represent` writes with these arguments. */
export function certificateWithMatrices(args) {
  return inFolder((folder) => {
    const file = join(folder, 'certificate.json');
    const { status, stderr } = spawnSync(process.execPath, [CLI, 'represent', ...args, '-o', file]);
    if (status !== 0) throw new Error(`represent ${args.join(' ')} gave status ${status}: ${stderr}`);
    return readFileSync(file, 'utf8');
  });
}
