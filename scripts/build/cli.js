import { chmodSync } from 'node:fs';
import { bundle, REQUIRE, writeLicences } from './bundle.js';

/** Everything is bundled, since finding and loading many small modules would take most of a short run. */
export default async function buildCli() {
  const modules = await bundle({
    entryPoints: {
      cli: 'src/cli/main.ts',
      'batch-worker': 'src/cli/batch/worker.ts',
      'check-worker': 'src/cli/check/worker.ts',
    },
    splitting: true,
    chunkNames: 'cli-[name]-[hash]',
    banner: REQUIRE,
  });
  chmodSync('dist/cli.js', 0o755);
  writeLicences('dist/cli.licences.txt', modules);
}
