/** A shrunk history that breaks a law. */
export interface Failure {
  /** JavaScript that repeats it, given the module in scope under its name. */
  counterexample: string;
  /** What the last line should have printed or done, and what it did. */
  expected: string;
  actual: string;
  /** Pass this as `seed` to repeat the check. */
  seed: number;
}

export type LawResult =
  | { law: string; status: 'passed' }
  | { law: string; status: 'skipped'; reason: string }
  | ({ law: string; status: 'failed' } & Failure);

/** The mean calls to the Key's `equals` and `compare` that one operation makes, at each size. */
export type Comparisons = { sizes: number[] } & Record<
  'get' | 'set' | 'remove',
  { means: number[]; growth: 'constant' | 'log n' | 'n' }
>;

export interface Report {
  /** The module's name. */
  readonly name: string;
  /** Whether no law failed. */
  readonly ok: boolean;
  readonly seed: number;
  readonly results: readonly LawResult[];
  /** The cause of the first failure in plain words, where the evidence allows. */
  readonly diagnosis?: string;
  /** Absent if the backend ignores its Key, or the count could not be made. */
  readonly comparisons?: Comparisons;
  /** The report for people. */
  toString(): string;
}

/** A failure, with what is known of its cause. */
export interface Finding extends Failure {
  /** Goes on from the module's name. */
  diagnosis?: string;
  /** Where the backend threw. */
  frames: string[];
}

export type Failed = { law: string; status: 'failed' } & Finding;
export type Verdict = Exclude<LawResult, { status: 'failed' }> | Failed;

/** All that a check has found out, as plain data. */
export interface Findings {
  name: string;
  seed: number;
  verdicts: Verdict[];
  comparisons?: Comparisons;
  /** The code for `keys` that would mend the failures. */
  helpfulKeys?: string;
  /** How the check was stopped, unless the first failure says so. */
  stop?: string;
}

/** The failures, first the most basic, which is the one to read. */
export function failuresOf({ verdicts }: Findings): Failed[] {
  return verdicts.filter((verdict) => verdict.status === 'failed');
}
