import type { Pool } from './pool.js';

/** How many results may wait behind a slow one. It bounds the memory, however long the run. */
const WINDOW = 4096;

/**
 * Runs tasks on a pool, reading them only as it has room, and delivers each result as soon as those before it
 * are delivered. It stops early if `deliver` returns false or throws, and it closes the pool.
 */
export async function runInOrder<Task, Result>(
  pool: Pool<Task, Result>,
  tasks: AsyncIterable<Task> | Iterable<Task>,
  deliver: (result: Result) => boolean,
): Promise<void> {
  let stopped = false;
  let fault: { error: unknown } | undefined;
  let onStop = (): void => {};
  const stop = new Promise<void>((resolve) => (onStop = resolve));

  function take(result: Result): void {
    try {
      stopped ||= !deliver(result);
    } catch (error) {
      [stopped, fault] = [true, { error }];
    }
    if (stopped) onStop();
  }

  async function feed(): Promise<void> {
    let delivered = Promise.resolve();
    let milestone = delivered;
    let count = 0;
    try {
      for await (const task of tasks) {
        if (stopped) return;
        const result = pool.run(task);
        delivered = delivered.then(() => result).then(take);
        if (++count % (WINDOW / 2) === 0) {
          await milestone;
          milestone = delivered;
        }
        await pool.room();
      }
    } finally {
      // Even if the input breaks off, the work already begun is not lost.
      await delivered;
    }
  }

  try {
    await Promise.race([feed(), stop]);
  } finally {
    await pool.close();
  }
  if (fault) throw fault.error;
}
