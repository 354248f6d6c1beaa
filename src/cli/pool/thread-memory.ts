import type { Session } from 'node:inspector';

// The thread gives its own id, because the inspector numbers threads in its own way.
const expression = `({ ...process.memoryUsage(), id: process.getBuiltinModule('node:worker_threads').threadId })`;
const QUESTION = JSON.stringify({ id: 1, method: 'Runtime.evaluate', params: { expression, returnByValue: true } });

/**
 * Asks every worker thread how many bytes it holds, typed arrays included, which `resourceLimits` does not count.
 * A busy thread reads no messages, but the inspector can interrupt it. This is all in-process: no port is opened.
 */
export class ThreadMemory {
  private session: Session | undefined;
  /** The threads, by the inspector's names for them, that have no question outstanding. */
  private readonly free = new Set<string>();

  constructor(private readonly onAnswer: (threadId: number, bytes: number) => void) {}

  ask(): void {
    this.session ??= this.connect();
    for (const sessionId of [...this.free]) {
      this.free.delete(sessionId);
      this.session.post('NodeWorker.sendMessageToWorker', { sessionId, message: QUESTION });
    }
  }

  close(): void {
    this.session?.disconnect();
  }

  private connect(): Session {
    const session = new (process.getBuiltinModule('node:inspector').Session)();
    session.connect();
    session.on('NodeWorker.attachedToWorker', ({ params }) => this.free.add(params.sessionId));
    session.on('NodeWorker.detachedFromWorker', ({ params }) => this.free.delete(params.sessionId));
    session.on('NodeWorker.receivedMessageFromWorker', ({ params }) => {
      this.free.add(params.sessionId);
      // A thread that is still starting has no answer.
      const usage = JSON.parse(params.message).result?.result?.value;
      // This may itself run as an interrupt of the main thread, which is no place to change the pool.
      if (usage) setImmediate(this.onAnswer, usage.id, usage.heapUsed + usage.external);
    });
    session.post('NodeWorker.enable', { waitForDebuggerOnStart: false });
    return session;
  }
}
