// Many writes to one container, for the price of one copy.
import { ABSENT } from '../dictionary/operations.js';
import type { PlainRecord } from '../keys/term.js';
import { childOf, copyOf, indexOf, isName, putProperty } from '../paths/step.js';
import type { AnyDictionary } from './collections.js';
import type { Placing } from './match-entries.js';
import { inOrderOf, type Event } from './reorder.js';

export interface Editor {
  /** `ABSENT` if there is none. */
  get(step: unknown): unknown;
  /** Why the step cannot be added, if it cannot. */
  obstacle(step: unknown): string | undefined;
  add(step: unknown, value: unknown, placing: Placing): void;
  replace(step: unknown, value: unknown): void;
  remove(step: unknown): void;
}

/** Lends `write` an editor, and gives the result: `container` itself if nothing was written. */
export type Edit<T> = (container: T, write: (editor: Editor) => void) => T;

const TAKEN = 'is there already';

export const editRecord: Edit<PlainRecord> = (original, write) => {
  let record = original;
  const own = (): PlainRecord => (record === original ? (record = copyOf(original)) : record);
  const get = (step: unknown): unknown => childOf(record, 'record', step);
  const put = (step: unknown, value: unknown): void => putProperty(own(), step as string, value);
  write({
    get,
    obstacle(step) {
      if (!isName(step)) return 'cannot name a property';
      return {}.propertyIsEnumerable.call(record, step) ? TAKEN : undefined;
    },
    add: put,
    replace: put,
    remove: (step) => delete own()[step as PropertyKey],
  });
  return record;
};

/** The array is cut at the last write, so writes from front to back cost one pass in all. */
export const editArray: Edit<unknown[]> = (original, write) => {
  const front = Array.from(original);
  const backwards: unknown[] = [];
  let isChanged = false;
  const length = (): number => front.length + backwards.length;
  function cutAt(index: number): void {
    while (front.length > index) backwards.push(front.pop());
    while (front.length < index) front.push(backwards.pop());
  }
  function splice(step: unknown, count: 0 | 1, ...values: unknown[]): void {
    cutAt(indexOf(step) + count);
    front.splice(indexOf(step), count, ...values);
    isChanged = true;
  }
  write({
    get(step) {
      const index = indexOf(step);
      if (index < 0 || index >= length()) return ABSENT;
      return index < front.length ? front[index] : backwards[length() - 1 - index];
    },
    obstacle(step) {
      if (indexOf(step) < 0) return 'is no index of an array';
      return indexOf(step) > length() ? `is past the end of an array of ${length()}` : undefined;
    },
    add: (step, value) => splice(step, 0, value),
    replace: (step, value) => splice(step, 1, value),
    remove: (step) => splice(step, 1),
  });
  return isChanged ? front.concat(backwards.reverse()) : original;
};

/** A draft can only append, so entries that belong elsewhere are put there afterwards. */
export const editDictionary: Edit<AnyDictionary> = (original, write) => {
  const events: Event[] = [];
  const result = original.batch((draft) =>
    write({
      get: (key) => draft.get(key, ABSENT),
      obstacle: (key) => (draft.has(key) ? TAKEN : undefined),
      add(key, value, placing) {
        draft.set(key, value);
        events.push({ key, value, placing });
      },
      replace: draft.set,
      remove(key) {
        draft.remove(key);
        events.push({ key });
      },
    }),
  );
  return inOrderOf(events, original, result);
};
