import { formatDay, today } from '../days';
import { formatCount } from '../describe';
import { useStore } from '../store';
import { viewsOf } from '../views';
import { usePages } from './usePages';

export function DueNext({ tag }: { tag?: string }) {
  const dueNext = useStore(({ timeline }) => viewsOf(tag).dueNext(timeline.board));
  const { offset, limit, pager } = usePages(dueNext.size, 4, tag);
  // Any page is found in O(log n), and only its own entries are read.
  const entries = dueNext.range({ offset, limit });

  return (
    <section aria-label="Due next">
      <div className="row">
        <h2>Due next</h2>
        <small>{formatCount(dueNext.size)} open</small>
      </div>
      {dueNext.isEmpty && <p>Nothing is due.</p>}
      <ol>
        {Array.from(entries, ([[due, ids], task]) => (
          <li key={ids.join()} className="row">
            <span>{task.title}</span>
            <time className={due < today() ? 'late' : undefined}>{formatDay(due)}</time>
          </li>
        ))}
      </ol>
      {pager}
    </section>
  );
}
