import { CommanderError } from 'commander';
import { tell } from './io/print.js';
import { createProgram } from './program.js';
import { failureOf, STATUS, statusOfFailure } from './status.js';

function fail(error: unknown): never {
  // Commander has already said what is wrong.
  if (error instanceof CommanderError) process.exit(error.exitCode === 0 ? STATUS.done : STATUS.usage);
  const failure = failureOf(error);
  tell(failure.message);
  if (failure.code === 'internal' && process.env.SCHURCERT_DEBUG) console.error(error);
  process.exit(statusOfFailure(failure));
}

process.on('uncaughtException', fail);
// All output is written synchronously, so exiting at once loses none, and an input left open cannot hold us up.
createProgram((status) => process.exit(status)).parseAsync().catch(fail);
