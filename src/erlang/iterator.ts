import { badarg } from './terms.js';

/** What `next` returns: an entry and the iterator after it, or `'none'`. */
export type Step<K, V> = [key: K, value: V, rest: ErlangIterator<K, V>] | 'none';

/** A position in a dictionary. As in Erlang it is a value: `next` does not use it up. */
export interface ErlangIterator<K, V> {
  /** For `gb_trees.next` and `maps.next` to call. */
  readonly step: () => Step<K, V>;
}

/** A lazy list: each position takes its entry from `entries` once, when it is first asked. */
export function iteratorOver<K, V>(entries: Iterator<[K, V]>): ErlangIterator<K, V> {
  let known: Step<K, V> | undefined;
  return {
    step() {
      if (!known) {
        const { done, value } = entries.next();
        known = done ? 'none' : [value[0], value[1], iteratorOver(entries)];
      }
      return known === 'none' ? known : [...known];
    },
  };
}

export function next<K, V>(iterator: ErlangIterator<K, V>): Step<K, V> {
  if (typeof iterator?.step !== 'function') throw badarg('an iterator', iterator);
  return iterator.step();
}
