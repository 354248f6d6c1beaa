import { setFlagsFromString } from 'node:v8';

/**
 * On many small groups, V8 spends a third of the CPU time inlining, and never wins it back. Changing a flag voids the
 * code cache, so this is for long runs, once their code is loaded.
 */
export function limitInlining(): void {
  setFlagsFromString('--max-inlined-bytecode-size-cumulative=120');
}
