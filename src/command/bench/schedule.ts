// What keeps a default race within a minute, and gives each workload its part of that.
import type { Results, Rules } from '../racer/race.js';

/** Since the command started. A run that has begun is left to end. */
const LAST_START_MS = { firstRun: 40_000, laterRun: 30_000 };
const MOST_TIMEOUTS = 2;

export type Schedule = Pick<Rules, 'begin' | 'admits' | 'goesOn'>;

/** Whether a backend is still owed its first run of a workload. */
function isWaiting(backend: string, workload: string, results: Results): boolean {
  const { times, failure } = results.get(workload)!.get(backend)!;
  const timeouts = [...results.values()].filter(
    (field) => field.get(backend)!.failure?.kind === 'timed out',
  );
  return times.length === 0 && !failure && timeouts.length < MOST_TIMEOUTS;
}

/**
 * In each round, the workloads that are still to come share the time that is left. Nothing is run
 * again while a backend is waiting, so what one workload leaves goes to those that were cut short.
 */
export function withinAMinute(now = (): number => performance.now()): Schedule {
  let isAnyWaiting = true;
  let share = { start: 0, end: Infinity };
  return {
    begin(workload, results) {
      const all = [...results.keys()];
      const waiting = all.filter((one) =>
        [...results.get(one)!.keys()].some((backend) => isWaiting(backend, one, results)),
      );
      isAnyWaiting = waiting.length > 0;
      const later = all.slice(all.indexOf(workload) + 1);
      const rivals = isAnyWaiting ? later.filter((one) => waiting.includes(one)) : later;
      const left = LAST_START_MS[isAnyWaiting ? 'firstRun' : 'laterRun'] - now();
      share = { start: now(), end: now() + left / (1 + rivals.length) };
    },
    admits(backend, workload, round, results) {
      const field = results.get(workload)!;
      const hasRun = field.get(backend)!.times.length > 0;
      const isDue = isAnyWaiting ? isWaiting(backend, workload, results) : hasRun;
      // It is likely to take as long as those before it.
      const before = [...field.values()].filter(({ times }) => round in times).length;
      const expected = before > 0 ? (now() - share.start) / before : 0;
      return isDue && now() + expected < share.end;
    },
    goesOn: () => now() < share.end,
  };
}
