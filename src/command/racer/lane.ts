// One process of a race, as the race sees it: see protocol.ts.
import { spawn, type ChildProcess } from 'node:child_process';
import { createInterface } from 'node:readline';
import type { Readable, Writable } from 'node:stream';
import { ORDERS, REPLIES, type Orders, type Reply } from './protocol.js';

/** How to start a script that calls `compete`. */
export interface Entrant {
  name: string;
  command: string;
  args: string[];
  env?: NodeJS.ProcessEnv;
}

export class Failure extends Error {
  constructor(
    readonly kind: 'threw' | 'timed out' | 'crashed',
    message: string,
  ) {
    super(message);
  }
}

const TICK_MS = 100;
const LEAST_LOADING_SECONDS = 15;

export class Lane {
  private child?: ChildProcess;
  private loaded?: ReturnType<Orders['load']>;
  private ended?: Promise<Failure>;
  private onReply?: (line: string) => void;

  constructor(
    private readonly entrant: Entrant,
    /** For one order. */
    private readonly seconds: number,
  ) {}

  /** Starts the process, unless it is running. */
  async load(): Promise<ReturnType<Orders['load']>> {
    if (this.loaded) return this.loaded;
    this.start();
    try {
      return (this.loaded = await this.ask('load', process.pid));
    } catch (error) {
      await this.stop();
      throw error;
    }
  }

  /** Throws a `Failure`. */
  async ask<Name extends keyof Orders>(
    name: Name,
    argument: Parameters<Orders[Name]>[0],
  ): Promise<ReturnType<Orders[Name]>> {
    // These two are not the measured work, so a tight limit on that must not cut them short.
    const isChore = name === 'load' || name === 'examine';
    const seconds = isChore ? Math.max(LEAST_LOADING_SECONDS, 2 * this.seconds) : this.seconds;
    let timer: NodeJS.Timeout | undefined;
    const outcome = await Promise.race([
      this.ended!,
      new Promise<string | Failure>((resolve) => {
        this.onReply = resolve;
        // Counted in ticks, so that the time in which the race is suspended does not count.
        let ticks = 0;
        timer = setInterval(() => {
          if (++ticks * TICK_MS <= seconds * 1000) return;
          resolve(new Failure('timed out', `did not end within ${seconds} s`));
        }, TICK_MS);
        (this.child!.stdio[ORDERS] as Writable).write(JSON.stringify([name, argument]));
      }),
    ]);
    clearInterval(timer);
    if (outcome instanceof Failure) {
      await this.stop();
      throw outcome;
    }
    const reply = JSON.parse(outcome) as Reply;
    if ('threw' in reply) throw new Failure('threw', reply.threw);
    return reply.answer as ReturnType<Orders[Name]>;
  }

  async stop(): Promise<void> {
    this.child?.kill('SIGKILL');
    await this.ended;
    // A process that the measured code started may hold the other ends open.
    this.child?.stdio.forEach((stream) => stream?.destroy());
    this.child = this.loaded = undefined;
  }

  private start(): void {
    const { command, args, env } = this.entrant;
    const child = spawn(command, args, {
      env,
      stdio: ['ignore', 'ignore', 'pipe', 'pipe', 'pipe'],
    });
    let isOutOfMemory = false;
    child.stderr!.on('data', (text) => (isOutOfMemory ||= /heap out of memory/.test(text)));
    // A broken pipe means that the process has ended, which `ended` reports.
    child.stdio[ORDERS]!.on('error', () => {});
    createInterface(child.stdio[REPLIES] as Readable).on('line', (line) => this.onReply?.(line));
    this.child = child;
    this.ended = new Promise((resolve) => {
      child.on('error', (error) => resolve(new Failure('crashed', error.message)));
      child.on('exit', (status, signal) => {
        const how = `ended the process with ${signal ?? `status ${status}`}`;
        resolve(new Failure('crashed', isOutOfMemory ? 'ran out of memory' : how));
      });
    });
  }
}
