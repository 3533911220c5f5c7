// A long run of sets and removals in no order. Even strides make even trees; this makes the
// lopsided ones that call for the rarer rotations, and sets keys again that were just removed.
import { js } from '../expression.js';
import type { Action } from '../history.js';
import { inBatch, looped, oneByOne, removingAll, settingAll, type Writable } from './edits.js';
import { fillersOf, type AtTurn } from './filler-entries.js';

/** Two primes. A cube modulo each is scrambled enough, and short to write out. */
const [FOR_KEYS, FOR_REMOVALS] = [65_537, 65_519];

/** A step's `count` writes fall among so many keys, and so many eighths of them are removals. */
export function writeScattered(wave: { among: number; eighths: number; inDraft: boolean }): Action {
  return (h, { from, step }) => {
    const scrambled = (prime: number, limit: number): AtTurn<number> =>
      js(
        (a, p, n) => (i: number) => (((i + a) * (i + a) * (i + a)) % p) % n,
        100 + step.form,
        prime,
        limit,
      );
    const fillers = fillersOf(h, step, scrambled(FOR_KEYS, wave.among));
    const series = js(
      (roll, n, drop, add) => (d: Writable, i: number) => (roll(i) < n ? drop(d, i) : add(d, i)),
      scrambled(FOR_REMOVALS, 8),
      wave.eighths,
      removingAll(fillers),
      settingAll(fillers),
    );
    if (wave.inDraft) inBatch(h, from, looped(series, step.count));
    else oneByOne(h, from, series, step.count);
  };
}
