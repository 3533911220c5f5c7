import { addTag, postponeTask, removeTag, removeTask, setDone } from '../board';
import type { Task, TaskPath } from '../board';
import { formatDay } from '../days';
import { perform } from '../store';
import { AddForm } from './AddForm';

export function TaskRow({ path, task }: { path: TaskPath; task: Task }) {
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
        <button aria-label={`Remove ${task.title}`} onClick={() => perform(removeTask(path))}>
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
}
