/** A shrunk history that breaks a law. */
export interface Failure {
  /** JavaScript that repeats it, given the module in scope under its name. */
  counterexample: string;
  /** What the last line should have printed or done, and what it did. */
  expected: string;
  actual: string;
  /** Pass this as `seed` to repeat the check. */
  seed: number;
  /** The optional callback, or rarely several, without which the law passes. */
  callbacks?: string[];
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
  /** The cause of the failure that the report leads with, in plain words, where the evidence allows. */
  readonly diagnosis?: string;
  /** Absent if the backend ignores its Key, or the count could not be made. */
  readonly comparisons?: Comparisons;
  /** The report for people. */
  toString(): string;
}

/** What is known of a failure's cause. */
export interface Diagnosis extends Pick<Failure, 'callbacks'> {
  /** Goes on from the module's name. */
  diagnosis?: string;
  /** The callback that gives a promise. */
  late?: string;
  /** How often it failed when played again, if not always. */
  chance?: { failures: number; replays: number };
}

export interface Finding extends Failure, Diagnosis {
  /** The optional callback that the law is about. */
  about?: string;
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

/**
 * The failures, first the one to read. That is the most basic or, if an optional callback causes
 * it, that callback's own.
 */
export function failuresOf({ verdicts }: Findings): Failed[] {
  const failures = verdicts.filter((verdict) => verdict.status === 'failed');
  const shows = ({ about = '', callbacks }: Failed): unknown =>
    callbacks?.includes(about) && failures[0].callbacks?.includes(about);
  const lead = failures.find(shows);
  return lead ? [lead, ...failures.filter((failure) => failure !== lead)] : failures;
}
