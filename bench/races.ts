// The two kinds of race. All parts ask through these, so that equal requests are measured once.
import type { Request as ScenarioRequest } from './children/scenario.js';
import type { Request as WorkloadsRequest } from './children/workloads.js';
import { isPrimitive, type Kind } from './keys.js';
import { NATIVE, PEERS, takes, type Backend, type LibraryName } from './libraries/index.js';
import type { Measure } from './measure.js';
import type { Run } from './part.js';
import type { Engine, Job } from './process.js';
import { race, type Race } from './race.js';
import { SCENARIOS, type ScenarioName } from './scenarios/index.js';
import { NINE, WORKLOAD_NAMES } from './workloads.js';

export interface Setting {
  rounds: number;
  engine?: Engine;
  workloads?: Measure[];
  against?: string;
}

/** The first name is ours. Given another build, it races itself in that build, and no peer. */
function raceAsSet<Name extends string>(
  run: Run,
  names: Name[],
  jobOf: (name: Name) => Job,
  { rounds, engine, against }: Setting,
  yardstick?: Name,
): Race {
  if (!against) return race(run, names, (name) => ({ ...jobOf(name), engine }), rounds, yardstick);
  const jobs = { ours: jobOf(names[0]), other: { ...jobOf(names[0]), build: against } };
  return race(run, ['ours', 'other'], (name) => jobs[name], rounds);
}

function workloadsAt(size: number): Measure[] {
  if (size >= 1_000_000) return ['from', 'insert', 'hit'];
  if (size >= 100_000) return [...WORKLOAD_NAMES, 'bytes'];
  return size > 10 ? WORKLOAD_NAMES : [...NINE, 'fold'];
}

function workloadsJob(
  name: LibraryName,
  kind: Kind,
  size: number,
  workloads = workloadsAt(size),
): Job {
  const request: WorkloadsRequest = { name, kind, size, workloads };
  return { child: 'workloads', request };
}

export function raceWorkloads(
  run: Run,
  backend: Backend,
  kind: Kind,
  size: number,
  setting: Setting,
): Race {
  const names = [backend, ...PEERS[backend].filter((peer) => takes(peer, kind))];
  const jobOf = (name: LibraryName) => workloadsJob(name, kind, size, setting.workloads);
  const isNativeComparable = !setting.engine && size > 8 && isPrimitive(kind);
  return raceAsSet(run, names, jobOf, setting, isNativeComparable ? NATIVE : undefined);
}

export function scenarioJob(scenario: ScenarioName, name: string, size: number): Job {
  const request: ScenarioRequest = { scenario, name, size };
  return { child: 'scenario', request };
}

export function raceScenario(
  run: Run,
  scenario: ScenarioName,
  size: number,
  setting: Setting,
): Race {
  const names = Object.keys(SCENARIOS[scenario]);
  return raceAsSet(run, names, (name) => scenarioJob(scenario, name, size), setting);
}
