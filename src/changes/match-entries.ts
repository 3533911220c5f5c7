// Which entries of one dictionary went, came, stayed or moved on the way to another of its module.
//
// Only the stretches where the two may differ are read. Each of their entries is traced to its
// source among mine. The longest run of sources that still rise stays, and the rest have moved:
//
//   mine       a  b  c  d  e         b is removed, since it is no entry's source
//   theirs     a  d  x  c  e         x is added, in front of e
//   sources    0  3  -  2  4         c is moved, in front of e
//   staying    a  d        e
import { stretches, type Stretch } from '../dictionary/behaviour.js';
import type { Version } from '../dictionary/version.js';
import { tableOf, type AnyDictionary } from './collections.js';
import { longestRise } from './longest-rise.js';

/** Where an entry goes, as a change records it. */
export type Placing = { precedes?: unknown };

/** What hears of the entries. Making its writes in turn gives the second dictionary. */
export interface EntryListener {
  /** Whether another place is a move. Another spelling of the key always is. */
  heedsOrder: boolean;
  isSpeltAlike(mine: unknown, theirs: unknown): boolean;
  removed(key: unknown, value: unknown): void;
  added(key: unknown, value: unknown, placing: Placing): void;
  /** A key that both have, whose values may be the same. It has a placing if it has moved. */
  common(theirs: Entry, mine: Entry, placing?: Placing): void;
}

export interface Entry {
  key: unknown;
  value: unknown;
  stretch: number;
}

interface Match {
  mine: Entry[];
  theirs: Entry[];
  /** For each of theirs, the index of its key in mine, or NEW. */
  sources: number[];
  /** The indices of theirs that keep their place and their spelling, rising. */
  staying: number[];
}

const NEW = -1;

/**
 * What lies between stretches cannot move. If more than one entry in this many must move round it,
 * moving that instead may be shorter, and a walk over everything costs no more than those moves.
 */
const MANY_MOVES = 32;

export function matchEntries(a: AnyDictionary, b: AnyDictionary, listener: EntryListener): void {
  const { ops, state } = a as Version<unknown, unknown>;
  const matchAll = (): Match => matchOf([[a.toList(), b.toList()]], a, listener);
  const differing = ops[stretches]?.(state, (b as Version<unknown, unknown>).state);
  let match = differing ? matchOf(differing, a, listener) : matchAll();
  if (differing && differing.length > 1 && movesIn(match) * MANY_MOVES > a.size) match = matchAll();
  tell(match, a, b, listener);
}

function matchOf(
  differing: Stretch<unknown, unknown>[],
  a: AnyDictionary,
  listener: EntryListener,
): Match {
  const [mine, theirs] = entriesOf(differing);
  const sources = sourcesOf(mine, theirs, a);
  const mayStay = sources.map((i, j) => {
    if (i === NEW || (listener.heedsOrder && mine[i].stretch !== theirs[j].stretch)) return NEW;
    return listener.isSpeltAlike(mine[i].key, theirs[j].key) ? i : NEW;
  });
  const staying = listener.heedsOrder
    ? longestRise(mayStay)
    : [...mayStay.keys()].filter((j) => mayStay[j] !== NEW);
  return { mine, theirs, sources, staying };
}

function movesIn({ sources, staying }: Match): number {
  return sources.filter((i) => i !== NEW).length - staying.length;
}

/** Leaves out what both sides of a stretch begin and end with, but for one entry to precede. */
function entriesOf(differing: Stretch<unknown, unknown>[]): [mine: Entry[], theirs: Entry[]] {
  const both: [Entry[], Entry[]] = [[], []];
  differing.forEach((sides, stretch) => {
    const [mine, theirs] = sides;
    const [front, back] = commonEnds(mine, theirs, isSamePair);
    sides.forEach((pairs, side) => {
      for (let i = front; i < pairs.length - Math.max(back - 1, 0); i++) {
        both[side].push({ key: pairs[i][0], value: pairs[i][1], stretch });
      }
    });
  });
  return both;
}

function isSamePair(a: readonly unknown[], b: readonly unknown[]): boolean {
  return Object.is(a[0], b[0]) && Object.is(a[1], b[1]);
}

/** How many items two lists have alike at the front, and how many more at the back. */
function commonEnds<T>(
  a: readonly T[],
  b: readonly T[],
  isAlike: (a: T, b: T) => boolean,
): [front: number, back: number] {
  const most = Math.min(a.length, b.length);
  let [front, back] = [0, 0];
  while (front < most && isAlike(a[front], b[front])) front++;
  while (front + back < most && isAlike(a[a.length - 1 - back], b[b.length - 1 - back])) back++;
  return [front, back];
}

/** Keys that stand side by side, as all do where only values changed, are not looked up. */
function sourcesOf(mine: Entry[], theirs: Entry[], { module }: AnyDictionary): number[] {
  const [front, back] = commonEnds(mine, theirs, (x, y) => x.key === y.key);
  const rest = mine.slice(front, mine.length - back);
  let places: AnyDictionary | undefined;
  return theirs.map(({ key }, j) => {
    if (j < front) return j;
    if (j >= theirs.length - back) return j + mine.length - theirs.length;
    if (rest.length === 0) return NEW;
    places ??= tableOf(
      module.key,
      rest.map((entry, i) => [entry.key, front + i]),
    );
    return places.get(key, NEW) as number;
  });
}

/** A backend may leave an entry out of one side only, so `has` decides what is absent. */
function tell(match: Match, a: AnyDictionary, b: AnyDictionary, listener: EntryListener): void {
  const { mine, theirs, sources, staying } = match;
  const isFound = mine.map(() => false);
  for (const i of sources) if (i !== NEW) isFound[i] = true;
  mine.forEach(({ key, value }, i) => {
    if (!isFound[i] && !b.has(key)) listener.removed(key, value);
  });

  let next = 0;
  const placing = (): Placing =>
    listener.heedsOrder && next < staying.length ? { precedes: theirs[staying[next]].key } : {};
  theirs.forEach((entry, j) => {
    if (staying[next] === j) {
      next++;
      listener.common(entry, mine[sources[j]]);
    } else if (sources[j] !== NEW) {
      listener.common(entry, mine[sources[j]], placing());
    } else if (!a.has(entry.key)) {
      listener.added(entry.key, entry.value, placing());
    }
  });
}
