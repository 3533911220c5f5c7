import { toTerm, type Dictionary, type DictionaryModule } from '../index.js';
import { MEMBERS, hasMembers } from '../keys/kind.js';
import { show } from '../keys/show.js';
import { setDraft } from './draft.js';
import type { PersistentSet, SetDraft, SetModule } from './set.js';

/** The set module over each dictionary module. */
export const setModules = new WeakMap<DictionaryModule, SetModule>();

/** Whether a value is a set, of any backend and from any loaded copy of this package. */
export function isSet(value: unknown): value is PersistentSet<unknown> {
  return hasMembers(value);
}

/** Members as a dictionary's `from` takes them. A set gives its own dictionary. */
export function entriesOf<T>(members: Iterable<T>): Iterable<readonly [T, true]> {
  if (isSet(members)) return (members as unknown as KeySet<T>)[MEMBERS];
  if (typeof members === 'string' || typeof members?.[Symbol.iterator] !== 'function') {
    throw new TypeError(`Expected a list of members, got ${show(members)}: for one write [member]`);
  }
  const entries: [T, true][] = [];
  for (const member of members) entries.push([member, true]);
  return entries;
}

function checkCallback(fn: unknown): void {
  if (typeof fn === 'function') return;
  throw new TypeError(`The callback must be a function, got ${show(fn)}`);
}

/** A test of members, as a test of a dictionary's entries. */
function onMembers<T>(test: (member: T) => unknown): (value: true, member: T) => unknown {
  checkCallback(test);
  return (_, member) => test(member);
}

function hasAll<T>(whole: Dictionary<T, true>, part: Dictionary<T, true>): boolean {
  return part.size <= whole.size && part.every((_, member) => whole.has(member));
}

/** The implementation of `PersistentSet`: a dictionary whose every value is `true`. */
export class KeySet<T, D extends Dictionary<T, true> = Dictionary<T, true>> {
  declare readonly dictionary: D;

  constructor(dictionary: D) {
    this.dictionary = dictionary;
  }

  /** The set of a dictionary's keys: this one, if nothing changed. */
  wrap(dictionary: D): this {
    if (dictionary === this.dictionary) return this;
    return new (this.constructor as new (dictionary: D) => this)(dictionary);
  }

  /** The dictionary of `other`, read under this module. */
  unwrap(other: Iterable<T>): Dictionary<T, true> {
    return this.dictionary.module.from(entriesOf(other));
  }

  get module(): SetModule {
    return setModules.get(this.dictionary.module)!;
  }

  get size(): number {
    return this.dictionary.size;
  }

  get isEmpty(): boolean {
    return this.dictionary.isEmpty;
  }

  has(member: T): boolean {
    return this.dictionary.has(member);
  }

  first(): T | undefined {
    return this.dictionary.first()?.[0];
  }

  last(): T | undefined {
    return this.dictionary.last()?.[0];
  }

  find(test: (member: T) => unknown): T | undefined {
    return this.dictionary.findEntry(onMembers(test))?.[0];
  }

  some(test: (member: T) => unknown): boolean {
    return this.dictionary.some(onMembers(test));
  }

  every(test: (member: T) => unknown): boolean {
    return this.dictionary.every(onMembers(test));
  }

  reduce<A>(fn: (accumulator: A, member: T) => A, initial: A): A {
    checkCallback(fn);
    if (arguments.length < 2) throw new TypeError('reduce needs an initial value');
    return this.dictionary.reduce((accumulator, _, member) => fn(accumulator, member), initial);
  }

  add(member: T): this {
    return this.wrap(this.dictionary.set(member, true));
  }

  remove(member: T): this {
    return this.wrap(this.dictionary.remove(member));
  }

  delete(member: T): this {
    return this.remove(member);
  }

  filter(keep: (member: T) => unknown): this {
    return this.wrap(this.dictionary.filter(onMembers(keep)));
  }

  map(fn: (member: T) => unknown): this {
    checkCallback(fn);
    const members = this.toList();
    const results = members.map((member) => fn(member) as T);
    const isSame = results.every((result, i) => Object.is(result, members[i]));
    return isSame ? this : this.wrap(this.unwrap(results) as D);
  }

  batch(fn: (draft: SetDraft<T>) => void): this {
    checkCallback(fn);
    return this.wrap(this.dictionary.batch((draft) => fn(setDraft(draft))));
  }

  union(other: Iterable<T>): this {
    return this.wrap(this.dictionary.merge(this.unwrap(other)));
  }

  intersection(other: Iterable<T>): this {
    return this.wrap(this.dictionary.intersect(this.unwrap(other)));
  }

  difference(other: Iterable<T>): this {
    return this.wrap(this.dictionary.difference(this.unwrap(other)));
  }

  symmetricDifference(other: Iterable<T>): this {
    const mine = this.dictionary;
    const theirs = this.unwrap(other);
    return this.wrap(mine.difference(theirs).merge(theirs.difference(mine)));
  }

  isSubsetOf(other: Iterable<T>): boolean {
    return hasAll(this.unwrap(other), this.dictionary);
  }

  isSupersetOf(other: Iterable<T>): boolean {
    return hasAll(this.dictionary, this.unwrap(other));
  }

  isDisjointFrom(other: Iterable<T>): boolean {
    const mine = this.dictionary;
    const theirs = this.unwrap(other);
    const [smaller, larger] = mine.size <= theirs.size ? [mine, theirs] : [theirs, mine];
    return !smaller.some((_, member) => larger.has(member));
  }

  equals(other: Iterable<T>): boolean {
    return this.dictionary.equals(this.unwrap(other));
  }

  forEach(fn: (member: T, again: T, set: this) => void, thisArg?: unknown): void {
    checkCallback(fn);
    this.dictionary.forEach((_, member) => fn.call(thisArg, member, member, this));
  }

  keys(): IterableIterator<T> {
    return this.dictionary.keys();
  }

  values(): IterableIterator<T> {
    return this.keys();
  }

  *entries(): IterableIterator<[T, T]> {
    for (const member of this) yield [member, member];
  }

  [Symbol.iterator](): IterableIterator<T> {
    return this.keys();
  }

  toList(): T[] {
    return [...this];
  }

  toJSON(): T[] {
    return this.toList();
  }

  toString(): string {
    const members = this.toList().map((member) => show(member));
    return `${this.module.name}(${this.size}) {${members.join(', ')}}`;
  }

  /** For consoles: a Set under the module's name. A browser's shows it on a click. */
  get contents(): Set<T> {
    const { name } = this.module;
    const Named = { [name]: class extends Set<T> {} }[name];
    return Object.defineProperty(new Named(this), Symbol.toStringTag, { value: name });
  }

  [Symbol.for('nodejs.util.inspect.custom')](): Set<T> {
    return this.contents;
  }

  /** Equal for sets with equal members. The symbol keeps it apart from a user's values. */
  [toTerm](): unknown {
    return { [MEMBERS]: this.dictionary };
  }

  get [MEMBERS](): D {
    return this.dictionary;
  }

  /** Keeps Vue from wrapping a set in a proxy. */
  get __v_skip(): true {
    return true;
  }
}
