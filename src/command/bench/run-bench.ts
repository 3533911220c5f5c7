// `ec-dictionary bench`.
import { fileURLToPath } from 'node:url';
import type { Competitor } from '../racer/compete.js';
import { NODE_FLAGS } from '../racer/engine.js';
import { race, type Entrant } from '../racer/race.js';
import { startOn } from '../start.js';
import { describeBusy, describeRace } from './describe.js';
import { Machine } from './machine.js';
import { withinAMinute, type Schedule } from './schedule.js';
import { standingsOf, statusOf } from './standings.js';

export interface BenchJob {
  file: string;
  /** For one run. If not given, the whole race is kept within a minute. */
  seconds?: number;
}

export const DEFAULT_RUN_SECONDS = 5;

/** With more workloads than this, each gets less time. */
const FEW = 6;

/** Loads the file once, to learn what there is to race. */
async function survey(
  file: string,
  seconds: number,
): Promise<{ workloads: string[]; entrants: Entrant[] }> {
  const script = fileURLToPath(new URL('./cli-contender.js', import.meta.url));
  const args = [...NODE_FLAGS, script, file];
  const child = await startOn<Competitor>(file, { args }, 2 * seconds);
  await child.stop();
  const { program, about } = child;
  const backends = about.details as string[];
  return {
    workloads: about.events,
    entrants: backends.map((name) => ({ ...program, name, args: [...program.args, name] })),
  };
}

/** Gives the exit status. */
export async function runBench({ file, seconds }: BenchJob, json: boolean): Promise<number> {
  const limit = seconds ?? DEFAULT_RUN_SECONDS;
  const { workloads, entrants } = await survey(file, limit);
  const isBrief = workloads.length > FEW;
  const schedule: Schedule = seconds ? { admits: () => true } : withinAMinute();
  const machine = new Machine();
  const results = await race(`Racing ${file}`, entrants, {
    rounds: 3,
    turns: 5,
    warmUpMs: isBrief ? 25 : 100,
    turnMs: isBrief ? 3 : 10,
    patienceMs: isBrief ? 200 : 1000,
    seconds: limit,
    weigh: true,
    ...schedule,
    begin(workload, soFar) {
      machine.probe(workload);
      schedule.begin?.(workload, soFar);
    },
  });
  const busy = workloads.filter((workload) => machine.wasBusy(workload));
  const standings = Array.from(results, ([workload, field]) =>
    standingsOf(workload, field, busy.includes(workload)),
  );
  console.log(json ? JSON.stringify(standings, null, 2) : describeRace(standings));
  if (busy.length > 0) console[json ? 'error' : 'log'](`\n${describeBusy(busy, workloads)}`);
  return statusOf(standings);
}
