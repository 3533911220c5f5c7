// All that the command takes from the suite. What needs fast-check is loaded late, for `bench` and
// `--help` work without it.
export { randomSeed } from '../testing/generate/random.js';
export type { Script } from '../testing/play/script.js';
export { reportOf } from '../testing/report/describe.js';
export { failuresOf } from '../testing/report/report.js';
export type { Failed, Findings, Report, Verdict } from '../testing/report/report.js';
export type { CheckOptions } from '../testing/target.js';

// eslint-disable-next-line @typescript-eslint/explicit-function-return-type -- it is what is imported
export async function importSuite() {
  const { check, targetOf, verdictOf } = await import('../testing/check.js');
  const { sample } = await import('../testing/fast-check.js');
  const { LAWS } = await import('../testing/laws.js');
  const { spoiledEmpty } = await import('../testing/report/probes.js');
  const { isModule } = await import('../testing/target.js');
  return { LAWS, check, isModule, sample, spoiledEmpty, targetOf, verdictOf };
}
