// The selectors as plain functions, for every contender that computes them afresh.
import { SHOWN, type Answers, type Owner, type Task } from './tasks.js';

/** Absent where there is no join. */
export type OwnerOf = ((id: string) => Owner) | undefined;

export const isOpen = (task: Task) => !task.done;

function byDate(a: Task, b: Task): number {
  if (a.due !== b.due) return a.due < b.due ? -1 : 1;
  return a.id < b.id ? -1 : 1;
}

export const firstBySorting = (open: Task[]) => open.toSorted(byDate).slice(0, SHOWN);

/** Sorts only the few that are the earliest so far. */
export function firstInOnePass(open: Task[]): Task[] {
  const first: Task[] = [];
  for (const task of open) {
    if (first.length === SHOWN && byDate(task, first[SHOWN - 1]) > 0) continue;
    first.splice(first.findLastIndex((other) => byDate(other, task) < 0) + 1, 0, task);
    if (first.length > SHOWN) first.pop();
  }
  return first;
}

export function named(tasks: Task[], ownerOf: OwnerOf): Answers['next'] {
  if (!ownerOf) return tasks;
  return tasks.map(({ id, owner, due, hours, done }) => {
    return { id, owner, due, hours, done, name: ownerOf(owner).name };
  });
}

export function countsOf(open: Task[]): Map<string, number> {
  const counts = new Map<string, number>();
  for (const { owner } of open) counts.set(owner, (counts.get(owner) ?? 0) + 1);
  return counts;
}

export const totalOf = (open: Task[], ownerOf: OwnerOf) =>
  open.reduce((sum, task) => sum + task.hours * (ownerOf ? ownerOf(task.owner).rate : 1), 0);

export function answersOf(open: Task[], ownerOf: OwnerOf, firstOf = firstBySorting): Answers {
  const next = named(firstOf(open), ownerOf);
  return { next, counts: countsOf(open), total: totalOf(open, ownerOf) };
}
