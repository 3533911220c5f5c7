import type { DictionaryModule, SortedDictionaryModule } from './module.js';

/**
 * A persistent map: every change returns a new version and leaves this one as it was. An operation
 * none of whose writes alters an entry returns this very object.
 *
 * `other` is any iterable of pairs. It is first read as `this.module.from(other)`, which is free
 * for a dictionary of the same module. Costs are given in look-ups and writes, whose price the
 * backend sets; n is this dictionary's size and m the other's.
 */
export interface Dictionary<K, V> extends ReadonlyMap<K, V> {
  /** The module that made this dictionary. */
  readonly module: DictionaryModule;
  readonly size: number;
  readonly isEmpty: boolean;

  /** Whether the key is present, even with the value `undefined`. One look-up. */
  has(key: K): boolean;
  /**
   * The key's value, or `fallback` if the key is absent. One look-up.
   * @example stock.get('plum', 0)
   */
  get(key: K, fallback: V): V;
  get<F>(key: K, fallback: F): V | F;
  // TypeScript reads `V` from the last signature when it takes a dictionary for a `ReadonlyMap`.
  /** The key's value, or `undefined` if the key is absent. One look-up. */
  get(key: K): V | undefined;
  /** The key's value. Throws `KeyNotFoundError` if the key is absent. One look-up. */
  fetch(key: K): V;
  /** Whether some value equals this one, as `equals` compares values. O(n). */
  hasValue(value: V): boolean;
  /** The entry that iteration starts with. O(log n) on the built-in backends. */
  first(): [K, V] | undefined;
  /** The entry that iteration ends with. O(log n) on the built-in backends. */
  last(): [K, V] | undefined;

  /** Calls `fn` on every entry, in iteration order. O(n). */
  forEach(fn: (value: V, key: K, dictionary: this) => void, thisArg?: unknown): void;
  /**
   * Folds the entries in iteration order. O(n).
   * @example stock.reduce((total, count) => total + count, 0)
   */
  reduce<A>(fn: (accumulator: A, value: V, key: K) => A, initial: A): A;
  /** The first entry that passes. It, `some` and `every` stop as soon as they know. O(n). */
  findEntry<W extends V>(test: (value: V, key: K) => value is W): [K, W] | undefined;
  findEntry(test: (value: V, key: K) => unknown): [K, V] | undefined;
  some(test: (value: V, key: K) => unknown): boolean;
  every(test: (value: V, key: K) => unknown): boolean;

  /** Stores a value. A key that is present keeps its first spelling and its place. One write. */
  set(key: K, value: V): this;
  /** Without the key. One write. */
  remove(key: K): this;
  /** `remove`, as native `Map` spells it. */
  delete(key: K): this;
  /**
   * Stores what `fn` makes of the current value, `undefined` included. One look-up, one write.
   * @example counts.update(word, (n = 0) => n + 1)
   */
  update(key: K, fn: (value: V | undefined) => V): this;
  /**
   * As `update`, but an absent key changes nothing.
   * @example tasks.adjust(id, (task) => ({ ...task, done: true }))
   */
  adjust(key: K, fn: (value: V) => V): this;
  /**
   * As `update`, but a result of `undefined` removes the key.
   * @example counts.alter(word, (n = 0) => (n > 1 ? n - 1 : undefined))
   */
  alter(key: K, fn: (value: V | undefined) => V | undefined): this;
  /** The key's value and the rest, or `undefined` if the key is absent. One look-up, one write. */
  take(key: K): [value: V, rest: this] | undefined;
  /** The same keys with new values. O(n). */
  map<W>(fn: (value: V, key: K) => W): Dictionary<K, W>;
  /** The entries that pass. O(n). */
  filter<W extends V>(keep: (value: V, key: K) => value is W): Dictionary<K, W>;
  filter(keep: (value: V, key: K) => unknown): this;
  /** Only these m keys, in this dictionary's order. O(m log n) on the built-in backends. */
  pick(keys: Iterable<K> & object): this;
  /** Without these m keys. At most m writes. */
  removeAll(keys: Iterable<K> & object): this;
  /**
   * Many changes as one new version, made in place on a draft. `fn` must be synchronous.
   * @example stock.batch((draft) => { for (const name of sold) draft.remove(name); })
   */
  batch(fn: (draft: Draft<K, V>) => void): this;

  /**
   * The entries of both. For a common key `other` wins, or `resolve` decides. At most m writes.
   * @example monday.merge(tuesday, (a, b) => a + b)
   */
  merge(other: Iterable<readonly [K, V]>, resolve?: (mine: V, theirs: V, key: K) => V): this;
  /** The entries whose key `other` has too. This one wins, or `resolve` decides. At most n writes. */
  intersect<W>(other: Iterable<readonly [K, W]>, resolve?: (mine: V, theirs: W, key: K) => V): this;
  /** The entries whose key `other` lacks. At most min(n, m) writes. */
  difference(other: Iterable<readonly [K, unknown]>): this;

  /**
   * Whether both hold the same entries, whatever their backend and order. Values that are not
   * identical are compared by `sameValue`. By default that is as `termKey` compares, but with nested
   * dictionaries under one Key compared by their own `equals`. At most n look-ups.
   */
  equals(other: Iterable<readonly [K, V]>, sameValue?: (mine: V, theirs: V) => boolean): boolean;
  /**
   * What changed from this dictionary to `other`, with values compared as in `equals`. It ignores
   * order, as `diffIn` does not. Between related versions it costs what the writes between them did.
   * @example old.diff(current) // [{ type: 'changed', key: 'pear', before: 3, after: 4 }]
   */
  diff(
    other: Iterable<readonly [K, V]>,
    sameValue?: (mine: V, theirs: V) => boolean,
  ): Change<K, V>[];
  /**
   * Applies what `diff` gave, without checking `before` or restoring an order. One write for each change.
   * @example old.patch(old.diff(current)).equals(current) // true
   */
  patch(changes: Iterable<Change<K, V>>): this;

  /** The entries as a fresh array of pairs. O(n). */
  toList(): [K, V][];
  /** As `toList`, so that `module.from(JSON.parse(text))` restores JSON-safe entries. */
  toJSON(): [K, V][];
  /** A plain object. Throws unless the keys are strings or numbers that stay distinct. O(n). */
  toObject(): Record<string, V>;
  /** For people: long keys and values are abbreviated. */
  toString(): string;
}

/** A dictionary in ascending key order. Each query is O(log n) in `GbTree` and `OrdDict`. */
export interface SortedDictionary<K, V> extends Dictionary<K, V> {
  readonly module: SortedDictionaryModule;

  map<W>(fn: (value: V, key: K) => W): SortedDictionary<K, W>;
  filter<W extends V>(keep: (value: V, key: K) => value is W): SortedDictionary<K, W>;
  filter(keep: (value: V, key: K) => unknown): this;

  /** The entry with the greatest key at or below `key`. */
  floor(key: K): [K, V] | undefined;
  /** The entry with the smallest key at or above `key`. */
  ceiling(key: K): [K, V] | undefined;
  /** The entry with the greatest key below `key`. */
  lower(key: K): [K, V] | undefined;
  /** The entry with the smallest key above `key`. */
  higher(key: K): [K, V] | undefined;
  /** The entry at a position, read as `Array.prototype.at` reads it: -1 is the last. */
  at(index: number): [K, V] | undefined;
  /** How many keys are smaller than `key`. */
  rank(key: K): number;
  /**
   * A lazy iterator over the entries within all the given bounds.
   * @example scores.range({ from: 50, reverse: true, limit: 10 })
   */
  range(bounds?: Bounds<K>): ReturnType<ReadonlyMap<K, V>['entries']>;
  /** The entries that `range` yields, as a dictionary. O(log n) in `GbTree`. */
  slice(bounds?: Bounds<K>): this;
  /** Without the entries that `range` yields. O(log n) in `GbTree`. */
  removeRange(bounds: Bounds<K>): this;
  /** Cuts the dictionary in two at `key`. */
  split(key: K): [below: this, atOrAbove: this];
}

/** Which entries of a sorted dictionary are meant: those within all the bounds that are given. */
export interface Bounds<K> {
  /** At or above this key. `undefined` leaves the side open. */
  from?: K | undefined;
  /** Below this key. `undefined` leaves the side open. */
  to?: K | undefined;
  /** The strings, or the arrays, that start with this. It needs `termKey`'s order. */
  prefix?: string | readonly unknown[] | undefined;

  // `undefined` is a key, so one of these four that is present and `undefined` is a bound at it.
  gt?: K;
  gte?: K;
  lt?: K;
  lte?: K;

  /** Walk from the greatest key down. */
  reverse?: boolean;
  /** Skip this many entries, in the direction of the walk. O(log n). */
  offset?: number | undefined;
  /** Then take at most this many. */
  limit?: number | undefined;
}

/** A dictionary being changed in place. It throws once its `batch` callback has ended. */
export interface Draft<K, V> {
  readonly size: number;
  has(key: K): boolean;
  get(key: K): V | undefined;
  get(key: K, fallback: V): V;
  get<F>(key: K, fallback: F): V | F;
  set(key: K, value: V): this;
  remove(key: K): this;
  delete(key: K): this;
  update(key: K, fn: (value: V | undefined) => V): this;
  adjust(key: K, fn: (value: V) => V): this;
  alter(key: K, fn: (value: V | undefined) => V | undefined): this;
}

/** One item of a `diff`. */
export type Change<K, V> =
  | { type: 'added'; key: K; before?: undefined; after: V }
  | { type: 'removed'; key: K; before: V; after?: undefined }
  | { type: 'changed'; key: K; before: V; after: V };
