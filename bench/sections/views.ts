// What a user waits for: an edit and its selectors. Then what views cost in return.
import { closeRivals, each, measure } from '../measure.js';
import type { Options } from '../options.js';
import { OURS, PEERS } from '../scenarios/views.js';
import { count, duration, ratio, table, type Tables } from '../tables.js';

const CASES = { alone: 'three selectors', joined: 'with a join' };
type Case = keyof typeof CASES;

const cases = Object.keys(CASES) as Case[];
const peers = Object.keys(PEERS);
const contenders = [...Object.keys(OURS), ...peers];

/** Long enough to take in the collection of young garbage. */
const TURN_MS = 40;

const field = (names: string[], name: Case, size: number, ...only: string[]) =>
  each(names, { scenario: `views/${name}`, size, only });

/** These run much code at each action, which the engine is slow to optimise. */
const INCREMENTAL = ['views', 'TanStack DB'];

/** The others race first, and their fastest peer meets these two in a final with a long warm-up. */
async function raceActions(name: Case, size: number, rounds: number) {
  const entrants = (names: string[]) => field(names, name, size, 'action', 'last answers');
  const others = contenders.filter((one) => !INCREMENTAL.includes(one));
  const heat = await measure(entrants(others), { warmUpMs: 200, turnMs: TURN_MS });
  const finalists = [...INCREMENTAL, heat.best(peers, 'action')];
  const { admits } = closeRivals(['views'], () => [peers]);
  const final = await measure(entrants(finalists), {
    rounds,
    warmUpMs: 1500,
    turns: 6,
    turnMs: TURN_MS,
    admits: (one, _, round, results) => admits(one, 'action', round, results),
  });
  const timeOf = (one: string) =>
    duration((finalists.includes(one) ? final : heat).of(one, 'action'));
  const speed = ratio(final.speed('views', peers, 'action'));
  return { size, timeOf, speed, rival: final.best(peers, 'action') };
}

type Race = Awaited<ReturnType<typeof raceActions>>;

async function racesOf(name: Case, sizes: number[], rounds: number): Promise<Race[]> {
  const races: Race[] = [];
  for (const size of sizes) races.push(await raceActions(name, size, rounds));
  return races;
}

function actions(name: Case, races: Race[]): string {
  return table(
    [CASES[name], ...races.map(({ size }) => `${count(size)} tasks`)],
    [
      ...contenders.map((one) => [one, ...races.map(({ timeOf }) => timeOf(one))]),
      ['speed of views, against the fastest peer', ...races.map(({ speed }) => speed)],
    ],
  );
}

function headline(races: Race[]): string {
  return table(
    ['Tasks', 'Views', 'The fastest peer', 'Speed of views'],
    races.map(({ size, timeOf, rival, speed }) => [
      count(size),
      timeOf('views'),
      `${timeOf(rival)} (${rival})`,
      speed,
    ]),
  );
}

async function firstCalls(sizes: number[]): Promise<string> {
  const names = ['views', 'plain functions'];
  const lines = [];
  for (const name of cases) {
    for (const size of sizes) {
      const rules = { warmUpMs: 300, turnMs: TURN_MS, patienceMs: 2000 };
      const figures = await measure(field(names, name, size, 'first call'), rules);
      const [ours, plain] = names.map((one) => figures.of(one, 'first call'));
      lines.push([CASES[name], count(size), duration(ours), duration(plain), ratio(ours / plain)]);
    }
  }
  return table(['case', 'tasks', ...names, 'ratio'], lines);
}

async function bytes(size: number): Promise<string> {
  const names = ['views', 'TanStack DB'];
  const lines = [];
  for (const name of cases) {
    const figures = await measure(field(names, name, size, 'bytes'));
    lines.push([CASES[name], ...names.map((one) => count(figures.of(one, 'bytes')))]);
  }
  return table([`bytes per task, of ${count(size)}`, ...names], lines);
}

export async function views(options: Options): Promise<Tables> {
  const { sizes = [1000, 10_000, 100_000], rounds = 2 } = options;
  const alone = await racesOf('alone', sizes, rounds);
  return {
    'action headline': headline(alone),
    action: actions('alone', alone),
    'joined action': actions('joined', await racesOf('joined', sizes, rounds)),
    'first call': await firstCalls(sizes),
    'view bytes': await bytes(Math.max(...sizes)),
  };
}
