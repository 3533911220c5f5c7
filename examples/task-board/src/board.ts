// The board as one value, and the edits that give a new one.
import { MapDict, removeIn, setIn, updateIn, type Dictionary } from 'ec-dictionary';
import { SortedSet } from 'ec-dictionary/set';
import { addDays } from './days';

export type Task = { title: string; due: Date; done: boolean; tags: SortedSet<string> };
export type Tasks = Dictionary<string, Task>;
export type Project = { name: string; tasks: Tasks };
export type Board = Dictionary<string, Project>;
export type TaskPath = [projectId: string, 'tasks', taskId: string];

export const emptyBoard: Board = MapDict.empty();

/** An edit may run again, on what another tab has saved meanwhile. So ids are made outside it. */
export type Edit = (board: Board) => Board;

export function addProject(name: string): Edit {
  const id = crypto.randomUUID();
  return (board) => board.set(id, { name, tasks: MapDict.empty() });
}

export function removeProject(projectId: string): Edit {
  return (board) => board.remove(projectId);
}

export function addTask(projectId: string, title: string, due: Date, tags: string[]): Edit {
  const task: Task = { title, due, done: false, tags: SortedSet.from(tags) };
  const id = crypto.randomUUID();
  return (board) => setIn(board, [projectId, 'tasks', id], task);
}

export function removeTask(path: TaskPath): Edit {
  return (board) => removeIn(board, path);
}

export function setDone(path: TaskPath, done: boolean): Edit {
  return (board) => setIn(board, [...path, 'done'], done);
}

export function postponeTask(path: TaskPath): Edit {
  return (board) => updateIn(board, [...path, 'due'], (due) => addDays(due, 1));
}

export function addTag(path: TaskPath, tag: string): Edit {
  return (board) => updateIn(board, [...path, 'tags'], (tags) => tags.add(tag));
}

export function removeTag(path: TaskPath, tag: string): Edit {
  return (board) => updateIn(board, [...path, 'tags'], (tags) => tags.remove(tag));
}
