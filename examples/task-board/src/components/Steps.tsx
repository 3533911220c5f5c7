import { formatCount } from '../describe';
import type { Timeline } from '../timeline';

const SHOWN = 10;

/** The steps around the current board, newest first. Those past it are undone. */
export function Steps({ timeline: { steps, current, last } }: { timeline: Timeline }) {
  const near = steps.range({ lte: current + SHOWN / 2, reverse: true, limit: SHOWN });
  return (
    <section aria-label="Changes">
      <div className="row">
        <h2>Changes</h2>
        <small>
          {formatCount(current)} of {formatCount(last)}
        </small>
      </div>
      {last === 0 && <p>Each step that you take is listed here.</p>}
      <ol>
        {Array.from(near, ([i, { lines }]) => (
          <li key={i} className={i > current ? 'undone' : undefined}>
            {lines.map((line, j) => (
              <div key={j}>{line}</div>
            ))}
          </li>
        ))}
      </ol>
    </section>
  );
}
