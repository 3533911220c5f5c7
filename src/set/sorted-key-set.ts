import type { Bounds, SortedDictionary } from '../index.js';
import { KeySet } from './key-set.js';

function* keysOf<T>(entries: Iterable<[T, unknown]>): IterableIterator<T> {
  for (const [member] of entries) yield member;
}

/** The implementation of `SortedPersistentSet`. */
export class SortedKeySet<T> extends KeySet<T, SortedDictionary<T, true>> {
  floor(member: T): T | undefined {
    return this.dictionary.floor(member)?.[0];
  }

  ceiling(member: T): T | undefined {
    return this.dictionary.ceiling(member)?.[0];
  }

  lower(member: T): T | undefined {
    return this.dictionary.lower(member)?.[0];
  }

  higher(member: T): T | undefined {
    return this.dictionary.higher(member)?.[0];
  }

  at(index: number): T | undefined {
    return this.dictionary.at(index)?.[0];
  }

  rank(member: T): number {
    return this.dictionary.rank(member);
  }

  range(bounds?: Bounds<T>): IterableIterator<T> {
    return keysOf(this.dictionary.range(bounds));
  }

  slice(bounds?: Bounds<T>): this {
    return this.wrap(this.dictionary.slice(bounds));
  }

  removeRange(bounds: Bounds<T>): this {
    return this.wrap(this.dictionary.removeRange(bounds));
  }

  split(member: T): [this, this] {
    const [below, atOrAbove] = this.dictionary.split(member);
    return [this.wrap(below), this.wrap(atOrAbove)];
  }
}
