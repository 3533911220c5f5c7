// What earlier forms of this page saved. It is read once, and left where it is.
import { isDictionary, patchIn, type PathChange } from 'ec-dictionary';
import { decode, type Encoded } from 'ec-dictionary/json';
import { emptyBoard, type Board } from './board';
import { tell } from './notices';
import { timelineOf, type Timeline } from './timeline';

type History = { boards: Board[]; current: number };
type Move = { changes: PathChange[] } | { goTo: number };

/** Version 1 of the database was a journal: each step as its changes, and each undo and redo. */
export function readJournal(records: Encoded[]): Timeline | undefined {
  return tryToRead('IndexedDB', () => {
    if (records.length === 0) return undefined;
    const boards: Board[] = [];
    let current = -1;
    for (const move of records.flatMap((record) => decode<Move[]>(record))) {
      if ('goTo' in move) {
        current = move.goTo;
      } else {
        boards.length = current + 1; // A step drops those that were undone.
        boards.push(patchIn(boards[current] ?? emptyBoard, move.changes));
        current++;
      }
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

function tryToRead(place: string, read: () => History | undefined): Timeline | undefined {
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
