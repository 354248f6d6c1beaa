// Runs the ```sh blocks of the manual: each page in a folder of its own, from top to bottom.
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, it } from 'vitest';
import { nextOutput, ROOT, scratch } from './cli/support.js';
import { findTool } from './support/tools.js';

/** How a command shows that it failed for want of an optional tool. */
const WANTS = { gap: /\bgap\b/i, gp: /\bPARI\b/, parallel: /\bparallel\b/, pdflatex: /\bpdflatex\b/ };
const absent = Object.keys(WANTS).filter((tool) => process.env.CI !== 'true' && findTool(tool) === undefined);

/** A command is a line, with its continuations and its here-document. */
function commandsOf(block) {
  const commands = block.match(/^.*<<\s*'?(\w+)'?.*\n[^]*?^\1$|^(?:.*\\\n)*.+/gm) ?? [];
  return commands
    .map((command) => command.replace(/^\s*npm (?:-s )?start (?:-s |--silent )?--/, 'schurcert'))
    .filter((command) => !/^\s*(#|$|(npm|npx|git|cd) )/.test(command));
}

function blocksOf(page) {
  const text = readFileSync(join(ROOT, page), 'utf8');
  return [...text.matchAll(/^( *)```sh\n([^]*?)^ *```/gm)]
    .map(([, indent, block]) => commandsOf(block.replace(new RegExp(`^${indent}`, 'gm'), '')));
}

async function runBlock(folder, commands) {
  for (const command of commands) {
    if (command.startsWith('schurcert web')) {
      // On any free port, since the page's own may be taken.
      expect(await nextOutput(folder.start('web'))).toMatch(/^http:/);
      continue;
    }
    const expected = Number(/# exit (\d+)\s*$/.exec(command)?.[1] ?? 0);
    const { status, stdout, stderr } = folder.shell(command);
    const complaints = [stderr, ...(stdout.match(/"missing-tool".*/g) ?? [])].join('\n');
    const wanted = status !== expected && absent.find((tool) => WANTS[tool].test(complaints));
    if (wanted) return console.warn(`Skipping the rest of a block, from "${command}": ${wanted} is not on the PATH.`);
    expect(status, `${command}\n${stderr}`).toBe(expected);
  }
}

const pages = [...readdirSync(ROOT), ...readdirSync(join(ROOT, 'docs')).map((file) => `docs/${file}`)]
  .filter((page) => page.endsWith('.md') && blocksOf(page).flat().length > 0);

describe('the commands of the manual', () => {
  it.each(pages)('%s', async (page) => {
    const folder = scratch();
    for (const commands of blocksOf(page)) await runBlock(folder, commands);
  });
});
