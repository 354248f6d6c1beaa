import { parentPort, workerData } from 'node:worker_threads';
import { tuneForLongRuns } from '../tuning.js';

/** Slots of the memory that a thread shares with its pool, which can so watch it while it is busy. */
export const STARTED_AT = 0;
export const FINISHED = 1;

export interface ThreadData<Settings> {
  readonly settings: Settings;
  readonly state: BigInt64Array;
}

/** The worker's side of a pool: answers each parcel of tasks in turn. `foresee` is shown the parcel first. */
export function serve<Settings, Task, Result>(
  work: (task: Task, settings: Settings) => Result,
  foresee?: (tasks: readonly Task[]) => void,
): void {
  const { settings, state } = workerData as ThreadData<Settings>;
  tuneForLongRuns();
  parentPort?.on('message', (tasks: Task[]) => {
    foresee?.(tasks);
    const results = tasks.map((task) => {
      Atomics.store(state, STARTED_AT, process.hrtime.bigint());
      const result = work(task, settings);
      Atomics.store(state, STARTED_AT, 0n);
      Atomics.add(state, FINISHED, 1n);
      return result;
    });
    parentPort?.postMessage(results);
  });
}
