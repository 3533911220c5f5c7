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
  const times = contenders.map((one) => (finalists.includes(one) ? final : heat).of(one, 'action'));
  return [...times.map(duration), ratio(final.speed('views', peers, 'action'))];
}

async function actions(name: Case, sizes: number[], rounds: number): Promise<string> {
  const columns: string[][] = [];
  for (const size of sizes) columns.push(await raceActions(name, size, rounds));
  const labels = [...contenders, 'speed of views, against the fastest peer'];
  return table(
    [CASES[name], ...sizes.map((size) => `${count(size)} tasks`)],
    labels.map((label, i) => [label, ...columns.map((column) => column[i])]),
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
  return {
    action: await actions('alone', sizes, rounds),
    'joined action': await actions('joined', sizes, rounds),
    'first call': await firstCalls(sizes),
    'view bytes': await bytes(Math.max(...sizes)),
  };
}
