import * as fc from 'fast-check';
import { withoutGlobals } from '../generate/samples.js';
import { LAWS, whySkipped } from '../laws.js';
import { Player } from '../play/player.js';
import { Target } from '../target.js';
import { CAUSES } from './diagnose.js';
import { neverAsksKey } from './probes.js';
import type { Failed } from './report.js';

const KEY_TYPES: Record<string, () => fc.Arbitrary<unknown>> = {
  'fc.string()': () => fc.string(),
  'fc.integer()': () => fc.integer(),
  'fc.nat()': () => fc.nat(),
  'fc.bigInt()': () => fc.bigInt(),
  'fc.array(fc.nat())': () => fc.array(fc.nat()),
};

/** Enough to see whether the keys are the trouble. */
const TRIAL_RUNS = 10;

/**
 * The code for `keys` under which the failed laws pass, if the backend looks made for one type of
 * key. For any other backend `keys` would only hide the fault.
 */
export function helpfulKeys(target: Target, failures: Failed[]): string | undefined {
  const [{ actual, counterexample, diagnosis }] = failures;
  const refusesKey = actual.startsWith('throws') && !counterexample.includes('.withKey(');
  const mayHelp = refusesKey || (diagnosis === CAUSES.ignoresKey && neverAsksKey(target));
  if (target.ownKeyOnly || !mayHelp) return undefined;

  const failed = LAWS.filter(({ name }) => failures.some(({ law }) => law === name));
  const runs = Math.min(target.runs, TRIAL_RUNS);
  return Object.entries(KEY_TYPES).find(([, keys]) => {
    const options = { ...target.options, seed: target.seed, runs, keys: withoutGlobals(keys) };
    const narrowed = new Target(target.module, options, target.watcher);
    const tried = failed.filter((law) => !whySkipped(law, narrowed));
    // The first is tried as hard as when it failed, so that a rare fault does not pass for a cure.
    const share = ((tried[0]?.share ?? 1) * target.runs) / runs;
    return tried.every(
      (law, i) => !new Player(i ? law : { ...law, share }, narrowed).firstFailure(),
    );
  })?.[0];
}
