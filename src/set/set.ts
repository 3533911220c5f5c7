import type { Bounds, DictionaryModule, Key, OrderedKey } from '../index.js';

/** Any iterable but a string. */
export type Members<T> = Iterable<T> & object;

/**
 * A persistent set: the keys of a dictionary, with that dictionary's order, Key and costs. An
 * operation that changes nothing returns this very object.
 *
 * `other` is first read as `this.module.from(other)`, which is free for a set of the same module.
 */
export interface PersistentSet<T> extends Iterable<T> {
  /** The module that made this set. */
  readonly module: SetModule;
  readonly size: number;
  readonly isEmpty: boolean;

  has(member: T): boolean;
  /** The member that iteration starts with. O(log n) on the built-in backends. */
  first(): T | undefined;
  /** The member that iteration ends with. O(log n) on the built-in backends. */
  last(): T | undefined;
  /** The first member that passes. It, `some` and `every` stop as soon as they know. O(n). */
  find<U extends T>(test: (member: T) => member is U): U | undefined;
  find(test: (member: T) => unknown): T | undefined;
  some(test: (member: T) => unknown): boolean;
  every(test: (member: T) => unknown): boolean;
  /**
   * Folds the members in iteration order. O(n).
   * @example sizes.reduce((total, size) => total + size, 0)
   */
  reduce<A>(fn: (accumulator: A, member: T) => A, initial: A): A;

  /** A member that is present keeps its first spelling and its place. */
  add(member: T): this;
  remove(member: T): this;
  /** `remove`, as native `Set` spells it. */
  delete(member: T): this;
  filter<U extends T>(keep: (member: T) => member is U): PersistentSet<U>;
  filter(keep: (member: T) => unknown): this;
  /**
   * The set of what `fn` makes of each member, in this module, whose Key the results must suit.
   * Equal results become one member. It costs as `from` does.
   * @example tags.map((tag) => tag.toLowerCase())
   */
  map<U>(fn: (member: T) => U): PersistentSet<U>;
  /**
   * Many changes as one new version, made in place on a draft. `fn` must be synchronous.
   * @example tags.batch((draft) => draft.remove('urgent').add('done'))
   */
  batch(fn: (draft: SetDraft<T>) => void): this;

  union(other: Members<T>): this;
  intersection(other: Members<T>): this;
  difference(other: Members<T>): this;
  /** The members that just one of the two has. */
  symmetricDifference(other: Members<T>): this;
  isSubsetOf(other: Members<T>): boolean;
  isSupersetOf(other: Members<T>): boolean;
  isDisjointFrom(other: Members<T>): boolean;
  /** Whether both have the same members, whatever their backend and order. */
  equals(other: Members<T>): boolean;

  forEach(fn: (member: T, again: T, set: this) => void, thisArg?: unknown): void;
  keys(): ReturnType<ReadonlySet<T>['values']>;
  values(): ReturnType<ReadonlySet<T>['values']>;
  entries(): ReturnType<ReadonlySet<T>['entries']>;
  [Symbol.iterator](): ReturnType<ReadonlySet<T>['values']>;

  /** The members as a fresh array. */
  toList(): T[];
  /** As `toList`, so that `module.from(JSON.parse(text))` restores JSON-safe members. */
  toJSON(): T[];
  /** For people: long members are abbreviated. */
  toString(): string;
}

/** A set in ascending order. Its queries are those of `SortedDictionary`, and give members. */
export interface SortedPersistentSet<T> extends PersistentSet<T> {
  readonly module: SortedSetModule;

  filter<U extends T>(keep: (member: T) => member is U): SortedPersistentSet<U>;
  filter(keep: (member: T) => unknown): this;
  map<U>(fn: (member: T) => U): SortedPersistentSet<U>;

  floor(member: T): T | undefined;
  ceiling(member: T): T | undefined;
  lower(member: T): T | undefined;
  higher(member: T): T | undefined;
  at(index: number): T | undefined;
  rank(member: T): number;
  range(bounds?: Bounds<T>): ReturnType<ReadonlySet<T>['values']>;
  slice(bounds?: Bounds<T>): this;
  removeRange(bounds: Bounds<T>): this;
  split(member: T): [below: this, atOrAbove: this];
}

/** A set being changed in place. It throws once its `batch` callback has ended. */
export interface SetDraft<T> {
  readonly size: number;
  has(member: T): boolean;
  add(member: T): this;
  remove(member: T): this;
  delete(member: T): this;
}

// The signatures are shaped as those of `DictionaryModule`, for the reasons given there.

/** Makes sets, of members within the type `Keys`. */
export interface SetModule<Keys = unknown> {
  readonly name: string;
  readonly order: DictionaryModule['order'];
  readonly key: Key<Keys>;

  /** @example HashSet.empty<string>() */
  empty<T extends Keys = Keys>(this: void): PersistentSet<T>;
  empty(this: void): PersistentSet<never>;
  /** From any iterable but a string. A repeated member keeps its first spelling. */
  from<T = Keys>(this: void, members: Members<T & Keys>): PersistentSet<T>;
  /** The same backend under another Key. The same Key gives the same module. */
  withKey<T extends Keys>(this: void, key: Key<T>): SetModule<T>;
  withKey(this: void, key: Key<Keys>): SetModule<Keys>;
}

/** A module whose sets are sorted by its Key. */
export interface SortedSetModule<Keys = unknown> extends SetModule<Keys> {
  readonly order: 'sorted';
  readonly key: OrderedKey<Keys>;

  empty<T extends Keys = Keys>(this: void): SortedPersistentSet<T>;
  empty(this: void): SortedPersistentSet<never>;
  from<T = Keys>(this: void, members: Members<T & Keys>): SortedPersistentSet<T>;
  withKey<T extends Keys>(this: void, key: OrderedKey<T>): SortedSetModule<T>;
  withKey(this: void, key: OrderedKey<Keys>): SortedSetModule<Keys>;
}
