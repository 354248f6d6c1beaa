import { Worker } from 'node:worker_threads';
import { FINISHED, STARTED_AT, type ThreadData } from './serve.js';

export interface Job<Task, Result> {
  readonly task: Task;
  readonly resolve: (result: Result) => void;
}

export interface ThreadOptions {
  /** A module that calls `serve`. */
  readonly script: URL;
  readonly settings: unknown;
  readonly heapMegabytes?: number;
}

/** While tasks take less than this, a few are sent ahead, so that the thread never waits for the next. */
const QUICK_MS = 25;
const AHEAD = 8;
const RETRY_MS = 200;

/** One worker thread, with the jobs that were sent to it, oldest first. */
export class Thread<Task, Result> {
  readonly jobs: Job<Task, Result>[] = [];
  answered = 0;
  private lastEvent = 0;
  private meanMs = Infinity;
  private readonly state = new BigInt64Array(new SharedArrayBuffer(16));
  private readonly worker: Worker;

  constructor(options: ThreadOptions, onAnswer: () => void, onDeath: (error: Error) => void) {
    const workerData: ThreadData<unknown> = { settings: options.settings, state: this.state };
    this.worker = new Worker(options.script, {
      workerData,
      resourceLimits: { maxOldGenerationSizeMb: options.heapMegabytes },
    });
    let cause = new Error('a worker thread ended by itself');
    this.worker.on('error', (error) => (cause = error));
    // Every answer has been delivered by the time of `exit`, though not by the time of `error`.
    this.worker.on('exit', () => onDeath(cause));
    this.worker.on('message', (result: Result) => {
      const elapsed = performance.now() - this.lastEvent;
      this.lastEvent += elapsed;
      this.meanMs = this.answered++ < 2 ? elapsed : 0.8 * this.meanMs + 0.2 * elapsed;
      this.jobs.shift()?.resolve(result);
      onAnswer();
    });
  }

  get id(): number {
    return this.worker.threadId;
  }

  get hasRoom(): boolean {
    return this.jobs.length < (this.meanMs < QUICK_MS ? AHEAD : 1);
  }

  /** How long the oldest job has been running, or undefined if it is not: it may be done, with its answer unread. */
  get runningSeconds(): number | undefined {
    const startedAt = Atomics.load(this.state, STARTED_AT);
    if (startedAt === 0n || Number(Atomics.load(this.state, FINISHED)) !== this.answered) return undefined;
    return Number(process.hrtime.bigint() - startedAt) / 1e9;
  }

  send(job: Job<Task, Result>): void {
    if (this.jobs.length === 0) this.lastEvent = performance.now();
    this.jobs.push(job);
    this.worker.postMessage(job.task);
  }

  async stop(): Promise<void> {
    this.worker.removeAllListeners('message').removeAllListeners('exit').setMaxListeners(0);
    // A request that comes while the thread is being asked about its memory ends only that question.
    const again = setInterval(() => void this.worker.terminate(), RETRY_MS);
    await this.worker.terminate();
    clearInterval(again);
  }
}
