// The moves of all tabs, as one list of records in IndexedDB that only grows.
import { decode, encode } from 'ec-dictionary/json';
import { openDB } from 'idb';
import { emptyTimeline, play, type Move, type Timeline } from './timeline';

/** The timeline that the first `length` records give. */
export type Saved = { timeline: Timeline; length: number };

export const nothingSaved: Saved = { timeline: emptyTimeline, length: 0 };

/**
 * Plays what other tabs have added since `saved`, and then adds the moves that `decide` gives. It
 * is one transaction, so no tab can write in between, and a failure writes nothing.
 */
export async function catchUpAndAdd(
  saved: Saved,
  decide: (latest: Timeline) => Move[],
): Promise<Saved> {
  const db = await openDB('task-board', 1, { upgrade: (db) => db.createObjectStore('journal') });
  const { store, done } = db.transaction('journal', 'readwrite');
  db.close(); // This waits for the transaction.

  async function readAndWrite(): Promise<Saved> {
    const news = await store.getAll(IDBKeyRange.lowerBound(saved.length));
    const latest = news.flatMap((record) => decode<Move[]>(record)).reduce(play, saved.timeline);
    const length = saved.length + news.length;
    const moves = decide(latest);
    if (moves.length === 0) return { timeline: latest, length };
    await store.add(encode(moves), length);
    return { timeline: moves.reduce(play, latest), length: length + 1 };
  }
  const [result] = await Promise.all([readAndWrite(), done]);
  return result;
}
