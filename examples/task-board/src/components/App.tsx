import { addProject } from '../board';
import { perform, redo, undo, useStore } from '../store';
import { boardOf } from '../timeline';
import { AddForm } from './AddForm';
import { Alerts } from './Alerts';
import { DueNext } from './DueNext';
import { ProjectCard } from './ProjectCard';
import { Steps } from './Steps';

export function App() {
  const { timeline, isSaved, saveError } = useStore();
  const { boards, current } = timeline;
  const board = boardOf(timeline);
  return (
    <>
      <header>
        <h1>Task board</h1>
        <small role="status">{saveError ? 'Not saved' : isSaved ? 'Saved' : 'Saving…'}</small>
        <AddForm label="New project" onAdd={(name) => perform(addProject(name))} />
        <button onClick={undo} disabled={!boards.has(current - 1)}>
          Undo
        </button>
        <button onClick={redo} disabled={!boards.has(current + 1)}>
          Redo
        </button>
      </header>
      <Alerts />
      <main>
        {Array.from(board.projects, ([id, project]) => (
          <ProjectCard key={id} id={id} project={project} />
        ))}
      </main>
      <aside>
        <DueNext board={board} />
        <Steps timeline={timeline} />
      </aside>
    </>
  );
}
