import { describeStep } from '../describe';
import type { Timeline } from '../timeline';

const SHOWN = 10;

/** The steps around the current board, newest first. Those past it are undone. */
export function Steps({ timeline: { boards, current } }: { timeline: Timeline }) {
  const steps = boards.range({ gt: 0, lte: current + SHOWN / 2, reverse: true, limit: SHOWN });
  return (
    <section aria-label="Changes">
      <div className="row">
        <h2>Changes</h2>
        <small>
          {current} of {boards.size - 1}
        </small>
      </div>
      {boards.size === 1 && <p>Each step that you take is listed here.</p>}
      <ol>
        {Array.from(steps, ([i, board]) => (
          <li key={i} className={i > current ? 'undone' : undefined}>
            {Array.from(describeStep(boards.fetch(i - 1), board), (line, j) => (
              <div key={j}>{line}</div>
            ))}
          </li>
        ))}
      </ol>
    </section>
  );
}
