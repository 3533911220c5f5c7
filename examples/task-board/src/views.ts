// All that the page derives from the board. After an edit, each view redoes only what that changed.
import { view, viewFamily } from 'ec-dictionary/view';
import type { Board } from './board';

const add = (a: number, b: number) => a + b;

const tasksByProject = view((board: Board) => board).map((project) => project.tasks);

/** How many tasks have each tag. */
export const tagCounts = tasksByProject
  .flatten((tasks) => tasks)
  .indexBy((task) => task.tags)
  .map((tasks) => tasks.size);

/** The views of the tasks that have a tag, or of all tasks. */
export const viewsOf = viewFamily(
  (tag: string | undefined) => {
    const shown = tag
      ? tasksByProject.each((tasks) => tasks.filter((task) => task.tags.has(tag)))
      : tasksByProject;
    return {
      tasks: shown,
      doneCounts: shown.each((tasks) => tasks.aggregate((task) => Number(task.done), add, 0)),
      dueNext: shown
        .flatten((tasks) => tasks)
        .filter((task) => !task.done)
        .sortBy((task) => task.due),
    };
  },
  { keep: 10 },
);
