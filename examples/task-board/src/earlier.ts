// What earlier forms of this page saved. It is read once, and left where it is.
import { isDictionary, patchIn, type PathChange } from 'ec-dictionary';
import { decode } from 'ec-dictionary/json';
import type { IDBPTransaction } from 'idb';
import { emptyBoard, type Board } from './board';
import { tell } from './notices';
import { timelineOf, type Timeline } from './timeline';

type Move = { changes: PathChange[] } | { goTo: number };

/** Version 1 of the database was a journal: each step as its changes, and each undo and redo. */
export async function readJournal(tx: IDBPTransaction<unknown, string[], 'readwrite'>) {
  if (!tx.objectStoreNames.contains('journal')) return undefined;
  const records = await tx.objectStore('journal').getAll();
  if (records.length === 0) return undefined;

  return tryToRead('IndexedDB', () => {
    const boards: Board[] = [];
    let current = -1;
    for (const move of records.flatMap((record) => decode<Move[]>(record))) {
      if ('goTo' in move) current = move.goTo;
      else
        boards.splice(
          ++current,
          Infinity,
          patchIn(boards[current - 1] ?? emptyBoard, move.changes),
        );
    }
    return { boards, current };
  });
}

type Stored = { projects: Board };
type State = { past: Stored[]; board: Stored; future: Stored[] };

/** Before that, whole boards were kept in localStorage. */
export function readLocalStorage(): Timeline | undefined {
  return tryToRead('localStorage', () => {
    const text = localStorage.getItem('task-board');
    if (text === null) return undefined;
    const { past, board, future } = decode<{ state: State }>(JSON.parse(text)).state;
    const boards = [...past, board, ...future].map(({ projects }) => projects);
    return { boards, current: past.length };
  });
}

function tryToRead(place: string, read: () => { boards: Board[]; current: number } | undefined) {
  try {
    const found = read();
    if (!found) return undefined;
    if (!isDictionary(found.boards[found.current])) throw new TypeError('It holds no board.');
    return timelineOf(found.boards, found.current);
  } catch (error) {
    tell(`The board saved earlier is unreadable. It is kept in ${place}, as task-board. ${error}`);
    return undefined;
  }
}
