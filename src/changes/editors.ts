// Many writes to one container, for the price of one copy.
import { ABSENT } from '../dictionary/operations.js';
import type { PlainRecord } from '../keys/term.js';
import { childOf, copyOf, indexOf, isName, putProperty } from '../paths/step.js';
import { tableOf, type AnyDictionary } from './collections.js';
import type { Placing } from './match-entries.js';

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

/** An entry that came, with its place, or one that went. */
type Event = [key: unknown, placing?: Placing];

/** A draft can only append, so entries that belong elsewhere are put there afterwards. */
export const editDictionary: Edit<AnyDictionary> = (original, write) => {
  const events: Event[] = [];
  const result = original.batch((draft) =>
    write({
      get: (key) => draft.get(key, ABSENT),
      obstacle: (key) => (draft.has(key) ? TAKEN : undefined),
      add(key, value, placing) {
        draft.set(key, value);
        events.push([key, placing]);
      },
      replace: draft.set,
      remove(key) {
        draft.remove(key);
        events.push([key]);
      },
    }),
  );
  const { module } = original;
  const inserts = events.some(([, placing]) => placing && 'precedes' in placing);
  if (!inserts || module.order !== 'insertion') return result;
  return module.from(keysAfter(original, events).map((key) => [key, result.get(key)]));
};

/** A place in a ring of keys. */
class Link {
  previous: Link = this;
  next: Link = this;

  constructor(readonly key: unknown) {}

  putBefore(next: Link): this {
    this.previous = next.previous;
    this.next = next;
    this.previous.next = next.previous = this;
    return this;
  }

  takeOut(): void {
    this.previous.next = this.next;
    this.next.previous = this.previous;
  }
}

function keysAfter(original: AnyDictionary, events: Event[]): unknown[] {
  const end = new Link(undefined);
  const first = Array.from(original.keys(), (key): [unknown, Link] => [
    key,
    new Link(key).putBefore(end),
  ]);
  tableOf(original.module.key, first).batch((links) => {
    for (const [key, placing] of events) {
      const next = placing && 'precedes' in placing ? links.get(placing.precedes)! : end;
      if (placing) links.set(key, new Link(key).putBefore(next));
      else links.get(key)!.takeOut();
    }
  });
  const keys: unknown[] = [];
  for (let link = end.next; link !== end; link = link.next) keys.push(link.key);
  return keys;
}
