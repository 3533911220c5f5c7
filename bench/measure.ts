// Races contenders on the racer of `ec-dictionary bench`, and reads figures off the results.
import { fileURLToPath } from 'node:url';
import { NODE_FLAGS } from '../src/command/racer/engine.js';
import { bestTime, race, type Results, type Rules } from '../src/command/racer/race.js';
import { fromRoot, inPackage } from './builds.js';
import type { Kind } from './keys.js';

/** What one process is asked to run. */
export interface Request {
  /** A file in scenarios/ and one of its exports, as `file/name`. */
  scenario: string;
  contender: string;
  size: number;
  kind?: Kind;
  /** The events, if not all of them. */
  only?: string[];
  /** The package of another build, in place of the one that is measured. */
  build?: string;
  /** One of those in engines/, in place of the Node that runs the benchmark. */
  engine?: 'node' | 'bun';
}

/** The results of a race: nanoseconds, or what an untimed event found. Less is better. */
export class Figures {
  constructor(private readonly results: Results) {}

  get events(): string[] {
    return [...this.results.keys()];
  }

  of(name: string, event: string): number {
    const result = this.results.get(event)?.get(name);
    return typeof result?.findings === 'number' ? result.findings : bestTime(result);
  }

  best(peers: string[], event: string): string {
    const able = peers.filter((peer) => this.of(peer, event) >= 0);
    return able.sort((a, b) => this.of(a, event) - this.of(b, event))[0] ?? '';
  }

  /** The best peer's time over ours, as the geometric mean of the events. */
  speed(ours: string, peers: string[], ...events: string[]): number {
    const ratios = events.map((e) => this.of(this.best(peers, e), e) / this.of(ours, e));
    return ratios.reduce((product, n) => product * n) ** (1 / ratios.length);
  }
}

export const executableOf = (engine: Request['engine']) =>
  engine ? fromRoot(`bench/engines/node_modules/.bin/${engine}`) : process.execPath;

function entrant(name: string, request: Request) {
  const { engine, build = inPackage() } = request;
  const flags = engine === 'bun' ? ['--no-install'] : [...NODE_FLAGS, '--max-old-space-size=4096'];
  const script = fileURLToPath(new URL('contender.js', import.meta.url));
  return {
    name,
    command: executableOf(engine),
    args: [...flags, script, JSON.stringify(request)],
    // Some peers check more in development.
    env: { ...process.env, NODE_ENV: 'production', DO_NOT_TRACK: '1', BENCH_PACKAGE: build },
  };
}

const USUAL: Rules = {
  rounds: 1,
  turns: 4,
  warmUpMs: 40,
  turnMs: 3,
  patienceMs: 1000,
  seconds: 300,
  admits: () => true,
};

/** A contender that fails leaves its cells empty, and the run's status is then 1. */
export async function measure(requests: Record<string, Request>, rules: Partial<Rules> = {}) {
  const [{ scenario, size, kind = '' }] = Object.values(requests);
  const title = `${scenario} ${size} ${kind}`.trim();
  const entrants = Object.entries(requests).map(([name, request]) => entrant(name, request));
  const results = await race(title, entrants, { ...USUAL, ...rules });
  for (const [event, field] of results) {
    for (const [name, { failure }] of field) {
      if (!failure) continue;
      console.error(`FAILED: ${title}, ${event}, ${name}: ${failure.message}`);
      process.exitCode = 1;
    }
  }
  return new Figures(results);
}

/** The same request of each contender. */
export const each = (contenders: string[], request: Omit<Request, 'contender'>) =>
  Object.fromEntries(contenders.map((contender) => [contender, { ...request, contender }]));

/**
 * Beyond this multiple of the best peer's time, a peer will not be the best at a later try. One turn
 * says less than a whole round, for the machine's speed can halve between two.
 */
const REACH = { nextTurn: 2, nextRound: 1.3 };

/** Spends the time on ours, and on the peers that could be the best of a field at that event. */
export function closeRivals(
  ours: string[],
  fieldsAt: (event: string) => string[][],
): Pick<Rules, 'admits' | 'goesOn'> {
  function isWithin(reach: number, name: string, event: string, results: Results): boolean {
    const time = (one: string) => bestTime(results.get(event)!.get(one));
    const best = (field: string[]) => Math.min(...field.map(time).filter(Number.isFinite));
    if (ours.includes(name)) return time(name) > 0;
    return fieldsAt(event).some(
      (field) => field.includes(name) && time(name) <= reach * best(field),
    );
  }
  return {
    admits: (name, event, round, results) =>
      round === 0 || isWithin(REACH.nextRound, name, event, results),
    goesOn: (name, event, results) => isWithin(REACH.nextTurn, name, event, results),
  };
}

/** Each of ours against itself in another build, which goes by `before(name)`. */
export const before = (name: string) => `${name} before`;

export function twoBuilds(ours: string[], request: Omit<Request, 'contender'>, build: string) {
  const others = ours.map((contender) => [before(contender), { ...request, contender, build }]);
  return { ...each(ours, request), ...Object.fromEntries(others) } as Record<string, Request>;
}
