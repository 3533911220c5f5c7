// The measured process of a race.
import { serve } from '../child/serve.js';
import { awaitCompiler, bytesFreed, collectYoung } from './engine.js';

export interface Trial {
  /** What is timed. If it gives a function it has only prepared, and that function is timed. */
  workload(this: void): unknown;
  /** True if each run needs a preparation of its own. */
  spoils?: boolean;
  /** What a run's time is divided by. */
  operations?: number;
  /** Does the work that a result has put off, on the clock. `examine` may set it. */
  finish?(this: void, result: unknown): void;
  /** Sees the first result, off the clock. It may throw, or give findings for the race's results. */
  examine(result: unknown, prepared?: () => unknown): unknown;
}

/** By name. A function is not timed: it is called once, and gives findings. */
export type Events = Record<string, Trial | (() => unknown) | undefined>;

/** Times are nanoseconds. */
export type Competitor = {
  about: { events: string[]; details?: unknown };
  orders: {
    /** Runs an event once. It is not timed if it is a function, or this process lacks it. */
    enter(event: string): { isTimed: boolean; findings?: unknown };
    /** `costMs` is what one more run takes, with the preparation that it needs. */
    examine(weigh: boolean): { time: number; costMs: number; findings?: unknown; bytes?: number };
    warmUp(milliseconds: number): void;
    turn(milliseconds: number): number;
  };
};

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
  /** The milliseconds of the first run, and of its preparation. */
  first: number;
  private preparation = 0;

  constructor(private readonly trial: Trial) {
    this.run = trial.workload;
    this.first = this.time();
    if (typeof this.held[0] !== 'function') return;
    this.preparation = this.first;
    this.run = this.held[0] as () => unknown;
    this.first = this.time();
  }

  get costMs(): number {
    return this.first + (this.trial.spoils ? this.preparation : 0);
  }

  nanoseconds(milliseconds: number): number {
    return (milliseconds * 1e6) / (this.repeats * (this.trial.operations ?? 1));
  }

  examine(): unknown {
    const { trial, run } = this;
    const findings = trial.examine(this.held[0], run === trial.workload ? undefined : run);
    // The first result was left unfinished, for `examine` to see.
    if (trial.finish) this.first = this.sample();
    return findings;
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
    const end = performance.now() + COPIES.milliseconds - this.costMs;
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
    const { finish } = this.trial;
    const start = performance.now();
    for (let i = 0; i < repeats; i++) {
      held[0] = run();
      finish?.(held[0]);
    }
    return performance.now() - start;
  }
}

function ordersFor(events: Events): Competitor['orders'] {
  let heat: Heat | undefined;
  return {
    enter(name) {
      heat = undefined;
      const event = events[name];
      if (typeof event !== 'object') return { isTimed: false, findings: event?.() };
      heat = new Heat(event);
      return { isTimed: true };
    },
    examine: (weigh) => ({
      findings: heat!.examine(),
      time: heat!.nanoseconds(heat!.first),
      costMs: heat!.costMs,
      bytes: weigh ? heat!.weigh() : undefined,
    }),
    warmUp: (milliseconds) => heat!.warmUp(milliseconds),
    turn: (milliseconds) => heat!.nanoseconds(heat!.turn(milliseconds)),
  };
}

/** Takes orders until the race is over. `details` are for whoever starts the process. */
export function compete(
  load: () => Promise<{ events: Events; details?: unknown }>,
): Promise<never> {
  return serve<Competitor>(async () => {
    const { events, details } = await load();
    return { about: { events: Object.keys(events), details }, orders: ordersFor(events) };
  });
}
