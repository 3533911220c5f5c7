// A race times the same events in several processes. Only one runs at a time, and they take short
// turns, so that a slow spell of the machine falls on all alike and leaves their ratios as they were.
import { CHORE_SECONDS, Child, Failure, type Program } from '../child/child.js';
import { showProgress } from '../terminal.js';
import type { Competitor } from './compete.js';

/** A script that calls `compete`. */
export interface Entrant extends Program {
  name: string;
}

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
  /** Hears that an event's turn has come in a round, while no entrant runs. */
  begin?(event: string, results: Results): void;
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
  child: Child<Competitor>;
  result: Result;
  spentMs: number;
  goesOn(): boolean;
}

/** In a first run this long, the engine's warming up counts for little. */
const LONG_RUN_MS = 250;

/** Takes one step, unless an earlier one failed. */
async function attempt<T>(result: Result, step: () => Promise<T>): Promise<T | undefined> {
  try {
    return result.failure ? undefined : await step();
  } catch (error) {
    if (!(error instanceof Failure)) throw error;
    result.failure = error;
    return undefined;
  }
}

/** For what is not the measured work, which a tight limit on that must not cut short. */
const choreSeconds = ({ seconds }: Rules): number => Math.max(CHORE_SECONDS, 2 * seconds);

/** Runs an event for the first time in a round, and warms it up. Nothing, if it is not timed. */
async function enter(
  child: Child<Competitor>,
  event: string,
  result: Result,
  round: number,
  rules: Rules,
): Promise<Omit<Runner, 'goesOn'> | undefined> {
  const { isTimed, findings } = await child.ask('enter', event, () => rules.seconds);
  result.findings = findings;
  if (!isTimed) return undefined;
  const weigh = !!rules.weigh && result.times.length === 0;
  const { time, costMs, ...found } = await child.ask('examine', weigh, () => choreSeconds(rules));
  Object.assign(result, found).times[round] = time;
  await child.ask('warmUp', rules.warmUpMs, () => rules.seconds);
  return { child, result, spentMs: costMs };
}

async function takeTurns(runners: Runner[], round: number, rules: Rules): Promise<void> {
  for (let turn = 0; turn < rules.turns; turn++) {
    // Always in one order, for one whose turns came closer together would find more in the caches.
    for (const runner of runners) {
      const isKnown = turn > 0 || runner.spentMs > LONG_RUN_MS;
      if (runner.spentMs > rules.patienceMs || (isKnown && !runner.goesOn())) continue;
      const { child, result } = runner;
      const start = performance.now();
      await attempt(result, async () => {
        const time = await child.ask('turn', rules.turnMs, () => rules.seconds);
        result.times[round] = Math.min(result.times[round], time);
      });
      runner.spentMs += performance.now() - start;
    }
  }
}

/** Races the events that the first entrant has. A failure ends only that entrant's event. */
export async function race(title: string, entrants: Entrant[], rules: Rules): Promise<Results> {
  const results: Results = new Map();
  const children = new Map<Entrant, Child<Competitor>>();
  const stopAll = (): Promise<unknown> =>
    Promise.all(Array.from(children.values(), (child) => child.stop()));
  /** A process that has hung, crashed or finished its round is replaced. */
  async function childOf(entrant: Entrant): Promise<Child<Competitor>> {
    if (!children.get(entrant)?.isRunning) {
      children.set(entrant, await Child.start(entrant, choreSeconds(rules)));
    }
    return children.get(entrant)!;
  }
  const takesPart = (name: string, event: string, round: number): boolean =>
    !results.get(event)!.get(name)!.failure && rules.admits(name, event, round, results);
  try {
    showProgress(title);
    const { events } = (await childOf(entrants[0])).about;
    for (const event of events) {
      results.set(event, new Map(entrants.map(({ name }) => [name, { times: [] }])));
    }
    for (let round = 0; round < rules.rounds; round++) {
      // Loading is not timed, so all may do it at once. One that fails is named at its first event.
      const due = entrants.filter(({ name }) => events.some((e) => takesPart(name, e, round)));
      await Promise.allSettled(due.map(childOf));
      for (const [event, field] of results) {
        rules.begin?.(event, results);
        const runners: Runner[] = [];
        for (const entrant of entrants) {
          const { name } = entrant;
          if (!takesPart(name, event, round)) continue;
          showProgress(`${title}, round ${round + 1}/${rules.rounds}: ${event}, ${name}`);
          const result = field.get(name)!;
          const runner = await attempt(result, async () =>
            enter(await childOf(entrant), event, result, round, rules),
          );
          const goesOn = (): boolean => rules.goesOn?.(name, event, results) ?? true;
          if (runner) runners.push({ ...runner, goesOn });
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
