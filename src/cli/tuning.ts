import { setFlagsFromString } from 'node:v8';

const FLAGS = [
  // On many small groups, a third of the CPU time goes on inlining, and is never won back.
  '--max-inlined-bytecode-size-cumulative=120',
  // An inlined `map` gives another kind of array than the interpreter's, so code that reads it is compiled again.
  '--no-turbo-inline-array-builtins',
  // Little outlives a group, and the other cores have groups of their own.
  '--no-parallel-scavenge',
  // Otherwise garbage piles up the longer a run lasts.
  '--heap-growing-percent=30',
];

/** Changing a flag voids V8's code cache, so call this once the code is loaded. */
export function tuneForLongRuns(): void {
  for (const flag of FLAGS) setFlagsFromString(flag);
}
