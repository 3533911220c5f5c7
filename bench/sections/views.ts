// What a user waits for: an edit and its selectors. Then what views cost in return.
import { closeRivals, each, measure, type Figures } from '../measure.js';
import type { Options } from '../options.js';
import { OURS, PEERS } from '../scenarios/views.js';
import { count, duration, ratio, table, type Tables } from '../tables.js';

const CASES = { alone: 'three selectors', joined: 'with a join' };
type Case = keyof typeof CASES;

const cases = Object.keys(CASES) as Case[];
const peers = Object.keys(PEERS);
const contenders = [...Object.keys(OURS), ...peers];

const field = (names: string[], name: Case, size: number, ...only: string[]) =>
  each(names, { scenario: `views/${name}`, size, only });

async function actions(name: Case, sizes: number[], rounds: number): Promise<string> {
  const { admits } = closeRivals(['views'], () => [peers]);
  const races: Figures[] = [];
  for (const size of sizes) {
    const figures = await measure(field(contenders, name, size, 'action', 'last answers'), {
      rounds,
      warmUpMs: 500,
      // Long enough to take in the collection of young garbage.
      turnMs: 40,
      admits: (contender, _, round, results) => admits(contender, 'action', round, results),
    });
    races.push(figures);
  }
  const times = contenders.map((one) => [one, ...races.map((r) => duration(r.of(one, 'action')))]);
  const speeds = races.map((figures) => ratio(figures.speed('views', peers, 'action')));
  return table(
    [CASES[name], ...sizes.map((size) => `${count(size)} tasks`)],
    [...times, ['speed of views, against the fastest peer', ...speeds]],
  );
}

async function firstCalls(sizes: number[]): Promise<string> {
  const names = ['views', 'plain functions'];
  const lines = [];
  for (const name of cases) {
    for (const size of sizes) {
      const rules = { warmUpMs: 300, turnMs: 40, patienceMs: 2000 };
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
