// The measured process of a race: see protocol.ts.
import { readSync, writeFileSync } from 'node:fs';
import { Worker } from 'node:worker_threads';
import { awaitCompiler, bytesFreed, collectYoung } from './engine.js';
import { ORDERS, REPLIES, type Orders, type Reply } from './protocol.js';

export interface Trial {
  /** What is timed. If it gives a function it has only prepared, and that function is timed. */
  workload(this: void): unknown;
  /** True if each run needs a preparation of its own. */
  spoils?: boolean;
  /** What a run's time is divided by. */
  operations?: number;
  /** Sees the first result, off the clock. It may throw, or give findings for the race's results. */
  examine(result: unknown, prepared?: () => unknown): unknown;
}

/** By name. A function is not timed: it is called once, and gives findings. */
export type Events = Record<string, Trial | (() => unknown) | undefined>;

/** Runs are repeated within a sample until it takes this long, so that the clock costs nothing. */
const SHORTEST_SAMPLE_MS = 0.5;
/** In a sample shorter than this, refilling the caches after another process's turn would show. */
const SHORT_MS = 4;
/** A small result is weighed together with others: those made in this time, up to this many. */
const COPIES = { milliseconds: 20, most: 2000 };

/** One trial under way. */
class Heat {
  private run: () => unknown;
  private repeats = 1;
  /** The latest result, so that the engine cannot leave out the work. */
  private readonly held: unknown[] = [undefined];
  /** The milliseconds of the first run. */
  readonly first: number;

  constructor(private readonly trial: Trial) {
    this.run = trial.workload;
    this.first = this.time();
    if (typeof this.held[0] !== 'function') return;
    this.run = this.held[0] as () => unknown;
    this.first = this.time();
  }

  nanoseconds(milliseconds: number): number {
    return (milliseconds * 1e6) / (this.repeats * (this.trial.operations ?? 1));
  }

  examine(): unknown {
    const { trial, run } = this;
    return trial.examine(this.held[0], run === trial.workload ? undefined : run);
  }

  weigh(): number {
    const bytes = this.holdCopies() ? bytesFreed(this.held) : 0;
    this.held.length = 1;
    return bytes;
  }

  warmUp(milliseconds: number): void {
    // A long first run is warm-up enough.
    if (this.first > 3 * milliseconds) return;
    const end = performance.now() + milliseconds;
    while (performance.now() < end) {
      if (this.sample() < SHORTEST_SAMPLE_MS && !this.trial.spoils) this.repeats *= 2;
    }
    awaitCompiler();
  }

  /** The mean sample of a turn. */
  turn(milliseconds: number): number {
    const first = this.sample();
    // A fresh preparation has filled the caches already.
    if (first >= Math.max(milliseconds, this.trial.spoils ? 0 : SHORT_MS)) return first;
    let [total, count] = [0, 0];
    const end = performance.now() + milliseconds;
    for (; count === 0 || performance.now() < end; count++) total += this.sample();
    return total / count;
  }

  /** False for a primitive. Apart from `weigh`, whose frame would keep a result alive. */
  private holdCopies(): boolean {
    if (Object(this.held[0]) !== this.held[0]) return false;
    const end = performance.now() + COPIES.milliseconds - this.first;
    while (performance.now() < end && this.held.length < COPIES.most) {
      this.prepare();
      this.held.push(this.run());
    }
    return true;
  }

  private prepare(): void {
    if (this.trial.spoils) this.run = this.trial.workload() as () => unknown;
  }

  private sample(): number {
    this.held[0] = undefined;
    this.prepare();
    // Or else moving what was prepared out of the young generation would be charged to the run.
    if (this.trial.spoils) collectYoung();
    return this.time();
  }

  private time(): number {
    const { run, repeats, held } = this;
    const start = performance.now();
    for (let i = 0; i < repeats; i++) held[0] = run();
    return performance.now() - start;
  }
}

/** Only another thread can end a process that loops after the race itself was killed. */
function dieWith(parent: number): void {
  const watch = `setInterval(() => process.ppid === ${parent} || process.kill(process.pid, 'SIGKILL'), 200)`;
  new Worker(watch, { eval: true, execArgv: [] }).unref();
}

function* orders(): Generator<[name: keyof Orders, argument: never]> {
  const buffer = Buffer.alloc(2 ** 16);
  for (let length; (length = readSync(ORDERS, buffer)) > 0;) {
    yield JSON.parse(buffer.toString('utf8', 0, length));
  }
}

/** Takes orders until the race is over. `about` is for whoever starts the process. */
export async function compete(
  load: () => Promise<{ events: Events; about?: unknown }>,
): Promise<never> {
  let events: Events;
  let heat: Heat | undefined;
  const obey = {
    async load(parent: number) {
      dieWith(parent);
      const loaded = await load();
      events = loaded.events;
      return { events: Object.keys(events), about: loaded.about };
    },
    enter(name: string) {
      heat = undefined;
      const event = events[name];
      if (typeof event !== 'object') return { findings: event?.() };
      heat = new Heat(event);
      return { time: heat.nanoseconds(heat.first) };
    },
    examine: (weigh: boolean) => ({
      findings: heat!.examine(),
      bytes: weigh ? heat!.weigh() : undefined,
    }),
    warmUp: (milliseconds: number) => (heat!.warmUp(milliseconds), {}),
    turn: (milliseconds: number) => ({ time: heat!.nanoseconds(heat!.turn(milliseconds)) }),
  };

  for (const [name, argument] of orders()) {
    let reply: Reply;
    try {
      reply = { answer: await obey[name](argument) };
    } catch (error) {
      reply = { threw: error instanceof Error ? error.message : String(error) };
    }
    writeFileSync(REPLIES, `${JSON.stringify(reply)}\n`);
  }
  process.exit();
}
