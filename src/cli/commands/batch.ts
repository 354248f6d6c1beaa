import { availableParallelism } from 'node:os';
import { SchurcertError } from '../../errors.js';
import { fileInput, ordersInput, readShard, shardSize, type Entry, type Input, type Shard } from '../batch/entries.js';
import { failedOutcome, type Outcome } from '../batch/request.js';
import { ResultsFile } from '../batch/results-file.js';
import type { RunOptions } from '../batch/stored-results.js';
import type { Settings } from '../batch/worker.js';
import { describeCount, errorsGoToTerminal, ProgressLine } from '../io/progress-line.js';
import { makeFolder } from '../io/write.js';
import { limitsOf, type ProvingFlags } from '../proving-flags.js';
import { runInOrder } from '../pool/in-order.js';
import { Pool } from '../pool/pool.js';
import { STATUS, worse, type Status } from '../status.js';

export interface BatchFlags extends ProvingFlags {
  readonly orders?: readonly number[];
  readonly certificates?: string;
  readonly jobs?: number;
  readonly shard?: Shard;
  readonly out?: string;
  readonly timeLimit: number;
  readonly memoryLimit: number;
}

async function chooseInput(path: string | undefined, { orders }: BatchFlags): Promise<Input> {
  if (path !== undefined && orders === undefined) return fileInput(path);
  if (path === undefined && orders !== undefined) {
    return ordersInput(orders, (await import('../../sources/index.js')).smallGroupCount);
  }
  throw new SchurcertError('input', 'batch needs one input: a file, - for standard input, or --orders');
}

function runOptions(flags: BatchFlags, shard: Shard): RunOptions {
  return {
    shard: `${shard.index}/${shard.count}`,
    rules: flags.rules,
    certificates: flags.certificates,
    'time-limit': flags.timeLimit,
    'memory-limit': flags.memoryLimit,
    'max-cosets': flags.maxCosets,
    'max-orbit': flags.maxOrbit,
    'max-input': flags.maxInput,
    'max-depth': flags.maxDepth,
  };
}

function startPool(flags: BatchFlags): Pool<Entry, Outcome> {
  const settings: Settings = { rules: flags.rules, limits: limitsOf(flags), certificates: flags.certificates };
  return new Pool({
    script: new URL('./batch-worker.js', import.meta.url),
    settings,
    size: flags.jobs ?? availableParallelism(),
    limits: { seconds: flags.timeLimit, megabytes: flags.memoryLimit },
    failed: failedOutcome,
  });
}

export async function batch(path: string | undefined, flags: BatchFlags): Promise<Status> {
  const { shard = { index: 1, count: 1 }, out, certificates } = flags;
  const input = await chooseInput(path, flags);
  const { entries, digest } = readShard(input, shard);
  let status: Status = STATUS.done;
  let [done, failed] = [0, 0];
  const tally = (next: Status): void => {
    status = worse(status, next);
    done++;
    if (next === STATUS.failed) failed++;
  };

  const file = out === undefined ? undefined : await ResultsFile.open(out, runOptions(flags, shard), entries, tally);
  if (certificates !== undefined) makeFolder(certificates);
  const lines = errorsGoToTerminal() ? await input.count() : undefined;
  const [earlier, total, start] = [done, lines && shardSize(lines, shard), performance.now()];
  const progress = new ProgressLine();
  const describe = (): string =>
    describeCount('groups', { done, earlier, total, seconds: (performance.now() - start) / 1000 }) +
    (failed > 0 ? `; ${failed} failed` : '');
  const timer = setInterval(() => progress.show(describe), 200);

  try {
    await runInOrder(startPool(flags), entries, (outcome) => {
      if ('stop' in outcome) throw new SchurcertError('input', outcome.stop);
      tally(outcome.status);
      if (file === undefined) return progress.print(`${outcome.line}\n`);
      file.add(outcome.digest, outcome.line);
      return true;
    });
  } finally {
    clearInterval(timer);
    progress.clear();
  }
  file?.finish(digest());
  return status;
}
