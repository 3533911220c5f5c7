// A few entries in order of arrival, as one array that is scanned: [ key, value, key, value, … ].
// Its keys are primitives under a Key that compares them as `===` does, so none is hashed.
//
// Unlike the other structures' arrays these are made by `new Array(n)` and filled in a loop. At
// these lengths that is faster than `toSpliced`.
import type { Pairs, Resolver, Slots } from '../slots.js';

/** Past this many entries, a miss costs more than hashing would. */
export const MOST_ENTRIES = 16;

/** The index of `key` in the first `end` slots, or -1. */
export function indexOf(list: Slots, end: number, key: unknown): number {
  // A loop for each type, since V8 compiles each `===` for the types that it has met.
  if (typeof key === 'string') {
    for (let i = 0; i < end; i += 2) if (list[i] === key) return i;
  } else if (typeof key === 'number' && key === key) {
    for (let i = 0; i < end; i += 2) if (list[i] === key) return i;
  } else {
    for (let i = 0; i < end; i += 2) if (Object.is(list[i], key)) return i;
  }
  return -1;
}

/** A copy of the first `count` slots, in an array of `length`. Slot by slot is a sixth slower. */
function copy(list: Slots, count: number, length: number): Slots {
  const slots: Slots = new Array(length);
  for (let i = 0; i < count; i += 2) {
    slots[i] = list[i];
    slots[i + 1] = list[i + 1];
  }
  return slots;
}

export function append(list: Slots, key: unknown, value: unknown): Slots {
  const { length } = list;
  const slots = copy(list, length, length + 2);
  slots[length] = key;
  slots[length + 1] = value;
  return slots;
}

export function replace(list: Slots, i: number, value: unknown): Slots {
  if (Object.is(list[i + 1], value)) return list;
  const slots = list.slice();
  slots[i + 1] = value;
  return slots;
}

export function erase(list: Slots, i: number): Slots {
  const slots = copy(list, i, list.length - 2);
  for (; i < slots.length; i += 2) {
    slots[i] = list[i + 2];
    slots[i + 1] = list[i + 3];
  }
  return slots;
}

export function listOf(pairs: Pairs): Slots {
  const slots = new Array<unknown>(2 * pairs.length);
  let end = 0;
  for (let n = 0; n < pairs.length; n++) {
    let i = indexOf(slots, end, pairs[n][0]);
    if (i < 0) {
      slots[(i = end)] = pairs[n][0];
      end += 2;
    }
    slots[i + 1] = pairs[n][1];
  }
  return end < slots.length ? slots.slice(0, end) : slots;
}

/** The result may have more than MOST_ENTRIES. */
export function merge(mine: Slots, theirs: Slots, resolve: Resolver): Slots {
  const slots = copy(mine, mine.length, mine.length + theirs.length);
  let end = mine.length;
  let isChanged = false;
  for (let j = 0; j < theirs.length; j += 2) {
    const i = indexOf(mine, mine.length, theirs[j]);
    if (i < 0) {
      slots[end++] = theirs[j];
      slots[end++] = theirs[j + 1];
    } else {
      slots[i + 1] = resolve ? resolve(mine[i + 1], theirs[j + 1], theirs[j]) : theirs[j + 1];
      isChanged ||= !Object.is(slots[i + 1], mine[i + 1]);
    }
  }
  if (!isChanged && end === mine.length) return mine;
  return end < slots.length ? slots.slice(0, end) : slots;
}
