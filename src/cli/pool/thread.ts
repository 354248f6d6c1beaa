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

/**
 * Quick tasks go in parcels of about this much work, since a message costs a tenth of a small group,
 * and GAP is asked once for a parcel's groups. Two parcels are sent ahead, so that the thread never waits for the next.
 */
const PARCEL_MS = 200;
const MAX_PARCEL = 32;
const RETRY_MS = 200;
/** Half of V8's default. It saves each thread 24 MiB, for 2% of its time. */
const YOUNG_MEGABYTES = 24;

/** One worker thread, with the jobs that were sent to it, oldest first. */
export class Thread<Task, Result> {
  readonly jobs: Job<Task, Result>[] = [];
  private answered = 0;
  private unsent: Task[] = [];
  private lastEvent = 0;
  private meanMs = Infinity;
  private readonly state = new BigInt64Array(new SharedArrayBuffer(16));
  private readonly worker: Worker;

  constructor(options: ThreadOptions, onAnswer: () => void, onDeath: (error: Error) => void) {
    const workerData: ThreadData<unknown> = { settings: options.settings, state: this.state };
    this.worker = new Worker(options.script, {
      workerData,
      resourceLimits: { maxOldGenerationSizeMb: options.heapMegabytes, maxYoungGenerationSizeMb: YOUNG_MEGABYTES },
    });
    let cause = new Error('a worker thread ended by itself');
    this.worker.on('error', (error) => (cause = error));
    // Every answer has been delivered by the time of `exit`, though not by the time of `error`.
    this.worker.on('exit', () => onDeath(cause));
    this.worker.on('message', (results: Result[]) => {
      const now = performance.now();
      const each = (now - this.lastEvent) / results.length;
      this.lastEvent = now;
      this.meanMs = this.answered < 2 ? each : 0.8 * this.meanMs + 0.2 * each;
      this.answered += results.length;
      for (const result of results) this.jobs.shift()?.resolve(result);
      onAnswer();
    });
  }

  get id(): number {
    return this.worker.threadId;
  }

  get hasRoom(): boolean {
    return this.jobs.length < Math.max(1, 2 * this.parcel);
  }

  /** The number of tasks that it has done. Some of their answers may be still to come. */
  get finished(): number {
    return Number(Atomics.load(this.state, FINISHED));
  }

  /** The job that is running, with the time that it has taken so far. */
  get running(): { job: Job<Task, Result>; seconds: number } | undefined {
    const { finished } = this;
    const startedAt = Atomics.load(this.state, STARTED_AT);
    if (startedAt === 0n || this.finished !== finished) return undefined;
    return { job: this.jobs[finished - this.answered], seconds: Number(process.hrtime.bigint() - startedAt) / 1e9 };
  }

  send(job: Job<Task, Result>): void {
    if (this.jobs.length === 0) this.lastEvent = performance.now();
    this.jobs.push(job);
    if (this.unsent.push(job.task) >= this.parcel) this.post();
    else if (this.unsent.length === 1) setImmediate(() => this.post());
  }

  async stop(): Promise<void> {
    this.worker.removeAllListeners('message').removeAllListeners('exit').setMaxListeners(0);
    // A request that comes while the thread is being asked about its memory ends only that question.
    const again = setInterval(() => void this.worker.terminate(), RETRY_MS);
    await this.worker.terminate();
    clearInterval(again);
  }

  /** It is 0 for slow tasks. */
  private get parcel(): number {
    return Math.min(MAX_PARCEL, Math.floor(PARCEL_MS / this.meanMs));
  }

  private post(): void {
    if (this.unsent.length > 0) this.worker.postMessage(this.unsent);
    this.unsent = [];
  }
}
