/** `input`, `limit` and `missing-tool` are the user's to mend; the other two are faults. */
export type ErrorCode = 'input' | 'limit' | 'missing-tool' | 'tool-failed' | 'contradiction';

/** An error whose message is written for the user, and is shown without a stack trace. */
export class SchurcertError extends Error {
  override readonly name = 'SchurcertError';

  constructor(
    readonly code: ErrorCode,
    message: string,
  ) {
    super(message);
  }
}
