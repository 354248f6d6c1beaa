/** Thrown at the first fault in a certificate. `step` counts from 1. */
export class Rejection extends Error {
  step: number | null = null;
  rule?: string;
}

export function reject(reason: string): never {
  throw new Rejection(reason);
}

/** Runs one part of the check, and names that part in the reason for any rejection. */
export function within<T>(part: string, verify: () => T): T {
  try {
    return verify();
  } catch (error) {
    if (error instanceof Rejection) error.message = `${part}: ${error.message}`;
    throw error;
  }
}

/** Text from the certificate, made short and safe for a message: it cannot close its quotes or drive a terminal. */
export function quote(text: string): string {
  const short = text.length > 200 ? `${text.slice(0, 200)}…` : text;
  return JSON.stringify(short).replace(/[\p{C}\p{Zl}\p{Zp}]/gu, '\ufffd');
}

/** What a verdict rests on without proof, in plain words. */
export type Assumptions = Set<string>;
