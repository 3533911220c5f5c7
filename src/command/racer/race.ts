// Gives the turns of a race, and gathers the results: see protocol.ts.
import { Failure, Lane, type Entrant } from './lane.js';
import { showProgress } from './progress.js';

export interface Rules {
  /** Each round has new processes, since the engine does not optimise alike in any two. */
  rounds: number;
  turns: number;
  warmUpMs: number;
  turnMs: number;
  /** An entrant takes no more turns at an event once it has spent this long there, in one round. */
  patienceMs: number;
  /** How long one run may take, with its preparation. */
  seconds: number;
  /** Whether to find the memory that each result retains. */
  weigh?: boolean;
  /** Whether an entrant takes part in an event in this round, given the results so far. */
  admits(name: string, event: string, round: number, results: Results): boolean;
  /** Whether it takes another turn there, after one or a long first run. If not given, it does. */
  goesOn?(name: string, event: string, results: Results): boolean;
}

/** How one entrant did at one event. */
export interface Result {
  /** For each round that it ran, the nanoseconds of its fastest turn: other work only slows one. */
  times: number[];
  findings?: unknown;
  bytes?: number;
  failure?: Failure;
}

/** By event, and then by entrant. */
export type Results = Map<string, Map<string, Result>>;

interface Runner {
  lane: Lane;
  result: Result;
  spentMs: number;
  goesOn(): boolean;
}

/** In a first run this long, the engine's warming up counts for little. */
const LONG_RUN_MS = 250;

/** Takes one step, unless an earlier one failed. */
async function attempt(result: Result, step: () => Promise<unknown>): Promise<void> {
  if (result.failure) return;
  try {
    await step();
  } catch (error) {
    if (!(error instanceof Failure)) throw error;
    result.failure = error;
  }
}

async function enter(runner: Runner, event: string, round: number, rules: Rules): Promise<void> {
  const { lane, result } = runner;
  await attempt(result, async () => {
    await lane.load();
    const start = performance.now();
    const { time, findings } = await lane.ask('enter', event);
    runner.spentMs = performance.now() - start;
    if (time === undefined) return (result.findings = findings);
    result.times[round] = time;
    Object.assign(result, await lane.ask('examine', !!rules.weigh && round === 0));
    await lane.ask('warmUp', rules.warmUpMs);
  });
}

async function takeTurns(runners: Runner[], round: number, rules: Rules): Promise<void> {
  for (let turn = 0; turn < rules.turns; turn++) {
    // Always in one order, for one whose turns came closer together would find more in the caches.
    for (const runner of runners) {
      const isKnown = turn > 0 || runner.spentMs > LONG_RUN_MS;
      if (runner.spentMs > rules.patienceMs || (isKnown && !runner.goesOn())) continue;
      const { lane, result } = runner;
      const start = performance.now();
      await attempt(result, async () => {
        const { time } = await lane.ask('turn', rules.turnMs);
        result.times[round] = Math.min(result.times[round], time);
      });
      runner.spentMs += performance.now() - start;
    }
  }
}

/** Races the events that the first entrant has. A failure ends only that entrant's event. */
export async function race(title: string, entrants: Entrant[], rules: Rules): Promise<Results> {
  const results: Results = new Map();
  const lanes = new Map(entrants.map((one) => [one.name, new Lane(one, rules.seconds)]));
  const stopAll = (): Promise<unknown> => Promise.all([...lanes.values()].map((l) => l.stop()));
  const takesPart = (name: string, event: string, round: number): boolean =>
    !results.get(event)!.get(name)!.failure && rules.admits(name, event, round, results);
  try {
    showProgress(title);
    const { events } = await lanes.get(entrants[0].name)!.load();
    for (const event of events) {
      results.set(event, new Map(entrants.map(({ name }) => [name, { times: [] }])));
    }
    for (let round = 0; round < rules.rounds; round++) {
      // Loading is not timed, so all may do it at once. One that fails is named at its first event.
      const due = [...lanes].filter(([name]) => events.some((e) => takesPart(name, e, round)));
      await Promise.allSettled(due.map(([, lane]) => lane.load()));
      for (const [event, field] of results) {
        const runners: Runner[] = [];
        for (const [name, result] of field) {
          if (!takesPart(name, event, round)) continue;
          showProgress(`${title}, round ${round + 1}/${rules.rounds}: ${event}, ${name}`);
          const goesOn = (): boolean => rules.goesOn?.(name, event, results) ?? true;
          const runner = { lane: lanes.get(name)!, result, spentMs: 0, goesOn };
          await enter(runner, event, round, rules);
          if (round in result.times) runners.push(runner);
        }
        await takeTurns(runners, round, rules);
      }
      await stopAll();
    }
    return results;
  } finally {
    showProgress('');
    await stopAll();
  }
}

/** The best of its rounds, or NaN if it has none or failed. */
export function bestTime(result: Result | undefined): number {
  const times = result?.failure ? [] : Object.values(result?.times ?? []);
  return times.length > 0 ? Math.min(...times) : NaN;
}
