// A child process, as its parent sees it: see protocol.ts.
import { spawn, type ChildProcess } from 'node:child_process';
import { createInterface } from 'node:readline';
import type { Readable, Writable } from 'node:stream';
import { ORDERS, PULSES, REPLIES, type Pulse, type Reply, type Service } from './protocol.js';

/** How to start a script that calls `serve`. */
export interface Program {
  command: string;
  args: string[];
  env?: NodeJS.ProcessEnv;
  /** Whether what it prints is shown. */
  isHeard?: boolean;
  /** The memory that it may take. */
  megabytes?: number;
}

/** Why an order was not answered. Unless it threw, the process has ended. */
export class Failure extends Error {
  constructor(
    readonly kind: 'threw' | 'timed out' | 'out of memory' | 'crashed',
    message: string,
    /** The operation that was under way. Unknown after a sudden crash. */
    readonly beats?: number,
  ) {
    super(message);
  }
}

/** The seconds that an operation may take, given those that its order has taken before it. */
export type Limit = (earlier: number) => number;

/** Loading and the like are not what a user's limit is meant for, so they have at least this long. */
export const CHORE_SECONDS = 20;
const TICK_MS = 100;

export class Child<S extends Service> {
  about!: S['about'];
  isRunning = true;
  private readonly process: ChildProcess;
  private readonly ended: Promise<Failure>;
  private onReply?: (reply: Reply) => void;
  /** Why the process is ending, if more is known than its status. */
  private cause?: Failure;
  private beats = 0;
  /** Whether it has stayed at `beats` for a whole pulse, or exited there. */
  private isSettled = false;

  /** Gives the process once it has loaded, or throws a `Failure`. */
  static async start<S extends Service>(program: Program, seconds = 0): Promise<Child<S>> {
    const child = new Child<S>(program);
    try {
      child.about = await child.answer(() => Math.max(seconds, CHORE_SECONDS));
      return child;
    } catch (error) {
      await child.stop();
      throw error;
    }
  }

  private constructor(readonly program: Program) {
    const { command, args, env, isHeard } = program;
    const standard = isHeard
      ? (['inherit', 'inherit', 'inherit'] as const)
      : (['ignore', 'ignore', 'pipe'] as const);
    this.process = spawn(command, args, { env, stdio: [...standard, 'pipe', 'pipe', 'pipe'] });
    this.ended = this.awaitEnd();
    this.onLine<Reply>(REPLIES, (reply) => this.onReply?.(reply));
    this.onLine<Pulse>(PULSES, (pulse) => this.feel(pulse));
    // A broken pipe means that the process has ended, which `ended` reports.
    this.orders.on('error', () => {});
    this.process.stderr?.on('data', (text) => {
      if (/heap out of memory/.test(text)) this.kill('out of memory', 'ran out of memory');
    });
  }

  /** Throws a `Failure`. */
  ask<Name extends keyof S['orders']>(
    name: Name,
    argument: Parameters<S['orders'][Name]>[0],
    limit: Limit,
    onNews?: (news: S['news']) => void,
  ): Promise<ReturnType<S['orders'][Name]>> {
    this.orders.write(JSON.stringify([name, argument]));
    return this.answer(limit, onNews);
  }

  /** Lets it exit, so that a profiler or a coverage tool can write what it has. */
  async stop(): Promise<void> {
    this.orders.destroy();
    const timer = this.watch(() => CHORE_SECONDS);
    await this.ended;
    clearInterval(timer);
  }

  private get orders(): Writable {
    return this.process.stdio[ORDERS] as Writable;
  }

  private async answer<T>(limit: Limit, onNews?: (news: S['news']) => void): Promise<T> {
    const timer = this.watch(limit);
    const replied = new Promise<{ answer: unknown } | { threw: string }>((resolve) => {
      this.onReply = (reply) => ('news' in reply ? onNews?.(reply.news) : resolve(reply));
    });
    const outcome = await Promise.race([replied, this.ended]);
    clearInterval(timer);
    if (outcome instanceof Failure) throw outcome;
    if ('threw' in outcome) throw new Failure('threw', outcome.threw);
    return outcome.answer as T;
  }

  /** Counts in ticks, so that the time in which the command is suspended does not count. */
  private watch(limit: Limit): NodeJS.Timeout {
    let { beats } = this;
    let [earlierMs, stuckMs] = [0, 0];
    return setInterval(() => {
      stuckMs += TICK_MS;
      if (beats !== this.beats) [beats, earlierMs, stuckMs] = [this.beats, earlierMs + stuckMs, 0];
      const seconds = limit(earlierMs / 1000);
      if (stuckMs > 1000 * seconds) this.kill('timed out', `did not end within ${seconds} s`);
    }, TICK_MS);
  }

  private feel({ beats, megabytes }: Pulse): void {
    this.isSettled = beats === this.beats || megabytes === undefined;
    this.beats = beats;
    const most = this.program.megabytes ?? Infinity;
    if (megabytes && megabytes > most) this.kill('out of memory', `took more than ${most} MB`);
  }

  private kill(kind: Failure['kind'], message: string): void {
    this.cause ??= new Failure(kind, message, this.beats);
    this.process.kill('SIGKILL');
  }

  private awaitEnd(): Promise<Failure> {
    const { process } = this;
    process.on('error', (error) => (this.cause ??= new Failure('crashed', error.message)));
    // A process that the user's code started may hold the other ends of the pipes open.
    const hangUp = (): void => process.stdio.forEach((stream) => stream?.destroy());
    process.on('exit', () => setTimeout(hangUp, TICK_MS).unref());
    return new Promise((resolve) => {
      process.on('close', (status, signal) => {
        this.isRunning = false;
        const how = `ended the process with ${signal ?? `status ${status}`}`;
        resolve(this.cause ?? new Failure('crashed', how, this.isSettled ? this.beats : undefined));
      });
    });
  }

  private onLine<T>(descriptor: number, handle: (data: T) => void): void {
    createInterface(this.process.stdio[descriptor] as Readable).on('line', (line) => {
      const data = parse<T>(line);
      if (data) handle(data);
    });
  }
}

/** A process that is killed may leave half a line. */
function parse<T>(line: string): T | undefined {
  try {
    return JSON.parse(line) as T;
  } catch {
    return undefined;
  }
}
