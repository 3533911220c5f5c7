import { useState } from 'react';
import { addProject } from '../board';
import { formatCount } from '../describe';
import { MANY, addManyTasks } from '../sample';
import { perform, redo, undo, useStore } from '../store';
import { tagCounts, viewsOf } from '../views';
import { AddForm } from './AddForm';
import { Alerts } from './Alerts';
import { DueNext } from './DueNext';
import { ProjectCard } from './ProjectCard';
import { Steps } from './Steps';
import { TagFilter } from './TagFilter';

export function App() {
  const { timeline, isSaved, saveError } = useStore();
  const { board, current, last } = timeline;
  const [chosen, choose] = useState<string>();
  // A tag that no task has any more filters nothing.
  const tag = chosen && tagCounts(board).has(chosen) ? chosen : undefined;
  const { tasks, doneCounts } = viewsOf(tag);

  return (
    <>
      <header>
        <h1>Task board</h1>
        <small role="status">{saveError ? 'Not saved' : isSaved ? 'Saved' : 'Saving…'}</small>
        <AddForm label="New project" onAdd={(name) => perform(addProject(name))} />
        <button onClick={undo} disabled={current === 0}>
          Undo
        </button>
        <button onClick={redo} disabled={current === last}>
          Redo
        </button>
        <button onClick={() => perform(addManyTasks())}>
          Add {formatCount(MANY)} sample tasks
        </button>
      </header>
      <Alerts />
      <TagFilter counts={tagCounts(board)} chosen={tag} onChoose={choose} />
      <main>
        {Array.from(board, ([id, { name }]) => (
          <ProjectCard
            key={id}
            id={id}
            name={name}
            tag={tag}
            tasks={tasks(board).fetch(id)}
            doneCount={doneCounts(board).fetch(id)}
          />
        ))}
      </main>
      <aside>
        <DueNext tag={tag} />
        <Steps timeline={timeline} />
      </aside>
    </>
  );
}
