// A user's code may hang, crash or take all memory, so it only ever runs in a child process.
//
//   child   the process as its parent sees it: started, given orders, watched and ended
//   serve   what the process runs, with a thread that sends a pulse even while the code is stuck
//
// All they say is JSON. The process reads and writes synchronously, so nothing of it runs between
// orders. This folder and the racer import nothing of the library, for bench/ races other builds.

/** File descriptors: none that the user's code prints to, and one for each thread that writes. */
export const ORDERS = 3;
export const REPLIES = 4;
export const PULSES = 5;

/** What one kind of process can say and do. */
export interface Service {
  /** What it says once it has loaded. */
  about: unknown;
  orders: Record<string, (argument: never) => unknown>;
  /** What it may tell while it carries out an order. */
  news?: unknown;
}

export type Reply = { news: unknown } | { answer: unknown } | { threw: string };

export interface Pulse {
  /** How many operations the process has begun. */
  beats: number;
  /** Not in the last pulse, which the process sends if it exits of its own accord. */
  megabytes?: number;
}
