// Runs the child, and ends it if it passes a limit.
import { spawn } from 'node:child_process';
import { createInterface } from 'node:readline';
import type { Readable } from 'node:stream';
import { fileURLToPath } from 'node:url';
import { loaderFlags } from './load.js';
import { MESSAGES, PULSES, type Job, type Message, type Place, type Pulse } from './protocol.js';

export interface Limits {
  /** For one operation. If not given: see {@link DEFAULT_SECONDS}. */
  seconds?: number;
  megabytes: number;
}

/**
 * Or half as long as the module's check has taken so far, if that is more. The largest operations come
 * late, so a slow backend has earned its time by then.
 */
export const DEFAULT_SECONDS = 10;
export const DEFAULT_MEGABYTES = 1024;
const LOADING_SECONDS = 20;

/** Why a child ended before it was done. */
export interface Stop {
  /** Goes on from "it". */
  what: string;
  /** The flag that raises the limit which was passed. */
  flag?: string;
  /** Unknown after a sudden crash. */
  place?: Place;
}

const TICK_MS = 100;

export function supervise(
  job: Job,
  limits: Limits,
  onMessage: (message: Message) => void,
): Promise<Stop | undefined> {
  const flags = [
    ...process.execArgv,
    ...loaderFlags(job.file),
    `--max-old-space-size=${limits.megabytes}`,
  ];
  const script = fileURLToPath(new URL('./cli-child.js', import.meta.url));
  const child = spawn(process.execPath, [...flags, script, JSON.stringify(job)], {
    stdio: ['inherit', 'inherit', 'inherit', 'pipe', 'pipe'],
  });
  const onLines = <T>(descriptor: number, handle: (data: T) => void): void => {
    const input = child.stdio[descriptor] as Readable;
    // A child that is killed may leave half a line.
    createInterface({ input }).on('line', (line) => {
      const data = parse<T>(line);
      if (data) handle(data);
    });
  };

  let isDone = false;
  let isLoading = true;
  let stop: Stop | undefined;
  let latest: Pulse | undefined;
  let isSettled = false;
  // Counted in ticks, so that the time in which the command is suspended does not count.
  let stuckSeconds = 0;
  let earlierSeconds = 0;
  const end = (what: string, flag: string): void => {
    stop ??= { what, flag, place: latest };
    child.kill('SIGKILL');
  };

  onLines<Message>(MESSAGES, (message) => {
    if (message.type === 'module') [isLoading, earlierSeconds, stuckSeconds] = [false, 0, 0];
    isDone ||= ['done', 'refusal', 'code'].includes(message.type);
    onMessage(message);
  });
  onLines<Pulse>(PULSES, (pulse) => {
    const hasMoved = (['module', 'law', 'operation'] as const).some(
      (part) => pulse[part] !== latest?.[part],
    );
    if (hasMoved) [earlierSeconds, stuckSeconds] = [earlierSeconds + stuckSeconds, 0];
    isSettled = !hasMoved || pulse.isLast;
    latest = pulse;
    if (pulse.megabytes > limits.megabytes)
      end(`took more than ${limits.megabytes} MB`, '--max-memory');
  });
  const timer = setInterval(() => {
    stuckSeconds += TICK_MS / 1000;
    const allowed = limits.seconds ?? Math.max(DEFAULT_SECONDS, Math.round(earlierSeconds / 2));
    const seconds = isLoading ? Math.max(allowed, LOADING_SECONDS) : allowed;
    if (stuckSeconds > seconds) end(`did not end within ${seconds} s`, '--timeout');
  }, TICK_MS);

  return new Promise<Stop | undefined>((resolve, reject) => {
    child.on('error', reject);
    child.on('close', (status, signal) => {
      const what = `ended the process with ${signal ?? `status ${status}`}`;
      resolve(isDone ? undefined : (stop ?? { what, place: isSettled ? latest : undefined }));
    });
  }).finally(() => clearInterval(timer));
}

function parse<T>(line: string): T | undefined {
  try {
    return JSON.parse(line) as T;
  } catch {
    return undefined;
  }
}
