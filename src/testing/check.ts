import type { DictionaryModule } from '../index.js';
import { LAWS, whySkipped, type LawDefinition } from './laws.js';
import { SHRINK_BUDGET, findFailure } from './find-failure.js';
import type { Watcher } from './play/script.js';
import { countComparisons } from './report/comparisons.js';
import { describeFailure, reportOf } from './report/describe.js';
import { helpfulKeys } from './report/keys-hint.js';
import {
  failuresOf,
  type Failed,
  type Finding,
  type Findings,
  type Report,
  type Verdict,
} from './report/report.js';
import { Target, type CheckOptions } from './target.js';

/** One law, for a test runner. */
export interface Law {
  name: string;
  /** Why the law does not apply to this module, or that `skip` names it. `run` then does nothing. */
  skipped?: string;
  /** Throws if the law is broken, with the counterexample in the message. */
  run(this: void): void;
}

/** Hears of a check as it goes. */
export interface Listener {
  onVerdict?(verdict: Verdict): void;
  /** The simplest failure so far of the law that is under way. */
  onFailure?(this: void, failure: Failed): void;
}

/** Throws a `TypeError` if the module or an option is not as it should be. */
export function targetOf(module: unknown, options: CheckOptions, watcher?: Watcher): Target {
  const target = new Target(module as DictionaryModule, options, watcher);
  const stray = options.skip?.find((text) => !LAWS.some(({ name }) => name.includes(text)));
  if (stray === undefined) return target;
  throw new TypeError(`Nothing to skip: no law's name contains ${JSON.stringify(stray)}`);
}

/** @param isLead Whether its failure would be the one that is shown, and so worth more shrinking. */
export function verdictOf(
  definition: LawDefinition,
  target: Target,
  isLead: boolean,
  { onFailure }: Listener = {},
): Verdict {
  const { name: law, about } = definition;
  const reason = whySkipped(definition, target);
  if (reason) return { law, status: 'skipped', reason };
  const failed = (finding: Finding): Failed => ({ law, status: 'failed', about, ...finding });
  const budget = SHRINK_BUDGET[isLead ? 'thorough' : 'quick'];
  const onFinding = onFailure && ((finding: Finding) => onFailure(failed(finding)));
  const finding = findFailure(definition, target, budget, onFinding);
  return finding ? failed(finding) : { law, status: 'passed' };
}

/** Runs every law. */
export function check(target: Target, listener: Listener = {}): Findings {
  const findings: Findings = { name: target.module.name, seed: target.seed, verdicts: [] };
  for (const law of LAWS) {
    const failures = failuresOf(findings);
    const mayLead = failures.length === 0 || !!failures[0].callbacks?.includes(law.about ?? '');
    // A cursor whose `next` gives a promise never ends, so a promise ends the check.
    const verdict: Verdict = failures.some(({ late }) => late)
      ? { law: law.name, status: 'skipped', reason: 'the backend is asynchronous' }
      : verdictOf(law, target, mayLead, listener);
    findings.verdicts.push(verdict);
    listener.onVerdict?.(verdict);
  }
  const failures = failuresOf(findings);
  if (failures.length > 0) findings.helpfulKeys = helpfulKeys(target, failures);
  findings.comparisons = countComparisons(target);
  return findings;
}

/**
 * Checks a module against every law, synchronously. A backend that throws fails a law.
 *
 * @example
 * const report = checkBackend(Mine);
 * if (!report.ok) console.log(String(report));
 */
export function checkBackend<K>(
  module: DictionaryModule<K>,
  options: CheckOptions<K> = {},
): Report {
  return reportOf(check(targetOf(module, options)));
}

/**
 * The same laws, one by one, for any test runner.
 *
 * @example
 * for (const law of laws(Mine)) (law.skipped ? test.skip : test)(law.name, law.run);
 */
export function laws<K>(module: DictionaryModule<K>, options: CheckOptions<K> = {}): Law[] {
  const target = targetOf(module, options);
  // As in `check`, no law is played after a promise was seen. Each repeats that failure.
  let late: Failed | undefined;
  return LAWS.map((law) => {
    const skipped = whySkipped(law, target);
    function run(): void {
      if (skipped) return;
      const verdict = late ?? verdictOf(law, target, true);
      if (verdict.status !== 'failed') return;
      if (verdict.late) late = verdict;
      throw new Error(describeFailure(module.name, verdict));
    }
    return { name: law.name, skipped, run };
  });
}
