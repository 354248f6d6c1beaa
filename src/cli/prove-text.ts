import { prove, type ProveOptions } from '../library.js';
import type { Proof } from '../prove.js';
import { defaultSources } from '../sources/index.js';
import { defaultNumberFields } from '../sources/pari.js';

/** The library's `prove`. It is not taken from src/index.ts, which would load every renderer along with it. */
export function proveText(text: string, options: ProveOptions = {}): Proof {
  return prove(text, { ...options, sources: defaultSources(), numberFields: defaultNumberFields() });
}
