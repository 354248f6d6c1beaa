// Mutation testing of the checker: `npm run mutate`. It is no part of CI.
export default {
  mutate: ['src/checker/**/*.ts'],
  ignorePatterns: ['/*', '!/package.json', '!/tsconfig.json', '!/src', '!/test', '/test/*', '!/test/checker'],
  plugins: ['./scripts/stryker/runner.js', './scripts/stryker/budget.js'],
  ignorers: ['budget'],
  testRunner: 'in-process',
  testRunnerNodeArgs: ['--max-semi-space-size=64', '--single-threaded-gc'],
  coverageAnalysis: 'perTest',
  concurrency: 1,
  // The runner stops a mutant by its CPU time, so that a loaded machine cannot raise the score.
  timeoutMS: 3_600_000,
  dryRunTimeoutMinutes: 60,
  disableTypeChecks: false,
  incremental: true,
  incrementalFile: 'reports/mutation/incremental.json',
  reporters: ['progress-append-only', 'html', 'json', 'clear-text'],
  clearTextReporter: { reportTests: false, reportMutants: false },
  thresholds: { high: 90, low: 90, break: 90 },
};
