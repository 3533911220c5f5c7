// Which entries of one dictionary went, came, stayed or moved on the way to another of its module.
import { stretches, type Stretch } from '../dictionary/stretches.js';
import type { Version } from '../dictionary/version.js';
import { tableOf, type AnyDictionary } from './collections.js';
import { longestRise } from './longest-rise.js';

/** Where an entry goes, as a change records it. */
export type Placing = { precedes?: unknown };

/** What hears of the entries. Making its writes in turn gives the second dictionary. */
export interface EntryListener {
  isSpeltAlike(mine: unknown, theirs: unknown): boolean;
  removed(key: unknown, value: unknown): void;
  added(key: unknown, value: unknown, placing: Placing): void;
  moved(key: unknown, placing: Placing): void;
  common(key: unknown, mine: unknown, theirs: unknown): void;
}

interface Entry {
  key: unknown;
  value: unknown;
  stretch: number;
}

/**
 * What lies between stretches cannot move. If more than one entry in this many must move round it,
 * moving that instead may be shorter, and a walk over everything costs no more than those moves.
 */
const MANY_MOVES = 32;

export function matchEntries(a: AnyDictionary, b: AnyDictionary, listener: EntryListener): void {
  const { ops, state } = a as Version<unknown, unknown>;
  const differing = ops[stretches]?.(state, (b as Version<unknown, unknown>).state);
  let match = new Match(a, b, differing ?? everything(a, b), listener);
  if (differing && differing.length > 1 && match.moves * MANY_MOVES > a.size) {
    match = new Match(a, b, everything(a, b), listener);
  }
  match.tell();
}

function everything(a: AnyDictionary, b: AnyDictionary): Stretch[] {
  const whole: Stretch = { mine: [], theirs: [] };
  a.forEach((value, key) => whole.mine.push(key, value));
  b.forEach((value, key) => whole.theirs.push(key, value));
  return [whole];
}

function entriesOf(all: Stretch[], side: keyof Stretch): Entry[] {
  const entries: Entry[] = [];
  all.forEach(({ [side]: slots }, stretch) => {
    for (let i = 0; i < slots.length; i += 2) {
      entries.push({ key: slots[i], value: slots[i + 1], stretch });
    }
  });
  return entries;
}

class Match {
  private readonly mine: Entry[];
  private readonly theirs: Entry[];
  /** For each of theirs, the index of its key in mine, or -1. */
  private readonly sources: number[];
  /** The indices of theirs that keep their place and their spelling, rising. */
  private readonly staying: number[];

  constructor(
    private readonly a: AnyDictionary,
    private readonly b: AnyDictionary,
    differing: Stretch[],
    private readonly listener: EntryListener,
  ) {
    const mine = (this.mine = entriesOf(differing, 'mine'));
    const theirs = (this.theirs = entriesOf(differing, 'theirs'));
    this.sources = this.findSources();
    const able = this.sources.map((i, j) => {
      const isNear = i >= 0 && mine[i].stretch === theirs[j].stretch;
      return isNear && listener.isSpeltAlike(mine[i].key, theirs[j].key) ? i : -1;
    });
    this.staying = this.isOrdered
      ? longestRise(able)
      : [...able.keys()].filter((j) => able[j] >= 0);
  }

  private get isOrdered(): boolean {
    return this.a.module.order === 'insertion';
  }

  get moves(): number {
    return this.sources.filter((i) => i >= 0).length - this.staying.length;
  }

  /** Where only values changed, the keys stand side by side and none is looked up. */
  private findSources(): number[] {
    const { mine, theirs } = this;
    let same = 0;
    while (same < mine.length && same < theirs.length && mine[same].key === theirs[same].key)
      same++;
    const rest = mine.slice(same).map(({ key }, i): [unknown, number] => [key, same + i]);
    const places = rest.length > 0 ? tableOf(this.a.module.key, rest) : undefined;
    return theirs.map(({ key }, j) => (j < same ? j : (places?.get(key) ?? -1)));
  }

  // A backend may leave a shared entry out of one side only, so `has` decides what is absent.
  tell(): void {
    const { a, b, mine, theirs, sources, staying, listener } = this;
    const isFound = mine.map(() => false);
    for (const i of sources) if (i >= 0) isFound[i] = true;
    mine.forEach(({ key, value }, i) => {
      if (!isFound[i] && !b.has(key)) listener.removed(key, value);
    });

    let next = 0;
    const placing = (): Placing =>
      this.isOrdered && next < staying.length ? { precedes: theirs[staying[next]].key } : {};
    theirs.forEach(({ key, value }, j) => {
      if (sources[j] < 0) {
        if (!a.has(key)) listener.added(key, value, placing());
        return;
      }
      if (staying[next] === j) next++;
      else listener.moved(key, placing());
      listener.common(key, mine[sources[j]].value, value);
    });
  }
}
