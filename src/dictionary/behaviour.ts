// Some optional callbacks are named by symbols, because a behaviour may have helpers of any name.

/** Names the optional callback that finds the last entry. */
export const lastEntry: unique symbol = /* @__PURE__ */ Symbol.for('ec-dictionary.lastEntry');
/** Names the optional callback that tells where two states differ. */
export const stretches: unique symbol = /* @__PURE__ */ Symbol.for('ec-dictionary.stretchPairs');
/** Names the optional callback that adds entries in front of others. */
export const insertBefore: unique symbol = /* @__PURE__ */ Symbol.for('ec-dictionary.insertBefore');
/** Names the optional callback that adds entries where another state has their keys. */
export const insertLike: unique symbol = /* @__PURE__ */ Symbol.for('ec-dictionary.insertLike');

/**
 * How a backend stores entries: six callbacks over a state that only it understands.
 *
 * A state never changes once it has been returned. Arguments arrive checked, and states always
 * come from this same behaviour. Every other operation is derived from the six; each optional
 * callback replaces a derived operation with a faster one that gives the same result.
 */
export interface Behaviour<K, V, State> {
  empty(): State;
  size(state: State): number;
  /** The value under `key`, or `fallback` if there is none. `undefined` is a value. */
  get<F>(state: State, key: K, fallback: F): V | F;
  /**
   * A key that is present keeps its spelling and its place. Returns `state` itself if the key
   * already has this value, by `Object.is`.
   */
  set(state: State, key: K, value: V): State;
  /** Returns `state` itself if the key is absent. */
  remove(state: State, key: K): State;
  /** In the backend's declared order, and the same every time. The pairs may be the stored ones. */
  entries(state: State): Iterable<readonly [K, V]>;

  /** Walks as `entries` does, without making pairs. */
  cursor?(state: State): Cursor<K, V>;
  /** Starts many writes. Serves `batch`, `groupBy` and every derived bulk operation. */
  edit?(state: State): Editor<K, V, State>;
  /** As setting each pair in turn, from empty. The pairs are the caller's: do not keep them. */
  from?(pairs: readonly (readonly [K, V])[]): State;
  /** Calls `fn` in iteration order. Returns `state` itself if no value changed. */
  map?(state: State, fn: (value: V, key: K) => V): State;
  /** Calls `keep` in iteration order. Returns `state` itself if all are kept. */
  filter?(state: State, keep: (value: V, key: K) => unknown): State;
  /**
   * Visits the entries of `state` in iteration order, free to skip any that `other` holds too,
   * such as whole subtrees that the two share. Stops and returns true once `visit` returns true.
   * This makes `equals`, `diff` and `merge` of related versions cost only what differs.
   */
  unshared?(state: State, other: State, visit: Visit<K, V>): boolean;
  /** `resolve` gets the key as `theirs` spells it. Returns `mine` itself if nothing changed. */
  merge?(mine: State, theirs: State, resolve?: Resolve<K, V>): State;
  /** `resolve` gets the key as `mine` spells it. Returns `mine` itself if nothing changed. */
  intersect?(mine: State, theirs: State, resolve?: Resolve<K, V>): State;
  /** Returns `mine` itself if nothing changed. */
  difference?(mine: State, theirs: State): State;
  /** Unsorted backends only: the entry that iteration ends with. The state is not empty. */
  [lastEntry]?(state: State): readonly [K, V];

  // Each of the next three may give `undefined`, where it knows nothing quicker than a full walk.

  /**
   * Where two states may differ, from front to back. Each stretch has a list of entries for either
   * state, in iteration order. What is left out must be in both, with the very same keys and
   * values and in the same order. In insertion order it must also stand between the same stretches,
   * and a stretch that some of it follows must end in both lists with one key. `unshared` promises
   * less, for it may skip an entry that has moved. Serves `diffIn`, `mergeVersions` and views.
   */
  [stretches]?(mine: State, theirs: State): Stretch<K, V>[] | undefined;
  /**
   * Insertion order only: adds each absent key in turn, directly in front of `next`, which `state`
   * has. Serves `patchIn` and `mergeVersions`.
   */
  [insertBefore]?(
    state: State,
    entries: readonly (readonly [key: K, value: V, next: K])[],
  ): State | undefined;
  /**
   * Unsorted backends only. `state` iterates as some `filter` of `source` would, with values of its
   * own. Adds more of the keys of `source`, which come in its order, so that this still holds.
   * Serves views.
   */
  [insertLike]?(
    state: State,
    pairs: readonly (readonly [K, V])[],
    source: State,
  ): State | undefined;

  /** Sorted backends only: how many keys are smaller than `key`. */
  rank?(state: State, key: K): number;
  /** Sorted backends only: walks up or down from the entry at `index`, which exists. */
  seek?(state: State, index: number, reverse: boolean): Cursor<K, V>;
  /** Sorted backends only: the entries from `start` up to `end`; neither none nor all of them. */
  slice?(state: State, start: number, end: number): State;
}

/** Starts before the first entry. Once `next` has returned false it is not used again. */
export interface Cursor<K, V> {
  /** Moves to the next entry, and says whether there was one. */
  next(): boolean;
  key: K;
  value: V;
}

/** Writes in place on a private copy. It may be dropped unfinished, and is not used after `finish`. */
export interface Editor<K, V, State> {
  size(): number;
  get<F>(key: K, fallback: F): V | F;
  set(key: K, value: V): void;
  remove(key: K): void;
  /** The result: the very state that the edit began with if no write changed an entry. */
  finish(): State;
}

/** The entries of two states over one stretch. The pairs may be the stored ones. */
export type Stretch<K, V> = readonly [
  mine: readonly (readonly [K, V])[],
  theirs: readonly (readonly [K, V])[],
];

export type Visit<K, V> = (key: K, value: V) => boolean | void;

export type Resolve<K, V> = (mine: V, theirs: V, key: K) => V;
