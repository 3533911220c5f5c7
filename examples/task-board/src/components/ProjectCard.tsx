import { memo } from 'react';
import { addTask, removeProject, type Tasks } from '../board';
import { today } from '../days';
import { formatCount } from '../describe';
import { perform, performIfUnchanged } from '../store';
import { AddForm } from './AddForm';
import { TaskRow } from './TaskRow';
import { usePages } from './usePages';

type Props = { id: string; name: string; tag?: string; tasks: Tasks; doneCount: number };

// The tasks of a project that an edit left alone are the same object, so `memo` skips its card.
export const ProjectCard = memo(function ProjectCard({ id, name, tag, tasks, doneCount }: Props) {
  const { offset, limit, pager, turnToItem } = usePages(tasks.size, 6, tag);

  // The new task must not be hidden: not by the filter, nor on another page.
  function add(title: string, fields: FormData) {
    perform(addTask(id, title, new Date(String(fields.get('due'))), tag ? [tag] : []));
    turnToItem(tasks.size);
  }
  return (
    <section aria-label={name}>
      <div className="row">
        <h2>{name}</h2>
        <small>
          {formatCount(doneCount)} of {formatCount(tasks.size)} done
        </small>
        <button aria-label={`Remove ${name}`} onClick={() => performIfUnchanged(removeProject(id))}>
          ×
        </button>
      </div>
      {tag && tasks.isEmpty && <p>No task here has #{tag}.</p>}
      <ul>
        {pageOf(tasks, offset, limit).map(([taskId, task]) => (
          <TaskRow key={taskId} projectId={id} id={taskId} task={task} />
        ))}
      </ul>
      {pager}
      <AddForm label="New task" onAdd={add}>
        <input
          name="due"
          type="date"
          aria-label="Due"
          defaultValue={today().toISOString().slice(0, 10)}
          max="9999-12-31"
          required
        />
        <button>Add</button>
      </AddForm>
    </section>
  );
});

/** Only a sorted dictionary has `range`, so this one is walked as far as the page's end. */
function pageOf<T>(items: Iterable<T>, offset: number, limit: number): T[] {
  const page: T[] = [];
  for (const item of items) {
    if (offset-- <= 0) page.push(item);
    if (page.length === limit) break;
  }
  return page;
}
