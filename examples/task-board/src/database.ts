// The timeline in IndexedDB, for all tabs. An edit writes only its changes, and opening reads one
// board and a few steps.
//
//   log     the changes from an empty board to a whole one, and then those of each save since
//   steps   every step, by its number
//   head    how far the two have come
import { openDB, type IDBPTransaction } from 'idb';
import { emptyBoard } from './board';
import { applyChanges, changesBetween } from './changes';
import { readJournal } from './earlier';
import { noTimeline, recover, type Action, type Timeline } from './timeline';

/** How many steps are fetched on each side of the current one. */
const REACH = 20;

/** `room` is how much more text it takes. A full log is replaced by one with a new `id`. */
type Log = { id: string; length: number; room: number };
type Head = Omit<Timeline, 'board' | 'steps'> & { log: Log };
type Transaction = IDBPTransaction<unknown, string[], 'readwrite'>;

export type Saved = { timeline: Timeline; log: Log };

export const nothingSaved: Saved = { timeline: noTimeline, log: { id: '', length: 0, room: 0 } };

export const otherTabs = new BroadcastChannel('task-board');

const from = (key: number) => IDBKeyRange.lowerBound(key);

/**
 * Takes in what other tabs have saved since `own`, and saves what `action` makes of that. It is one
 * transaction, so no tab can write in between, and a failure writes nothing.
 */
export async function catchUpAndSave(own: Saved, action: Action): Promise<Saved> {
  // A tab that still runs version 1 cannot open this one, and tells its user that it cannot save.
  const db = await openDB('task-board', 2, {
    upgrade: (db) => ['head', 'log', 'steps'].forEach((name) => db.createObjectStore(name)),
  });
  const tx = db.transaction([...db.objectStoreNames], 'readwrite');
  db.close(); // This waits for the transaction.

  async function readAndWrite(): Promise<Saved> {
    const stored = await read(tx, own);
    const latest = recover(own.timeline, stored.timeline);
    const mustMigrate = latest === noTimeline && db.objectStoreNames.contains('journal');
    const earlier = mustMigrate ? readJournal(await tx.objectStore('journal').getAll()) : undefined;
    const next = action(earlier ?? latest);
    if (next === stored.timeline) return stored;
    const log = await write(tx, stored, next);
    otherTabs.postMessage('saved'); // What they then read waits for this transaction.
    return { log, timeline: await withNearSteps(tx, next) };
  }
  const [saved] = await Promise.all([readAndWrite(), tx.done]);
  return saved;
}

async function read(tx: Transaction, own: Saved): Promise<Saved> {
  const head: Head | undefined = await tx.objectStore('head').get(0);
  if (!head) return nothingSaved;
  const { log, ...place } = head;
  const known = log.id === own.log.id ? own : nothingSaved;
  if (known.log.length === log.length) return known;

  const news: string[] = await tx.objectStore('log').getAll(from(known.log.length));
  const board = news.reduce(applyChanges, known.timeline.board);
  return { log, timeline: await withNearSteps(tx, { ...noTimeline, ...place, board }) };
}

async function withNearSteps(tx: Transaction, timeline: Timeline): Promise<Timeline> {
  const { current, last, steps } = timeline;
  const near = Array.from({ length: 2 * REACH }, (_, i) => current + REACH - i);
  const missing = near.filter((n) => n >= 1 && n <= last && !steps.has(n));
  const fetched = missing.map(async (n) => [n, await tx.objectStore('steps').get(n)] as const);
  return { ...timeline, steps: steps.merge(await Promise.all(fetched)) };
}

async function write(tx: Transaction, stored: Saved, next: Timeline): Promise<Log> {
  const { board, steps, ...place } = next;
  let { log } = stored;
  let changes = changesBetween(stored.timeline.board, board);
  if (changes.length <= log.room) {
    log = { ...log, length: log.length + 1, room: log.room - changes.length };
  } else {
    changes = changesBetween(emptyBoard, board);
    // The room grows with the board, so it adds little to opening, and is seldom used up.
    log = { id: crypto.randomUUID(), length: 1, room: 20_000 + changes.length / 8 };
  }

  const changed = Array.from(stored.timeline.steps.diff(steps)).filter(({ after }) => after);
  await Promise.all([
    tx.objectStore('head').put({ ...place, log } satisfies Head, 0),
    tx.objectStore('log').put(changes, log.length - 1),
    tx.objectStore('log').delete(from(log.length)),
    ...changed.map(({ key, after }) => tx.objectStore('steps').put(after, key)),
    tx.objectStore('steps').delete(from(next.last + 1)),
  ]);
  return log;
}
