// Value keys against what one would write by hand, nested updates, and sets.
import { before, closeRivals, each, measure, twoBuilds, type Request } from '../measure.js';
import type { Options } from '../options.js';
import { SETS } from '../scenarios/set-algebra.js';
import { STORES } from '../scenarios/update-in.js';
import { duration, ratio, table, type Tables } from '../tables.js';

/** Ours is the first contender. */
type Case = [label: string, scenario: string, size: number, contenders: string[]];

const HASHED = ['Dict', 'Immutable Map'];
const SORTED = ['GbTree', 'sorted-btree'];

export const CASES: Record<string, Case> = {
  'dict-xy': ['`Dict`, `{ x, y }` keys', 'fresh-keys/hashedPoints', 50_000, HASHED],
  'dict-date': ['`Dict`, `Date` keys', 'fresh-keys/hashedDates', 50_000, HASHED],
  'tree-xy': ['`GbTree`, `{ x, y }` keys', 'fresh-keys/sortedPoints', 50_000, SORTED],
  'tree-tuple': ['`GbTree`, `[string, n]` keys', 'fresh-keys/sortedTuples', 50_000, SORTED],
  'tree-date': ['`GbTree`, `Date` keys', 'fresh-keys/sortedDates', 50_000, SORTED],
  'tree-bigint': ['`GbTree`, bigint keys', 'fresh-keys/sortedBigints', 50_000, SORTED],
  'update-in': ['Four levels down', 'update-in/votes', 100, Object.keys(STORES)],
  'sets-small': ['`HashSet`s of 1,000 words', 'set-algebra/algebra', 1000, Object.keys(SETS)],
  'sets-large': ['`HashSet`s of 100,000 words', 'set-algebra/algebra', 100_000, Object.keys(SETS)],
};

type Setting = Pick<Request, 'engine'> & Partial<Pick<Options, 'against' | 'rounds'>>;

/** A line for each event, whose last cell is our speed. */
export async function raceCase(name: string, { engine, against, rounds = 2 }: Setting) {
  const [label, scenario, size, [ours, ...others]] = CASES[name];
  const request = { scenario, size, engine };
  const peers = against ? [before(ours)] : others;
  const field = against ? twoBuilds([ours], request, against) : each([ours, ...peers], request);
  const figures = await measure(field, { rounds, ...closeRivals([ours], () => [peers]) });
  return figures.events.map((event) => {
    const peer = figures.best(peers, event);
    const [own, theirs] = [ours, peer].map((one) => figures.of(one, event));
    return [label, event, duration(own), peer, duration(theirs), ratio(theirs / own)];
  });
}

export async function everyday(options: Options): Promise<Tables> {
  const lines = [];
  for (const name of options.cases ?? Object.keys(CASES)) {
    lines.push(...(await raceCase(name, options)));
  }
  return { everyday: table(['case', 'does', 'ours', 'fastest peer', 'its time', 'speed'], lines) };
}
