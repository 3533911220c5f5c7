// A race times the same events in several processes. Only one runs at a time, and they take short
// turns, so that a slow spell of the machine falls on all alike and leaves their ratios as they were.
//
//   race      gives the turns, and gathers the results
//   lane      one process as the race sees it: ended if it hangs, and started again when needed
//   compete   what that process runs
//
// Orders and replies are lines of JSON. A process waits in a blocking read, so nothing of it runs
// between its turns. This folder imports nothing of the library, for bench/ races other builds on it.

/** File descriptors, apart from those that the measured code may print to. */
export const ORDERS = 3;
export const REPLIES = 4;

/** For engine.ts. Code that V8 let go for being unused would be weighed with a result. */
export const NODE_FLAGS = ['--expose-gc', '--allow-natives-syntax', '--no-flush-bytecode'];

/** Each order, with what it carries and what it is answered with. Times are nanoseconds. */
export interface Orders {
  load(parent: number): { events: string[]; about?: unknown };
  /** Runs an event once. No time, if this process lacks the event or it is not a timed one. */
  enter(event: string): { time?: number; findings?: unknown };
  examine(weigh: boolean): { findings?: unknown; bytes?: number };
  warmUp(milliseconds: number): object;
  turn(milliseconds: number): { time: number };
}

export type Reply = { answer: unknown } | { threw: string };
