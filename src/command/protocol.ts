// What the command's three parts say to each other.
//
//   cli         reads the arguments, prints, and ends a child that passes a limit
//   cli-child   a process of its own, which loads the backend and checks it
//   cli-pulse   a thread of the child, which goes on reporting while the backend is stuck
//
// Messages are lines of JSON, written synchronously, for a check never yields to the event loop.
import { writeFileSync } from 'node:fs';
import type { Failed, Findings, Verdict } from './suite.js';

/** Which operation is under way. The same seed gives the same operation at the same place. */
export interface Place {
  module: number;
  law: number;
  operation: number;
}

export interface Job {
  file: string;
  seed: number;
  runs?: number;
  skip?: string[];
  /** Plays only this law, and gives the code up to this operation without running it. */
  replay?: Place & { isLead: boolean };
}

export type Message =
  | { type: 'refusal'; text: string }
  | { type: 'module'; name: string; laws: string[] }
  | { type: 'failure'; failure: Failed }
  | { type: 'verdict'; verdict: Verdict }
  | { type: 'findings'; findings: Findings }
  | { type: 'code'; code: string }
  | { type: 'done' };

export interface Pulse extends Place {
  megabytes: number;
  /** The child is exiting of its own accord, so this place is its last. */
  isLast: boolean;
}

/** File descriptors: one for each thread, so that their lines do not mix. */
export const MESSAGES = 3;
export const PULSES = 4;

/** The slots of a `Place` in the memory that the two threads share. */
export const SLOT = { module: 0, law: 1, operation: 2 };

export function sendPulse(place: Float64Array, isLast: boolean): void {
  const [module, law, operation] = place;
  const megabytes = process.memoryUsage.rss() / 2 ** 20;
  const pulse: Pulse = { module, law, operation, megabytes, isLast };
  writeFileSync(PULSES, `${JSON.stringify(pulse)}\n`);
}

export function firstLine(error: unknown): string {
  return String(error instanceof Error ? error.message : error).split('\n')[0];
}
