import type { DictionaryModule } from '../index.js';
import { LAWS, type LawDefinition } from './laws.js';
import { describeFailure, reportOf, type LawResult, type Report } from './report.js';
import { runLaw } from './run-law.js';
import { World, type CheckOptions } from './world.js';

export { isModule } from './world.js';

/** One law, for a test runner. */
export interface Law {
  name: string;
  /** Why the law does not apply to this module, if so. `run` then does nothing. */
  skipped?: string;
  /** Throws if the law is broken, with the counterexample in the message. */
  run(this: void): void;
}

function resultOf(definition: LawDefinition, world: World): LawResult {
  const law = definition.name;
  const reason = definition.skip?.(world);
  if (reason) return { law, status: 'skipped', reason };
  const failure = runLaw(definition, world);
  return failure ? { law, status: 'failed', ...failure } : { law, status: 'passed' };
}

/** As `checkBackend`, and says which law is about to run. */
export function check(
  module: DictionaryModule,
  options: CheckOptions,
  onLaw?: (name: string, index: number, total: number) => void,
): Report {
  const world = new World(module, options);
  const results = LAWS.map((law, index) => {
    onLaw?.(law.name, index, LAWS.length);
    return resultOf(law, world);
  });
  return reportOf(module.name, world.seed, results);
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
  return check(module as DictionaryModule, options);
}

/**
 * The same laws, one by one, for any test runner.
 *
 * @example
 * for (const law of laws(Mine)) test(law.name, { skip: !!law.skipped }, law.run);
 */
export function laws<K>(module: DictionaryModule<K>, options: CheckOptions<K> = {}): Law[] {
  const world = new World(module as DictionaryModule, options);
  return LAWS.map((law) => ({
    name: law.name,
    skipped: law.skip?.(world) || undefined,
    run() {
      const result = resultOf(law, world);
      if (result.status === 'failed') throw new Error(describeFailure(law.name, result));
    },
  }));
}
