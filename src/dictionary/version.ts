import { InvalidKeyError, KeyNotFoundError } from '../keys/errors.js';
import { BRAND, kindOf } from '../keys/kind.js';
import { show } from '../keys/show.js';
import { valueEquality } from '../keys/term-order.js';
import { withAdvice } from '../keys/trail.js';
import { lastEntry, type Resolve } from './behaviour.js';
import { applyChanges, areEqual, changesBetween, type SameValue } from './changes.js';
import type { Change, Dictionary, Draft } from './dictionary.js';
import { adjust, alter, runBatch } from './draft.js';
import { callback, checkKey, keyList } from './input.js';
import { KEYS, VALUES, walk } from './iterator.js';
import type { DictionaryModule } from './module.js';
import { ABSENT, each, listOf } from './operations.js';
import { Shell } from './shell.js';

/** Whether a value is a dictionary, of any backend and from any loaded copy of this package. */
export function isDictionary(value: unknown): value is Dictionary<unknown, unknown> {
  return kindOf(value) === 'dictionary';
}

type Pairs<K, V> = Iterable<readonly [K, V]>;
type Test<K, V> = (value: V, key: K) => unknown;

/** The implementation of {@link Dictionary}: a module's operations paired with one state. */
export class Version<K, V> extends Shell<K, V> implements Dictionary<K, V> {
  /** The version that holds `state`: this one, if nothing changed. */
  wrap(state: unknown): this {
    const { ops } = this;
    return state === this.state ? this : (new ops.Made(ops, state) as this);
  }

  /** The state of `other`, read under this module. */
  unwrap(other: Pairs<K, unknown>): unknown {
    return (this.module.from(other) as Version<K, unknown>).state;
  }

  get module(): DictionaryModule {
    return this.ops.module;
  }

  get size(): number {
    return this.ops.size(this.state);
  }

  get isEmpty(): boolean {
    return !this.size;
  }

  has(key: K): boolean {
    return this.get(key, ABSENT) !== ABSENT;
  }

  get<F = undefined>(key: K, fallback?: F): V | F {
    return this.ops.get(this.state, key, fallback as F);
  }

  fetch(key: K): V {
    const value = this.get(key, ABSENT);
    if (value === ABSENT) throw new KeyNotFoundError(key);
    return value;
  }

  hasValue(value: V): boolean {
    // A value that cannot be compared must not hide a match, in whichever order the two come.
    let refusal: InvalidKeyError | undefined;
    let sameValue = valueEquality();
    const found = this.some((stored) => {
      try {
        return sameValue(stored, value);
      } catch (error) {
        if (!(error instanceof InvalidKeyError)) throw error;
        refusal = error;
        sameValue = valueEquality();
      }
    });
    if (refusal && !found) throw withAdvice(refusal, 'use some, with a test of your own');
    return found;
  }

  first(): [K, V] | undefined {
    return this.findEntry(() => true);
  }

  last(): [K, V] | undefined {
    return this.isEmpty ? undefined : [...this.ops[lastEntry](this.state)];
  }

  findEntry(test: Test<K, V>): [K, V] | undefined {
    callback(test);
    const cursor = this.ops.cursor(this.state);
    while (cursor.next()) {
      const { key, value } = cursor;
      if (test(value, key)) return [key, value];
    }
    return undefined;
  }

  some(test: Test<K, V>): boolean {
    return this.findEntry(test) !== undefined;
  }

  every(test: Test<K, V>): boolean {
    callback(test);
    return !this.some((value, key) => !test(value, key));
  }

  keys(): MapIterator<K> {
    return walk(this.ops.cursor(this.state), KEYS);
  }

  values(): MapIterator<V> {
    return walk(this.ops.cursor(this.state), VALUES);
  }

  entries(): MapIterator<[K, V]> {
    return walk(this.ops.cursor(this.state));
  }

  [Symbol.iterator](): MapIterator<[K, V]> {
    return this.entries();
  }

  forEach(fn: (value: V, key: K, dictionary: this) => void, thisArg?: unknown): void {
    callback(fn);
    each(this.ops.cursor(this.state), (key, value) => void fn.call(thisArg, value, key, this));
  }

  reduce<A>(fn: (accumulator: A, value: V, key: K) => A, initial: A): A {
    callback(fn);
    if (arguments.length < 2) throw new TypeError('reduce needs an initial value');
    const cursor = this.ops.cursor(this.state);
    let accumulator = initial;
    while (cursor.next()) accumulator = fn(accumulator, cursor.value, cursor.key);
    return accumulator;
  }

  set(key: K, value: V): this {
    return this.wrap(this.ops.set(this.state, checkKey(this.ops, key), value));
  }

  remove(key: K): this {
    return this.wrap(this.ops.remove(this.state, key));
  }

  delete(key: K): this {
    return this.remove(key);
  }

  update(key: K, fn: (value: V | undefined) => V): this {
    return this.set(key, callback(fn)(this.get(key)));
  }

  adjust(key: K, fn: (value: V) => V): this {
    return adjust(this, key, fn);
  }

  alter(key: K, fn: (value: V | undefined) => V | undefined): this {
    return alter(this, key, fn);
  }

  take(key: K): [V, this] | undefined {
    const value = this.get(key, ABSENT);
    return value === ABSENT ? undefined : [value, this.remove(key)];
  }

  map<W>(fn: (value: V, key: K) => W): Dictionary<K, W> {
    return this.wrap(this.ops.map(this.state, callback(fn) as never)) as never;
  }

  filter(keep: Test<K, V>): this {
    return this.wrap(this.ops.filter(this.state, callback(keep)));
  }

  pick(keys: Iterable<K>): this {
    const found: [K, V][] = [];
    for (const key of keyList(keys)) {
      const value = this.get(key, ABSENT);
      if (value !== ABSENT) found.push([key, value]);
    }
    // Only this dictionary knows how it spells these keys, and in which order it has them.
    return this.intersect(found);
  }

  removeAll(keys: Iterable<K>): this {
    const editor = this.ops.edit(this.state);
    for (const key of keyList(keys)) editor.remove(key);
    return this.wrap(editor.finish());
  }

  batch(fn: (draft: Draft<K, V>) => void): this {
    return this.wrap(runBatch(this.ops, this.state, callback(fn)));
  }

  merge(other: Pairs<K, V>, resolve?: Resolve<K, V>): this {
    return this.wrap(this.ops.merge(this.state, this.unwrap(other), resolve && callback(resolve)));
  }

  intersect<W>(other: Pairs<K, W>, resolve?: (mine: V, theirs: W, key: K) => V): this {
    return this.wrap(
      this.ops.intersect(this.state, this.unwrap(other), resolve && (callback(resolve) as never)),
    );
  }

  difference(other: Pairs<K, unknown>): this {
    return this.wrap(this.ops.difference(this.state, this.unwrap(other)));
  }

  equals(other: Pairs<K, V>, sameValue: SameValue<V> = valueEquality()): boolean {
    return areEqual(this.ops, this.state, this.unwrap(other), callback(sameValue));
  }

  diff(other: Pairs<K, V>, sameValue: SameValue<V> = valueEquality()): Change<K, V>[] {
    return changesBetween(this.ops, this.state, this.unwrap(other), callback(sameValue));
  }

  patch(changes: Iterable<Change<K, V>>): this {
    return this.batch((draft) => applyChanges(draft, changes));
  }

  toList(): [K, V][] {
    return listOf(this.ops.cursor(this.state));
  }

  toJSON(): [K, V][] {
    return this.toList();
  }

  toObject(): Record<string, V> {
    const object: Record<string, V> = Object.create(null);
    for (const [key, value] of this) {
      if ((typeof key !== 'string' && typeof key !== 'number') || key in object) {
        throw new TypeError(
          `toObject needs distinct string or number keys, got ${show(key)}: use toList`,
        );
      }
      object[key as string] = value;
    }
    // Without a prototype, '__proto__' was a property like any other. Spreading keeps it one.
    return { ...object };
  }

  override toString(): string {
    const entries = this.toList().map(([key, value]) => `${show(key)} => ${show(value)}`);
    return `${this.module.name}(${this.size}) {${entries.join(', ')}}`;
  }

  get [BRAND](): true {
    return true;
  }
}
