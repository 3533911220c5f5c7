import type { Cursor, Visit } from '../../dictionary/behaviour.js';
import type { OrderedKey } from '../../keys/key.js';
import { SlotCursor, withEntry, without, type Slots } from '../slots.js';
import { compareKeys, search } from './search.js';

/** Cut from `[null]`, so that V8 stores every run in one general form, even one of numbers. */
export const EMPTY: Slots = /* @__PURE__ */ [null].slice(1);

export function get<F>(run: Slots, key: unknown, fallback: F, by: OrderedKey): unknown {
  const i = search(run, key, by);
  return i < 0 ? fallback : run[i + 1];
}

export function set(run: Slots, key: unknown, value: unknown, by: OrderedKey): Slots {
  const i = search(run, key, by);
  return i < 0 ? withEntry(run, ~i, key, value) : withValue(run, i, value);
}

/** With this value for the key at index `i`: `run` itself if it has that already. */
export function withValue(run: Slots, i: number, value: unknown): Slots {
  if (Object.is(run[i + 1], value)) return run;
  const copy = run.slice();
  copy[i + 1] = value;
  return copy;
}

export function remove(run: Slots, key: unknown, by: OrderedKey): Slots {
  const i = search(run, key, by);
  return i < 0 ? run : without(run, i, 2);
}

export function rank(run: Slots, key: unknown, by: OrderedKey): number {
  const i = search(run, key, by);
  return (i < 0 ? ~i : i) >> 1;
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

export class RunCursor extends SlotCursor implements Cursor<unknown, unknown> {
  declare private readonly step: number;

  constructor(run: Slots, position = 0, reverse = false) {
    super();
    this.slots = run;
    this.step = reverse ? -2 : 2;
    this.index = 2 * position - this.step;
  }

  next(): boolean {
    const index = (this.index += this.step);
    return index >= 0 && index < this.slots.length;
  }
}
