// The inside of a child process: see protocol.ts.
import { once } from 'node:events';
import { readSync, writeFileSync } from 'node:fs';
import { Worker } from 'node:worker_threads';
import { ORDERS, PULSES, REPLIES, type Pulse, type Reply, type Service } from './protocol.js';

const PULSE_MS = 25;

/** Two numbers that both threads see. */
const isBusy = new Int32Array(new SharedArrayBuffer(4));
const beats = new Int32Array(new SharedArrayBuffer(4));

/**
 * The thread's code. It sleeps while the process waits for an order. If a pulse cannot be sent the
 * parent is gone, and nothing else would end a process that loops.
 */
const PULSE = `
  const { isBusy, beats } = require('node:worker_threads').workerData;
  for (;;) {
    Atomics.wait(isBusy, 0, 0);
    if (Atomics.wait(isBusy, 0, 1, ${PULSE_MS}) !== 'timed-out') continue;
    const pulse = { beats: beats[0], megabytes: process.memoryUsage.rss() / 2 ** 20 };
    try {
      require('node:fs').writeFileSync(${PULSES}, JSON.stringify(pulse) + '\\n');
    } catch {
      process.kill(process.pid, 'SIGKILL');
    }
  }`;

function send(descriptor: number, message: Reply | Pulse): void {
  writeFileSync(descriptor, `${JSON.stringify(message)}\n`);
}

function setBusy(value: 0 | 1): void {
  Atomics.store(isBusy, 0, value);
  Atomics.notify(isBusy, 0);
}

/** Says that an operation begins, which starts the time limit anew. Gives how many have begun. */
export const beat = (): number => ++beats[0];

export const tell = <S extends Service>(news: S['news']): void => send(REPLIES, { news });

async function answer(work: Promise<unknown>): Promise<void> {
  try {
    send(REPLIES, { answer: await work });
  } catch (error) {
    send(REPLIES, { threw: error instanceof Error ? error.message : String(error) });
  }
}

const buffer = Buffer.alloc(2 ** 16);

/** Nothing once the parent has no more. */
function nextOrder(): [name: string, argument: never] | undefined {
  setBusy(0);
  const length = readSync(ORDERS, buffer);
  setBusy(1);
  return length > 0 ? JSON.parse(buffer.toString('utf8', 0, length)) : undefined;
}

/** Loads, carries out orders, and exits, whatever timers the user's code has left running. */
export async function serve<S extends Service>(
  load: () => Promise<Omit<S, 'news'>>,
): Promise<never> {
  setBusy(1);
  // The thread needs none of the loaders that the flags or the environment may name.
  const workerData = { isBusy, beats };
  const thread = new Worker(PULSE, { eval: true, workerData, execArgv: [], env: {} });
  process.on('exit', () => send(PULSES, { beats: beats[0] }));

  const loaded = Promise.all([load(), once(thread, 'online')]);
  await answer(loaded.then(([{ about }]) => about));
  for (let order; (order = nextOrder());) {
    const [name, argument] = order;
    await answer(loaded.then(([{ orders }]) => orders[name](argument)));
  }
  process.exit();
}
