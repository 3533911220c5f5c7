import type { Failure } from './run-law.js';

export type LawResult =
  | { law: string; status: 'passed' }
  | { law: string; status: 'skipped'; reason: string }
  | ({ law: string; status: 'failed' } & Failure);

export interface Report {
  /** The module's name. */
  readonly name: string;
  /** Whether no law failed. */
  readonly ok: boolean;
  readonly seed: number;
  readonly results: readonly LawResult[];
  /** The report for people. */
  toString(): string;
}

/** One fault tends to break many laws, so only the most basic few are written out. */
const FAILURES_SHOWN = 3;

const MARKS = { passed: 'ok  ', failed: 'FAIL', skipped: 'skip' };

export function describeFailure(law: string, failure: Failure): string {
  const code = `${failure.counterexample}\n// expected: ${failure.expected}\n// actual:   ${failure.actual}`;
  return `Broken law: ${law} (seed ${failure.seed})\n\n${code.replace(/^/gm, '    ')}`;
}

function describe({ name, seed, results }: Report): string {
  const failures = results.filter((result) => result.status === 'failed');
  const distinct = failures.filter(
    (failure, i) =>
      failures.findIndex((other) => other.counterexample === failure.counterexample) === i,
  );
  const counts = Object.keys(MARKS).map(
    (status) => `${results.filter((result) => result.status === status).length} ${status}`,
  );
  const lines = results.map(
    (result) =>
      `  ${MARKS[result.status]}  ${result.law}${result.status === 'skipped' ? ` (${result.reason})` : ''}`,
  );
  const hidden = distinct.length - FAILURES_SHOWN;
  return [
    [name, ...lines].join('\n'),
    ...distinct.slice(0, FAILURES_SHOWN).map((failure) => describeFailure(failure.law, failure)),
    ...(hidden > 0
      ? [`Mend these first. The report's results, and --json, hold ${hidden} more.`]
      : []),
    `${name}: ${counts.join(', ')} (seed ${seed})`,
  ].join('\n\n');
}

export function reportOf(name: string, seed: number, results: LawResult[]): Report {
  const report = { name, ok: results.every((result) => result.status !== 'failed'), seed, results };
  return Object.defineProperty(report, 'toString', { value: () => describe(report) });
}
