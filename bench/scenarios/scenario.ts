import type { Events, Trial } from '../../src/command/racer/compete.js';
import type { Kind } from '../keys.js';

export type { Events };

/** Sets up the events of one contender, in a process of its own. */
export type Scenario = (contender: string, size: number, kind: Kind) => Promise<Events>;

/** `run` does the same each time. `check` throws if its result is wrong, and is off the clock. */
export function trial<Result>(run: () => Result, check: (result: Result) => void, operations = 1) {
  return { workload: run, examine: (result) => void check(result as Result), operations } as Trial;
}
