// Bulk operations as one pass over runs. Their output is cut into short runs, which become the
// leaves of a tree or are joined into one run.
import type { Cursor } from '../../dictionary/behaviour.js';
import type { OrderedKey } from '../../keys/key.js';
import { COMMON, ONLY_MINE, ONLY_THEIRS, settle, type Resolver, type Slots } from '../slots.js';
import { EMPTY } from './run.js';
import { compareKeys, search } from './search.js';

type Entries = Cursor<unknown, unknown>;

/** Slots in each run but the last: a tree's leaf with room left, so that inserts do not split it. */
export const FILL = 48;

export class Runs {
  private readonly full: Slots[] = [];
  /** Not `[]`, for the reason given at EMPTY. */
  private readonly slots: Slots = [null];
  private end = 0;

  add(key: unknown, value: unknown): void {
    if (this.end === FILL) {
      this.full.push(this.slots.slice());
      this.end = 0;
    }
    this.slots[this.end++] = key;
    this.slots[this.end++] = value;
  }

  /** Adds the entries of a run that stand before index `end`. */
  addUpTo(run: Slots, end: number): true {
    for (let i = 0; i < end; i += 2) this.add(run[i], run[i + 1]);
    return true;
  }

  /** Gives the runs so far, and starts afresh. */
  finish(): Slots[] {
    if (this.end) this.full.push(this.slots.slice(0, this.end));
    this.end = 0;
    return this.full.splice(0);
  }
}

/** More arguments than this could overflow the stack. */
const MAX_ARGUMENTS = 4096;

export function joinRuns(runs: Slots[]): Slots {
  if (runs.length < 2) return runs[0] ?? EMPTY;
  if (runs.length <= MAX_ARGUMENTS) return EMPTY.concat(...runs);
  const parts: Slots[] = [];
  for (let i = 0; i < runs.length; i += MAX_ARGUMENTS)
    parts.push(joinRuns(runs.slice(i, i + MAX_ARGUMENTS)));
  return joinRuns(parts);
}

/**
 * Is given the runs of a dictionary in turn, and says whether it changes each. Only then does it
 * add to `out` what becomes of the run, so one that it leaves whole can be shared.
 */
export type Pass = (run: Slots, out: Runs, isLast: boolean) => boolean;

export function filtering(keep: (value: unknown, key: unknown) => unknown): Pass {
  return (run, out) => {
    let isChanged = false;
    for (let i = 0; i < run.length; i += 2) {
      if (!keep(run[i + 1], run[i])) isChanged ||= out.addUpTo(run, i);
      else if (isChanged) out.add(run[i], run[i + 1]);
    }
    return isChanged;
  };
}

/** An intersection with few entries, each sought in the run that `runFor` gives for its key. */
export function lookUpEach(
  theirs: Entries,
  runFor: (key: unknown) => Slots,
  by: OrderedKey,
  resolve?: Resolver,
): Slots[] {
  const runs = new Runs();
  while (theirs.next()) {
    const run = runFor(theirs.key);
    const i = search(run, theirs.key, by);
    if (i >= 0) runs.add(run[i], resolve ? resolve(run[i + 1], theirs.value, run[i]) : run[i + 1]);
  }
  return runs.finish();
}

/** Merge, intersection or difference, as `keep` says. */
export function combining(theirs: Entries, keep: number, by: OrderedKey, resolve?: Resolver): Pass {
  let hasMore = theirs.next();
  return (run, out, isLast) => {
    let isChanged = false;
    for (let i = 0; i < run.length || (isLast && hasMore && keep & ONLY_THEIRS);) {
      const sign = i === run.length ? 1 : hasMore ? compareKeys(by, run[i], theirs.key) : -1;
      if (sign > 0) {
        if (keep & ONLY_THEIRS) {
          isChanged ||= out.addUpTo(run, i);
          out.add(theirs.key, theirs.value);
        }
      } else if (keep & (sign < 0 ? ONLY_MINE : COMMON)) {
        const value =
          sign < 0 ? run[i + 1] : settle(run, i, theirs.value, theirs.key, keep, resolve);
        isChanged ||= !Object.is(value, run[i + 1]) && out.addUpTo(run, i);
        if (isChanged) out.add(run[i], value);
      } else {
        isChanged ||= out.addUpTo(run, i);
      }
      if (sign <= 0) i += 2;
      if (sign >= 0) hasMore = theirs.next();
    }
    return isChanged;
  };
}
