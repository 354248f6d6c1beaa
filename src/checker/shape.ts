// Readers for untrusted JSON. Each returns a value of the type that it names, or rejects. `what` is for the message.
import { isPrime } from './arithmetic/integers.js';
import { MAX_DIGITS, MAX_LIST, MAX_PRIME, MAX_WRITTEN } from './limits.js';
import { quote, reject } from './rejection.js';

export type Json = Readonly<Record<string, unknown>>;

export function object(json: unknown, what: string): Json {
  if (typeof json !== 'object' || json === null || Array.isArray(json)) reject(`${what} must be an object`);
  return json as Json;
}

/** An object with all the keys in `required`, and no others but those in `optional`. */
export function record(json: unknown, what: string, required: string[], optional: string[] = []): Json {
  const keys = Object.keys(object(json, what));
  // Most objects have just the keys that they need, in the usual order.
  if (keys.length === required.length && keys.every((key, i) => key === required[i])) return json as Json;
  for (const key of required) {
    if (!keys.includes(key)) reject(`${what} lacks the key ${quote(key)}`);
  }
  for (const key of keys) {
    if (!required.includes(key) && !optional.includes(key)) reject(`${what} has the unknown key ${quote(key)}`);
  }
  return json as Json;
}

export function list(json: unknown, what: string, length?: number): unknown[] {
  if (!Array.isArray(json)) reject(`${what} must be a list`);
  if (json.length > MAX_LIST) reject(`${what} has more than ${MAX_LIST} entries`);
  if (length !== undefined && json.length !== length) reject(`${what} must have length ${length}`);
  return json;
}

export function text(json: unknown, what: string): string {
  if (typeof json !== 'string') reject(`${what} must be a string`);
  return json;
}

/** A value or a permutation, not yet parsed. Parsing takes far more memory than the text does. */
export function written(json: unknown, what: string): string {
  const string = text(json, what);
  if (string.length > MAX_WRITTEN) reject(`${what} has more than ${MAX_WRITTEN} characters`);
  return string;
}

export function oneOf<T extends string | boolean>(json: unknown, what: string, choices: readonly T[]): T {
  if (!choices.includes(json as T)) reject(`${what} must be one of: ${choices.join(', ')}`);
  return json as T;
}

export function whole(json: unknown, what: string, least = 0, most = Number.MAX_SAFE_INTEGER): number {
  const n = json as number;
  if (!Number.isSafeInteger(n) || n < least || n > most) reject(`${what} must be an integer from ${least} to ${most}`);
  return n;
}

export function position(json: unknown, what: string, length: number): number {
  return whole(json, what, 0, length - 1);
}

/** The item that a position refers to. */
export function item<T>(json: unknown, what: string, items: readonly T[]): T {
  return items[position(json, what, items.length)];
}

/** An Integer: a safe JSON number, or a decimal string. */
export function integer(json: unknown, what: string): bigint {
  if (Number.isSafeInteger(json)) return BigInt(json as number);
  if (typeof json !== 'string' || !/^-?\d+$/.test(json)) reject(`${what} must be an integer`);
  if (json.replace('-', '').length > MAX_DIGITS) reject(`${what} has more than ${MAX_DIGITS} digits`);
  return BigInt(json);
}

export function prime(json: unknown, what: string, below = MAX_PRIME): number {
  const p = whole(json, what, 2, below - 1);
  if (!isPrime(p)) reject(`${what} is ${p}, which is not prime`);
  return p;
}

/** A prime that is written as the key of an object. */
export function primeKey(key: string, what: string, below: number): number {
  if (!/^[1-9]\d*$/.test(key)) reject(`${what} must be a prime in decimal`);
  return prime(Number(key), what, below);
}

/** Equality of JSON values, up to the order of keys. It goes no deeper than `derived`, which the checker made. */
export function sameJson(stated: unknown, derived: unknown): boolean {
  if (typeof derived !== 'object' || derived === null) return stated === derived;
  if (typeof stated !== 'object' || stated === null || Array.isArray(stated) !== Array.isArray(derived)) return false;
  if (Array.isArray(derived)) {
    const entries = stated as unknown[];
    if (entries.length !== derived.length) return false;
    for (let i = 0; i < entries.length; i++) if (!sameJson(entries[i], derived[i])) return false;
    return true;
  }
  const keys = Object.keys(derived);
  return Object.keys(stated).length === keys.length
    && keys.every((key) => sameJson((stated as Json)[key], (derived as Json)[key]));
}
