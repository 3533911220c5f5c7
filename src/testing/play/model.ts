// What each operation should do, as plainly as it can be said. A step makes one and the same call
// on the backend's dictionary and on this.
import { KeyNotFoundError, termKey, type Bounds, type Change } from '../../index.js';
import type { Keyring, Spelling } from './keyring.js';

export interface Entry extends Spelling {
  readonly value: unknown;
}

export type Pair = readonly [unknown, unknown];
export type Same = (a: unknown, b: unknown) => boolean;
type Callback = (value: unknown, key: unknown) => unknown;
type Resolve = (mine: unknown, theirs: unknown, key: unknown) => unknown;

/** It stands for a module and for a draft too. A write that changes nothing gives the model itself. */
export class Model {
  private isDraft = false;
  private isChanged = false;

  /**
   * Every step copies a model, so it is two arrays of the same entries: they are copied many times
   * faster than a Map.
   *
   * @param entries In iteration order. In a sorted model it is the very same array.
   */
  constructor(
    private readonly keyring: Keyring,
    private readonly sorted: Entry[],
    readonly entries: Entry[],
  ) {}

  private copy(part: (entries: Entry[]) => Entry[]): Model {
    const sorted = part(this.sorted);
    return new Model(
      this.keyring,
      sorted,
      this.entries === this.sorted ? sorted : part(this.entries),
    );
  }

  private keeping(keep: (entry: Entry) => unknown): Model {
    const kept = this.copy((entries) => entries.filter(keep));
    return kept.size === this.size ? this : kept;
  }

  /** How many entries have a lower id. */
  private below(id: number): number {
    let low = 0;
    let high = this.sorted.length;
    while (low < high) {
      const middle = (low + high) >> 1;
      if (this.sorted[middle].id < id) low = middle + 1;
      else high = middle;
    }
    return low;
  }

  private idOf(key: unknown): number {
    return this.keyring.idOf(key)!;
  }

  entry(key: unknown, id = this.idOf(key)): Entry | undefined {
    const entry = this.sorted.at(this.below(id));
    return entry?.id === id ? entry : undefined;
  }

  empty(): Model {
    return this.copy(() => []);
  }

  from(pairs: Iterable<Pair>): Model {
    return this.empty().each(pairs, (draft, [key, value]) => draft.set(key, value));
  }

  fromObject(object: object): Model {
    return this.from(Object.entries(object));
  }

  groupBy<T>(items: T[], keyOf: (item: T) => unknown): Model {
    const add = (item: T) => (group?: unknown) => [...((group ?? []) as T[]), item];
    return this.empty().each(items, (draft, item) => draft.update(keyOf(item), add(item)));
  }

  get size(): number {
    return this.entries.length;
  }

  get isEmpty(): boolean {
    return this.size === 0;
  }

  has(key: unknown): boolean {
    return this.entry(key) !== undefined;
  }

  get(key: unknown, fallback?: unknown): unknown {
    const entry = this.entry(key);
    return entry ? entry.value : fallback;
  }

  fetch(key: unknown): unknown {
    if (!this.has(key)) throw new KeyNotFoundError(key);
    return this.get(key);
  }

  hasValue(value: unknown): boolean {
    return this.entries.some((entry) => termKey.equals(entry.value, value));
  }

  [Symbol.iterator](): Iterator<Pair> {
    return this.entries.map(pairOf).values();
  }

  batch(write: (draft: Model) => unknown): Model {
    const draft = this.copy((entries) => entries.slice());
    draft.isDraft = true;
    write(draft);
    draft.isDraft = false;
    return draft.isChanged ? draft : this;
  }

  private each<T>(items: Iterable<T>, write: (draft: Model, item: T) => unknown): Model {
    return this.batch((draft) => {
      for (const item of items) write(draft, item);
    });
  }

  set(key: unknown, value: unknown): Model {
    if (!this.isDraft) return this.batch((draft) => draft.set(key, value));
    const { entries, sorted } = this;
    const id = this.idOf(key);
    const rank = this.below(id);
    const old = sorted.at(rank);
    if (old?.id !== id) {
      const entry = { id, key, value };
      if (old) sorted.splice(rank, 0, entry);
      else sorted.push(entry);
      if (entries !== sorted) entries.push(entry);
    } else if (Object.is(old.value, value)) {
      return this;
    } else {
      sorted[rank] = { id, key: old.key, value };
      if (entries !== sorted) entries[entries.indexOf(old)] = sorted[rank];
    }
    this.isChanged = true;
    return this;
  }

  remove(key: unknown): Model {
    const old = this.entry(key);
    if (!old) return this;
    if (!this.isDraft) return this.batch((draft) => draft.remove(key));
    const { entries, sorted } = this;
    sorted.splice(this.below(old.id), 1);
    if (entries !== sorted) entries.splice(entries.indexOf(old), 1);
    this.isChanged = true;
    return this;
  }

  delete(key: unknown): Model {
    return this.remove(key);
  }

  update(key: unknown, fn: (value: unknown) => unknown): Model {
    return this.set(key, fn(this.get(key)));
  }

  adjust(key: unknown, fn: (value: unknown) => unknown): Model {
    return this.has(key) ? this.update(key, fn) : this;
  }

  alter(key: unknown, fn: (value: unknown) => unknown): Model {
    const value = fn(this.get(key));
    return value === undefined ? this.remove(key) : this.set(key, value);
  }

  take(key: unknown): [unknown, Model] | undefined {
    return this.has(key) ? [this.get(key), this.remove(key)] : undefined;
  }

  map(fn: Callback): Model {
    return this.each(this.entries, (draft, { key, value }) => draft.set(key, fn(value, key)));
  }

  filter(keep: Callback): Model {
    return this.keeping(({ key, value }) => keep(value, key));
  }

  pick(keys: Iterable<unknown>): Model {
    return this.intersect(Array.from(keys, (key) => [key, true]));
  }

  removeAll(keys: Iterable<unknown>): Model {
    return this.each(keys, (draft, key) => draft.remove(key));
  }

  private read(other: Iterable<Pair>): Model {
    return other instanceof Model ? other : this.from(other);
  }

  merge(other: Iterable<Pair>, resolve?: Resolve): Model {
    return this.each(this.read(other).entries, (draft, { key, value }) =>
      draft.set(key, resolve && this.has(key) ? resolve(this.get(key), value, key) : value),
    );
  }

  intersect(other: Iterable<Pair>, resolve?: Resolve): Model {
    const theirs = this.read(other);
    const common = this.keeping(({ key, id }) => theirs.entry(key, id));
    return resolve ? common.map((value, key) => resolve(value, theirs.get(key), key)) : common;
  }

  difference(other: Iterable<Pair>): Model {
    const theirs = this.read(other);
    return this.keeping(({ key, id }) => !theirs.entry(key, id));
  }

  diff(other: Iterable<Pair>, same: Same = termKey.equals): Change<unknown, unknown>[] {
    const theirs = this.read(other);
    const changes: Change<unknown, unknown>[] = [];
    for (const { key, value: before } of this.entries) {
      const after = theirs.entry(key);
      if (!after) changes.push({ type: 'removed', key, before });
      else if (!same(before, after.value))
        changes.push({ type: 'changed', key, before, after: after.value });
    }
    for (const [key, after] of theirs.difference(this)) changes.push({ type: 'added', key, after });
    return changes;
  }

  equals(other: Iterable<Pair>, same?: Same): boolean {
    return this.diff(other, same).length === 0;
  }

  patch(changes: Change<unknown, unknown>[]): Model {
    return this.each(changes, (draft, { type, key, after }) =>
      type === 'removed' ? draft.remove(key) : draft.set(key, after),
    );
  }

  rank(key: unknown): number {
    return this.below(this.idOf(key));
  }

  at(index: number): Pair | undefined {
    const entry = this.entries.at(index);
    return entry && pairOf(entry);
  }

  range(bounds: Bounds<unknown>): Pair[] {
    let { entries } = this;
    for (const [name, admits] of Object.entries(ADMITS)) {
      const key = bounds[name as keyof typeof ADMITS];
      // `undefined` is a key, except as `from` and `to`.
      if (!(name in bounds) || (key === undefined && (name === 'from' || name === 'to'))) continue;
      const id = this.idOf(key);
      entries = entries.filter((entry) => admits(entry.id - id));
    }
    const { prefix, reverse, offset, limit } = bounds;
    if (prefix !== undefined) entries = entries.filter(({ key }) => startsWith(key, prefix));
    return (reverse ? entries.toReversed() : entries).slice(offset).slice(0, limit).map(pairOf);
  }

  slice(bounds: Bounds<unknown>): Model {
    return this.intersect(this.range(bounds));
  }

  removeRange(bounds: Bounds<unknown>): Model {
    return this.difference(this.range(bounds));
  }

  split(key: unknown): [Model, Model] {
    const id = this.idOf(key);
    return [this.keeping((entry) => entry.id < id), this.keeping((entry) => entry.id >= id)];
  }
}

/** Whether a bound admits a key, by how far that key's id is above the bound's. */
const ADMITS = {
  from: (gap: number) => gap >= 0,
  to: (gap: number) => gap < 0,
  gt: (gap: number) => gap > 0,
  gte: (gap: number) => gap >= 0,
  lt: (gap: number) => gap < 0,
  lte: (gap: number) => gap <= 0,
};

function startsWith(key: unknown, prefix: string | readonly unknown[]): boolean {
  if (typeof prefix === 'string') return typeof key === 'string' && key.startsWith(prefix);
  return Array.isArray(key) && termKey.equals(key.slice(0, prefix.length), prefix);
}

export function pairOf({ key, value }: Entry): Pair {
  return [key, value];
}
