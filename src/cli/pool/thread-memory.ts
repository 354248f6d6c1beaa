import type { Session } from 'node:inspector';

const QUESTION = JSON.stringify({
  id: 1,
  method: 'Runtime.evaluate',
  params: { expression: '(({ heapUsed, external }) => heapUsed + external)(process.memoryUsage())' },
});

/**
 * Asks every worker thread how many bytes it holds, typed arrays included, which `resourceLimits` does not count.
 * A busy thread reads no messages, but the inspector can interrupt it. This is all in-process: no port is opened.
 */
export class ThreadMemory {
  private session: Session | undefined;
  private readonly threads = new Map<string, number>();
  private readonly asked = new Set<string>();

  constructor(private readonly onAnswer: (threadId: number, bytes: number) => void) {}

  ask(): void {
    this.session ??= this.connect();
    for (const sessionId of this.threads.keys()) {
      if (this.asked.has(sessionId)) continue;
      this.asked.add(sessionId);
      this.session.post('NodeWorker.sendMessageToWorker', { sessionId, message: QUESTION });
    }
  }

  close(): void {
    this.session?.disconnect();
  }

  private connect(): Session {
    const session = new (process.getBuiltinModule('node:inspector').Session)();
    session.connect();
    session.on('NodeWorker.attachedToWorker', ({ params }) => {
      this.threads.set(params.sessionId, Number(params.workerInfo.workerId));
    });
    session.on('NodeWorker.detachedFromWorker', ({ params }) => {
      this.threads.delete(params.sessionId);
      this.asked.delete(params.sessionId);
    });
    session.on('NodeWorker.receivedMessageFromWorker', ({ params }) => {
      this.asked.delete(params.sessionId);
      const threadId = this.threads.get(params.sessionId);
      const bytes: unknown = JSON.parse(params.message).result?.result?.value;
      // This may itself run as an interrupt of the main thread, which is no place to change the pool.
      if (threadId !== undefined && typeof bytes === 'number') setImmediate(this.onAnswer, threadId, bytes);
    });
    session.post('NodeWorker.enable', { waitForDebuggerOnStart: false });
    return session;
  }
}
