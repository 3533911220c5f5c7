import type { Dictionary, OrderedKey, SortedDictionary } from '../index.js';
import type { PersistentSet, SortedPersistentSet } from '../set/index.js';

/**
 * A selector that remembers, and so costs what changed: O(log n) for each entry, between related
 * versions of a `Dict`, `GbTree` or `MapDict`. What no change touched is the same object as before.
 * Each method gives a new view, to be made once and not in each render. Callbacks must be pure.
 */
export interface View<State, K, V> extends Methods<State, K, V> {
  (state: State): Dictionary<K, V>;
}

// The call is kept apart: `useSelector` and its like would infer from an inherited one, and so lose
// that a `SortedView`'s results are sorted.
interface Methods<State, K, V> {
  /** The same keys with new values. */
  map<W>(fn: (value: V, key: K) => W): View<State, K, W>;
  /** The entries that pass, in the source's order. */
  filter<W extends V>(test: (value: V, key: K) => value is W): View<State, K, W>;
  filter(test: (value: V, key: K) => unknown): View<State, K, V>;
  /**
   * As `map`, with what the dictionary or set `other` has under each entry's `keyOf`. A change in
   * `other` costs the entries that are joined to it.
   * @example tasks.join((state) => state.users, (task) => task.owner, (task, user) => ({ ...task, user }))
   */
  join<J, F, W>(
    other: (state: State) => Collection<J, F>,
    keyOf: (value: V, key: K) => J | Tuple | null | undefined,
    combine: (value: V, found: F | undefined, key: K) => W,
  ): View<State, K, W>;
  /**
   * The values under `[keyOf(value, key), key]`. `order` sorts the first part.
   * @example tasks.sortBy((task) => task.due, reverseKey(termKey))
   */
  sortBy<By>(
    keyOf: (value: V, key: K) => By | Tuple,
    order?: OrderedKey<Exactly<By>>,
  ): SortedView<State, [By, K], V>;
  /** The groups, each what `filter` would give of the source. None is empty. */
  groupBy<G>(keyOf: (value: V, key: K) => G | Tuple): SortedView<State, G, Dictionary<K, V>>;
  /**
   * As `groupBy`, where an entry is in any number of groups.
   * @example tasks.indexBy((task) => task.tags)
   */
  indexBy<G>(
    keysOf: (value: V, key: K) => Iterable<G> & object,
  ): SortedView<State, G, Dictionary<K, V>>;
  /**
   * The entries of each entry's dictionary or set, under `[outer key, inner key]`.
   * @example projects.flatten((project) => project.tasks)
   */
  flatten<J, W>(partOf: (value: V, key: K) => Collection<J, W>): SortedView<State, [K, J], W>;
  /**
   * As `map`, where the values are dictionaries or sets. `build` is called once for each, with a
   * view of it, and gives the selector of what to derive from it.
   * @example byOwner.each((tasks) => tasks.aggregate((task) => task.hours, add, 0))
   */
  each<W>(build: (group: ViewOf<State, V>, key: K) => (state: State) => W): View<State, K, W>;
  /**
   * One value of all and of `empty`. `combine` must be associative and commutative, and must not
   * alter its arguments.
   * @example tasks.aggregate((task) => task.hours, Math.max, 0)
   */
  aggregate(
    valueOf: (value: V, key: K) => number,
    combine: (a: number, b: number) => number,
    empty: number,
  ): (state: State) => number;
  /**
   * Likewise for any type. Numbers stand apart so that `done ? 1 : 0` is not taken for `0 | 1`.
   * `combine` gets `empty` too, also where that is `undefined`.
   * @example tasks.aggregate((task) => task.done, (a, b) => a && b, true)
   */
  aggregate<A>(
    valueOf: (value: V, key: K) => A,
    combine: (a: A, b: A) => A,
    empty: A,
  ): (state: State) => A;
}

/** A `View` whose results are sorted. */
export interface SortedView<State, K, V> extends Methods<State, K, V> {
  (state: State): SortedDictionary<K, V>;

  map<W>(fn: (value: V, key: K) => W): SortedView<State, K, W>;
  filter<W extends V>(test: (value: V, key: K) => value is W): SortedView<State, K, W>;
  filter(test: (value: V, key: K) => unknown): SortedView<State, K, V>;
  join<J, F, W>(
    other: (state: State) => Collection<J, F>,
    keyOf: (value: V, key: K) => J | Tuple | null | undefined,
    combine: (value: V, found: F | undefined, key: K) => W,
  ): SortedView<State, K, W>;
  groupBy<G>(keyOf: (value: V, key: K) => G | Tuple): SortedView<State, G, SortedDictionary<K, V>>;
  indexBy<G>(
    keysOf: (value: V, key: K) => Iterable<G> & object,
  ): SortedView<State, G, SortedDictionary<K, V>>;
  each<W>(build: (group: ViewOf<State, V>, key: K) => (state: State) => W): SortedView<State, K, W>;
}

/** `T`, in a place from which it is not inferred. */
type Exactly<T> = [T][T extends unknown ? 0 : never];

/** Adds no value to a union, but has `[a, b]` in that place inferred as a tuple. */
type Tuple = [never];

/**
 * A dictionary, or a set, whose members are both `K` and `V`. The last two add no value, but keep the
 * `empty()` of `found ?? Dict.empty()` from making the keys and values `unknown`.
 */
export type Collection<K, V> =
  | Dictionary<K, V>
  | (PersistentSet<K> & PersistentSet<V>)
  | Dictionary<never, never>
  | PersistentSet<never>;

export type SortedCollection<K, V> =
  | SortedDictionary<K, V>
  | (SortedPersistentSet<K> & SortedPersistentSet<V>)
  | SortedDictionary<never, never>
  | SortedPersistentSet<never>;

type ViewOf<State, Group> = [Group] extends [SortedCollection<infer K, infer V>]
  ? SortedView<State, K, V>
  : [Group] extends [Collection<infer K, infer V>]
    ? View<State, K, V>
    : never;
