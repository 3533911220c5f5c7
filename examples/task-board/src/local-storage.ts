// An earlier form of this page saved whole boards in localStorage. They are read, and left there.
import { decode } from 'ec-dictionary/json';
import type { Board } from './board';
import { startWith, type Move } from './timeline';

type Stored = { state: { past: Board[]; board: Board; future: Board[] } };

export function readLocalStorage(): Move[] {
  const text = localStorage.getItem('task-board');
  if (text === null) return [];
  const { past, board, future } = decode<Stored>(JSON.parse(text)).state;
  return startWith([...past, board, ...future], past.length);
}
