// Putting the entries of an insertion-ordered dictionary where a list of changes wants them.
import { insertBefore } from '../dictionary/behaviour.js';
import type { Version } from '../dictionary/version.js';
import { tableOf, type AnyDictionary } from './collections.js';
import type { Placing } from './match-entries.js';

/** An entry that came, with its value and its place, or one that went. */
export interface Event {
  key: unknown;
  value?: unknown;
  placing?: Placing;
}

const isInsertion = ({ placing }: Event): boolean => !!placing && 'precedes' in placing;

/** The entries of `result`, in the order that the events make of the original's. */
export function inOrderOf(
  events: Event[],
  original: AnyDictionary,
  result: AnyDictionary,
): AnyDictionary {
  const { module } = original;
  if (module.order !== 'insertion' || !events.some(isInsertion)) return result;
  return (
    replayed(events, original as Version<unknown, unknown>)?.merge(result) ??
    module.from(keysAfter(original, events).map((key) => [key, result.get(key)]))
  );
}

/**
 * Plays the events through the backend's `insertBefore`, if that is able. Insertions are gathered
 * for as long as no event depends on one, since room for many is made in one sweep.
 */
function replayed(events: Event[], version: Version<unknown, unknown>): AnyDictionary | undefined {
  const insert = version.ops[insertBefore];
  if (!insert) return undefined;
  const noRoles = tableOf<'waits' | 'is awaited'>(version.module.key, []);
  let roles = noRoles;
  let gathered: [key: unknown, value: unknown, next: unknown][] = [];

  function flush(): boolean {
    const state = gathered.length > 0 ? insert!(version.state, gathered) : version.state;
    if (state === undefined) return false;
    [version, roles, gathered] = [version.wrap(state), noRoles, []];
    return true;
  }

  for (const event of events) {
    const { key, value, placing } = event;
    const next = placing?.precedes;
    const depends = roles.has(key) || (isInsertion(event) && roles.get(next) === 'waits');
    if (depends && !flush()) return undefined;
    if (isInsertion(event)) {
      gathered.push([key, value, next]);
      roles = roles.set(key, 'waits').set(next, 'is awaited');
    } else {
      version = placing ? version.set(key, value) : version.remove(key);
    }
  }
  return flush() ? version : undefined;
}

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

/** Plays the events on a ring of all the keys. */
function keysAfter(original: AnyDictionary, events: Event[]): unknown[] {
  const end = new Link(undefined);
  const first = Array.from(original.keys(), (key): [unknown, Link] => [
    key,
    new Link(key).putBefore(end),
  ]);
  tableOf(original.module.key, first).batch((links) => {
    for (const event of events) {
      const { key, placing } = event;
      const next = isInsertion(event) ? links.get(placing!.precedes)! : end;
      if (placing) links.set(key, new Link(key).putBefore(next));
      else links.get(key)!.takeOut();
    }
  });
  const keys: unknown[] = [];
  for (let link = end.next; link !== end; link = link.next) keys.push(link.key);
  return keys;
}
