import { termKey, type Key } from '../../index.js';
import type { Entry } from './model.js';

/** One spelling of a key. Keys that are equal share an `id`, and ids rise in key order. */
export interface Spelling {
  readonly id: number;
  readonly key: unknown;
}

/** The keys that a scenario may use, numbered under one Key so that the model never calls it. */
export class Keyring {
  readonly spellings: Spelling[];
  /** Room for one entry under each id, for whoever compares a list with a model. */
  readonly slots: (Entry | undefined)[];
  private readonly ids = new Map<unknown, number>();

  constructor(
    keys: unknown[],
    readonly by: Key,
  ) {
    const { compare, equals, hash } = by;
    const byHash = new Map<number, Spelling[]>();
    let previous: Spelling[] = [];
    // Sorted in boxes, since `sort` would move a bare `undefined` to the end without asking.
    const boxes = keys.map((key) => ({ key }));
    for (const { key } of compare ? boxes.sort((a, b) => compare(a.key, b.key)) : boxes) {
      const rivals = compare ? previous : (byHash.get(hash(key)) ?? []);
      const first = rivals.find((rival) => equals(rival.key, key)) ?? { id: this.ids.size, key };
      if (compare) previous = [first];
      else if (rivals.push(first) === 1) byHash.set(hash(key), rivals);
      this.ids.set(key, first.id);
    }
    this.slots = keys.map(() => undefined);
    this.spellings = keys.map((key) => ({ id: this.ids.get(key)!, key }));
  }

  /** The id of a key that a dictionary gave back. */
  idOf(key: unknown): number | undefined {
    return this.ids.get(key) ?? this.spellings.find((known) => this.same(known.key, key))?.id;
  }

  /** Empties the slot of a key, and gives what it held. */
  takeSlot(key: unknown): Entry | undefined {
    const id = this.idOf(key);
    if (id === undefined) return undefined;
    const entry = this.slots[id];
    this.slots[id] = undefined;
    return entry;
  }

  /** Whether two keys are spelt alike. A backend may give back an exact copy of a key. */
  same(a: unknown, b: unknown): boolean {
    return a === b || (termKey.equals(a, b) && this.by.equals(a, b));
  }
}

/** Whether `a` is `b`, or may be a backend's copy of it. */
export function isEqualCopy(a: unknown, b: unknown): boolean {
  return Object.is(a, b) || (typeof b === 'object' && termKey.equals(a, b));
}
