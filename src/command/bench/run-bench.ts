// `ec-dictionary bench`.
import { fileURLToPath } from 'node:url';
import type { Competitor } from '../racer/compete.js';
import { NODE_FLAGS } from '../racer/engine.js';
import { race, type Entrant, type Rules } from '../racer/race.js';
import { startOn } from '../start.js';
import { describeRace } from './describe.js';
import { standingsOf } from './standings.js';

export interface BenchJob {
  file: string;
  /** For one run. If not given, the whole race is kept within a minute. */
  seconds?: number;
}

export const DEFAULT_RUN_SECONDS = 5;

// What keeps a default race within a minute. A run that has begun is left to end.
const LAST_START_SECONDS = { firstRound: 40, laterRounds: 30 };
const MOST_TIMEOUTS = 2;

/** With more workloads than this, each gets less time. */
const FEW = 6;

/** Loads the file once, to learn what there is to race. */
async function survey(
  file: string,
  seconds: number,
): Promise<{ workloads: string[]; entrants: Entrant[] }> {
  const script = fileURLToPath(new URL('./cli-contender.js', import.meta.url));
  const child = await startOn<Competitor>(
    file,
    { args: [...NODE_FLAGS, script, file] },
    2 * seconds,
  );
  await child.stop();
  const { program, about } = child;
  const backends = about.details as string[];
  return {
    workloads: about.events,
    entrants: backends.map((name) => ({ ...program, name, args: [...program.args, name] })),
  };
}

const withinAMinute: Rules['admits'] = (backend, _workload, round, results) => {
  const timeouts = [...results.values()].filter(
    (field) => field.get(backend)!.failure?.kind === 'timed out',
  );
  if (round > 0) return performance.now() < 1000 * LAST_START_SECONDS.laterRounds;
  return (
    timeouts.length < MOST_TIMEOUTS && performance.now() < 1000 * LAST_START_SECONDS.firstRound
  );
};

/** Gives the exit status. */
export async function runBench({ file, seconds }: BenchJob, json: boolean): Promise<number> {
  const limit = seconds ?? DEFAULT_RUN_SECONDS;
  const { workloads, entrants } = await survey(file, limit);
  const isBrief = workloads.length > FEW;
  const results = await race(`Racing ${file}`, entrants, {
    rounds: 3,
    turns: 5,
    warmUpMs: isBrief ? 25 : 100,
    turnMs: isBrief ? 3 : 10,
    patienceMs: isBrief ? 200 : 1000,
    seconds: limit,
    weigh: true,
    admits(backend, workload, round, soFar) {
      if (round > 0 && soFar.get(workload)!.get(backend)!.times.length === 0) return false;
      return seconds !== undefined || withinAMinute(backend, workload, round, soFar);
    },
  });
  const standings = Array.from(results, ([workload, field]) => standingsOf(workload, field));
  console.log(json ? JSON.stringify(standings, null, 2) : describeRace(standings));
  return standings.every(({ ok }) => ok) ? 0 : 1;
}
