import type { Cursor, Visit } from '../../dictionary/behaviour.js';
import type { OrderedKey } from '../../keys/key.js';
import {
  COMMON,
  ONLY_MINE,
  ONLY_THEIRS,
  sameKey,
  settle,
  type Resolver,
  type Slots,
} from '../slots.js';
import { compareKeys, locate, search } from './search.js';

export const EMPTY: Slots = [];

export function get<F>(run: Slots, key: unknown, fallback: F, by: OrderedKey): unknown {
  const i = locate(run, run.length, key, by);
  return i < run.length && sameKey(by, run[i], key) ? run[i + 1] : fallback;
}

export function set(run: Slots, key: unknown, value: unknown, by: OrderedKey): Slots {
  const i = search(run, key, by);
  if (i < 0) return run.toSpliced(~i, 0, key, value);
  if (Object.is(run[i + 1], value)) return run;
  const copy = run.slice();
  copy[i + 1] = value;
  return copy;
}

export function remove(run: Slots, key: unknown, by: OrderedKey): Slots {
  const i = search(run, key, by);
  return i < 0 ? run : run.toSpliced(i, 2);
}

export function rank(run: Slots, key: unknown, by: OrderedKey): number {
  const i = search(run, key, by);
  return (i < 0 ? ~i : i) >> 1;
}

/** The entries that pass, or `run` itself if all do. */
export function filter(run: Slots, keep: (value: unknown, key: unknown) => unknown): Slots {
  const kept: Slots = [];
  for (let i = 0; i < run.length; i += 2) {
    if (keep(run[i + 1], run[i])) kept.push(run[i], run[i + 1]);
  }
  return kept.length === run.length ? run : kept.slice();
}

/** Merge, intersection or difference, as `keep` says, in one pass. `mine` itself if unchanged. */
export function combine(
  mine: Slots,
  theirs: Slots,
  keep: number,
  by: OrderedKey,
  resolve?: Resolver,
): Slots {
  // Starts as a copy with room enough, which is faster than growing.
  const result = keep & ONLY_THEIRS ? mine.concat(theirs) : mine.slice();
  let revalued = false;
  let end = 0;
  let i = 0;
  let j = 0;
  while (i < mine.length || j < theirs.length) {
    const sign =
      i === mine.length ? 1 : j === theirs.length ? -1 : compareKeys(by, mine[i], theirs[j]);
    if (keep & (sign < 0 ? ONLY_MINE : sign > 0 ? ONLY_THEIRS : COMMON)) {
      result[end++] = sign > 0 ? theirs[j] : mine[i];
      const value =
        sign < 0
          ? mine[i + 1]
          : sign > 0
            ? theirs[j + 1]
            : settle(keep, resolve, mine, i, theirs, j);
      revalued ||= sign === 0 && !Object.is(value, mine[i + 1]);
      result[end++] = value;
    }
    if (sign <= 0) i += 2;
    if (sign >= 0) j += 2;
  }
  return end === mine.length && !revalued ? mine : result.slice(0, end);
}

/** Visits the entries of `run` that `other` lacks or has another value for. */
export function unshared(
  run: Slots,
  other: Slots,
  visit: Visit<unknown, unknown>,
  by: OrderedKey,
): boolean {
  if (run === other) return false;
  for (let i = 0, j = 0; i < run.length;) {
    const sign = j === other.length ? -1 : compareKeys(by, run[i], other[j]);
    const shared = sign === 0 && Object.is(run[i + 1], other[j + 1]);
    if (sign <= 0 && !shared && visit(run[i], run[i + 1])) return true;
    if (sign <= 0) i += 2;
    if (sign >= 0) j += 2;
  }
  return false;
}

export class RunCursor implements Cursor<unknown, unknown> {
  key: unknown;
  value: unknown;
  declare private readonly run: Slots;
  declare private readonly step: number;
  declare private index: number;

  constructor(run: Slots, position: number, reverse: boolean) {
    this.run = run;
    this.step = reverse ? -2 : 2;
    this.index = 2 * position;
  }

  next(): boolean {
    const { run, index } = this;
    if (index < 0 || index >= run.length) return false;
    this.key = run[index];
    this.value = run[index + 1];
    this.index = index + this.step;
    return true;
  }
}
