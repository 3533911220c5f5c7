import { memo } from 'react';
import { addTag, postponeTask, removeTag, removeTask, setDone } from '../board';
import type { Task, TaskPath } from '../board';
import { formatDay } from '../days';
import { perform, performIfUnchanged } from '../store';
import { AddForm } from './AddForm';

type Props = { projectId: string; id: string; task: Task };

export const TaskRow = memo(function TaskRow({ projectId, id, task }: Props) {
  const path: TaskPath = [projectId, 'tasks', id];
  return (
    <li className="task">
      <div className="row">
        <label>
          <input
            type="checkbox"
            checked={task.done}
            onChange={() => perform(setDone(path, !task.done))}
          />
          {task.title}
        </label>
        <time>{formatDay(task.due)}</time>
        <button aria-label="Postpone by a day" onClick={() => perform(postponeTask(path))}>
          +1d
        </button>
        <button
          aria-label={`Remove ${task.title}`}
          onClick={() => performIfUnchanged(removeTask(path))}
        >
          ×
        </button>
      </div>
      <div className="tags">
        {Array.from(task.tags, (tag) => (
          <button key={tag} title="Remove this tag" onClick={() => perform(removeTag(path, tag))}>
            #{tag}
          </button>
        ))}
        <AddForm label="Add a tag" onAdd={(tag) => perform(addTag(path, tag))} />
      </div>
    </li>
  );
});
