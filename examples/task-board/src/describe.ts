// What happened, in words. What a step did is read from its two boards.
import { ConflictError, KeyNotFoundError, type Change, type Conflict } from 'ec-dictionary';
import type { Board, Project, Task, TaskPath } from './board';
import { formatDay } from './days';

export const formatCount = new Intl.NumberFormat('en').format;

export function describeStep(from: Board, to: Board): string[] {
  return Array.from(from.diff(to)).flatMap(({ type, before, after }) => {
    if (type === 'added') return `Added ${describeProject(after)}`;
    if (type === 'removed') return `Removed ${describeProject(before)}`;
    return Array.from(before.tasks.diff(after.tasks)).flatMap((task) => [...describeTask(task)]);
  });
}

function describeProject({ name, tasks: { size } }: Project): string {
  if (size === 0) return `the project ${name}`;
  return `the project ${name}, with ${formatCount(size)} ${size === 1 ? 'task' : 'tasks'}`;
}

function* describeTask({ type, before, after }: Change<string, Task>): Generator<string> {
  if (type === 'added') return yield `Added “${after.title}”`;
  if (type === 'removed') return yield `Removed “${before.title}”`;

  const title = `“${after.title}”`;
  if (after.done !== before.done) yield `${after.done ? 'Finished' : 'Reopened'} ${title}`;
  if (+after.due !== +before.due) yield `Moved ${title} to ${formatDay(after.due)}`;
  for (const tag of after.tags.difference(before.tags)) yield `Tagged ${title} #${tag}`;
  for (const tag of before.tags.difference(after.tags)) yield `Took #${tag} off ${title}`;
}

/** Why an action could not be taken on this board. */
export function describeRefusal(error: unknown, board: Board): string {
  if (error instanceof ConflictError) {
    const names = error.conflicts.map((conflict) => `“${nameOf(conflict, board)}”`).join(', ');
    return `Another tab changed ${names} first. Its edit stays, and yours was left out.`;
  }
  const isGone = error instanceof KeyNotFoundError;
  return `An edit was left out: ${isGone ? 'another tab removed that part first.' : error}`;
}

/** The task or the project in conflict. If the other tab removed it, the conflict still has it. */
function nameOf({ path, base }: Conflict, board: Board): string {
  const [projectId, , taskId] = path as TaskPath;
  const project = board.get(projectId);
  const place = project?.tasks.get(taskId) ?? (base as Task | Project | undefined) ?? project!;
  return 'title' in place ? place.title : place.name;
}
