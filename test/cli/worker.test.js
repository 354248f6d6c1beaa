// A batch's thread, with a prover that claims a wrong index for the last character.
import { expect, it, vi } from 'vitest';
import '../../src/cli/batch/worker.js';
import { STATUS } from '../../src/cli/status.js';

const thread = vi.hoisted(() => ({}));
vi.mock('../../src/cli/pool/serve.js', () => ({ serve: (work) => (thread.work = work) }));
vi.mock('../../src/cli/prove-text.js', async (original) => {
  const { proveText } = await original();
  return {
    proveText(...args) {
      const proof = proveText(...args);
      Object.assign(proof.certificate.conclusions.at(-1), { index: 1, local: {} });
      return proof;
    },
  };
});

it('gives an error line, and no indices, if the checker rejects the proof', () => {
  const entry = { number: 1, digest: 'a digest', text: JSON.stringify({ name: 'Q8', input: 'Q8' }) };
  expect(thread.work(entry, {}).status).toBe(STATUS.done);
  const { line, status } = thread.work(entry, { checks: true });
  const error = { code: 'rejected', message: expect.stringMatching(/^the checker rejects the proof: \w/) };
  expect([JSON.parse(line), status]).toEqual([{ name: 'Q8', error }, STATUS.failed]);
});
