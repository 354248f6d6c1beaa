import { availableParallelism } from 'node:os';
import type { OnProgress } from '../../checker/index.js';
import { checkFile } from '../check/check-file.js';
import { formatReport, rejection, statusOfReport, type FileReport, type ReportFlags } from '../check/file-report.js';
import { tuneForLongRuns } from '../tuning.js';
import { describeCount, describeStage, ProgressLine } from '../io/progress-line.js';
import { runInOrder } from '../pool/in-order.js';
import { Pool } from '../pool/pool.js';
import { STATUS, worse, type Status } from '../status.js';

export interface CheckFlags extends ReportFlags {
  readonly jobs?: number;
}

/** Threads take time to start and to warm up, so unless they were asked for, the work must promise to outlast that. */
const WORTH_THREADS_MS = 1000;
const TRIAL_MS = 200;

export async function check(files: readonly string[], flags: CheckFlags): Promise<Status> {
  const start = performance.now();
  const progress = new ProgressLine();
  const seconds = (): number => (performance.now() - start) / 1000;
  let status: Status = STATUS.done;
  let done = 0;

  const count = (): string => describeCount('certificates', { done, total: files.length, seconds: seconds() });
  const onProgress: OnProgress = (...stage) =>
    progress.show(() => `${files.length > 1 ? `${count()}, ` : ''}checking ${describeStage(...stage)}`);

  // This goes on after a closed pipe, since status 0 must mean that every file was accepted.
  function deliver(report: FileReport): boolean {
    status = worse(status, statusOfReport(report, flags));
    progress.print(formatReport(report, flags));
    done++;
    progress.show(count);
    return true;
  }

  if (files.length > 1) tuneForLongRuns();
  const size = flags.jobs ?? availableParallelism();
  function threadsPay(): boolean {
    const [elapsed, left] = [performance.now() - start, files.length - done];
    if (size === 1 || left === 1) return false;
    return flags.jobs !== undefined || (elapsed > TRIAL_MS && (elapsed * left) / done > WORTH_THREADS_MS);
  }

  // Threads report only when a file is done, which for a large group takes long.
  const timer = setInterval(() => progress.show(count), 500).unref();
  try {
    while (done < files.length && !threadsPay()) deliver(checkFile(files[done], onProgress));
    const pool = new Pool<string, FileReport>({
      script: new URL('./check-worker.js', import.meta.url),
      size,
      failed: (file, { message }) => rejection(file, message),
    });
    await runInOrder(pool, files.slice(done), deliver);
  } finally {
    clearInterval(timer);
    progress.clear();
  }
  return status;
}
