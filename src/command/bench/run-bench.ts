// `ec-dictionary bench`. The file is only ever loaded in other processes: see racer/protocol.ts.
import { fileURLToPath } from 'node:url';
import { Failure, Lane, type Entrant } from '../racer/lane.js';
import { NODE_FLAGS } from '../racer/protocol.js';
import { race, type Rules } from '../racer/race.js';
import { loaderFlags } from '../load.js';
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

function entrant(file: string, name: string): Entrant {
  const script = fileURLToPath(new URL('./cli-contender.js', import.meta.url));
  const flags = [...process.execArgv, ...loaderFlags(file), ...NODE_FLAGS];
  return { name, command: process.execPath, args: [...flags, script, file, name] };
}

async function survey(
  file: string,
  seconds: number,
): Promise<Record<'workloads' | 'backends', string[]>> {
  const lane = new Lane(entrant(file, 'Dict'), seconds);
  try {
    const { events, about } = await lane.load();
    return { workloads: events, backends: about as string[] };
  } catch (error) {
    const isSilent = error instanceof Failure && error.kind !== 'threw';
    throw isSilent ? new Error(`loading ${file} ${error.message}`) : error;
  } finally {
    await lane.stop();
  }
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
  const { workloads, backends } = await survey(file, limit);
  const isBrief = workloads.length > FEW;
  const results = await race(
    `Racing ${file}`,
    backends.map((backend) => entrant(file, backend)),
    {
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
    },
  );
  const standings = Array.from(results, ([workload, field]) => standingsOf(workload, field));
  console.log(json ? JSON.stringify(standings, null, 2) : describeRace(standings));
  return standings.every(({ ok }) => ok) ? 0 : 1;
}
