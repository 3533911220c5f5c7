// Changes are kept as text, which is quick to store and to fetch, and is decoded only when needed.
import { diffIn, patchIn, type PathChange } from 'ec-dictionary';
import { decode, encode } from 'ec-dictionary/json';
import type { Board } from './board';

export function changesBetween(from: Board, to: Board): string {
  return JSON.stringify(encode(diffIn(from, to)));
}

/** The board must be the one that the changes came from. */
export function applyChanges(board: Board, changes: string): Board {
  return patchIn(board, decode<PathChange[]>(JSON.parse(changes)));
}
