// The board as one value, and the edits that give a new one.
import { GbTree, MapDict, removeIn, setIn, updateIn } from 'ec-dictionary';
import type { Dictionary, SortedDictionary } from 'ec-dictionary';
import { SortedSet } from 'ec-dictionary/set';
import { addDays } from './days';

export type Task = { title: string; due: Date; done: boolean; tags: SortedSet<string> };
export type Project = { name: string; tasks: Dictionary<string, Task> };
export type Projects = Dictionary<string, Project>;
export type TaskPath = [projectId: string, 'tasks', taskId: string];

export type Board = {
  projects: Projects;
  /** Where each open task is, soonest first. The id keeps the tasks of one day apart. */
  dueNext: SortedDictionary<[due: Date, taskId: string], TaskPath>;
};

export const emptyBoard: Board = { projects: MapDict.empty(), dueNext: GbTree.empty() };

/** An edit may run again, on what another tab has saved meanwhile. So ids are made outside it. */
export type Edit = (projects: Projects) => Projects;

export function addProject(name: string): Edit {
  const id = crypto.randomUUID();
  return (projects) => projects.set(id, { name, tasks: MapDict.empty() });
}

export function removeProject(projectId: string): Edit {
  return (projects) => projects.remove(projectId);
}

export function addTask(projectId: string, title: string, due: Date): Edit {
  const task: Task = { title, due, done: false, tags: SortedSet.empty() };
  const id = crypto.randomUUID();
  return (projects) => setIn(projects, [projectId, 'tasks', id], task);
}

export function removeTask(path: TaskPath): Edit {
  return (projects) => removeIn(projects, path);
}

export function setDone(path: TaskPath, done: boolean): Edit {
  return (projects) => setIn(projects, [...path, 'done'], done);
}

export function postponeTask(path: TaskPath): Edit {
  return (projects) => updateIn(projects, [...path, 'due'], (due) => addDays(due, 1));
}

export function addTag(path: TaskPath, tag: string): Edit {
  return (projects) => updateIn(projects, [...path, 'tags'], (tags) => tags.add(tag));
}

export function removeTag(path: TaskPath, tag: string): Edit {
  return (projects) => updateIn(projects, [...path, 'tags'], (tags) => tags.remove(tag));
}

/** What happened to the tasks of a project that was added, changed or removed. */
export function taskChanges(before?: Project, after?: Project) {
  const none = MapDict.empty<string, Task>();
  return (before?.tasks ?? none).diff(after?.tasks ?? none);
}

/** Makes an edit, and brings `dueNext` up to date. `diff` skips all that the edit left alone. */
export function apply(board: Board, edit: Edit): Board {
  const projects = edit(board.projects);
  if (projects === board.projects) return board;

  const dueNext = board.dueNext.batch((draft) => {
    for (const project of board.projects.diff(projects)) {
      for (const { key: id, before, after } of taskChanges(project.before, project.after)) {
        if (before) draft.remove([before.due, id]);
        if (after && !after.done) draft.set([after.due, id], [project.key, 'tasks', id]);
      }
    }
  });
  return { projects, dueNext };
}
