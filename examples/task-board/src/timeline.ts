// Every board so far, and the moves between them. Boards share all that a step left alone.
import { GbTree, diffIn, patchIn, type PathChange, type SortedDictionary } from 'ec-dictionary';
import { apply, emptyBoard, type Board, type Edit, type Projects } from './board';

/** The boards by number, from 0. Those after `current` are undone. */
export type Timeline = { boards: SortedDictionary<number, Board>; current: number };

export const emptyTimeline: Timeline = { boards: GbTree.empty(), current: -1 };

export function boardOf({ boards, current }: Timeline): Board {
  return boards.get(current, emptyBoard);
}

/** What is saved: a step as its changes, or an undo or a redo as the board that it goes to. */
export type Move = { changes: PathChange[] } | { goTo: number };

export function play(timeline: Timeline, move: Move): Timeline {
  const { boards, current } = timeline;
  if ('goTo' in move) return { boards, current: move.goTo };
  const next = apply(boardOf(timeline), (projects) => patchIn(projects, move.changes));
  return { boards: boards.slice({ lte: current }).set(current + 1, next), current: current + 1 };
}

/** What the user asked for. It is a function, for another tab may change the timeline first. */
export type Action = (timeline: Timeline) => Move[];

export function step(edit: Edit): Action {
  return (timeline) => {
    const { projects } = boardOf(timeline);
    const changes = diffIn(projects, edit(projects));
    return changes.length > 0 ? [{ changes }] : [];
  };
}

/**
 * Undoes (-1) or redoes (1) the step that the user saw. If another tab has made an edit since, that
 * edit stays, and this one becomes a step after it.
 */
export function travel(seen: Timeline, by: -1 | 1): Action {
  const from = boardOf(seen).projects;
  const to = seen.boards.get(seen.current + by)?.projects;
  return (timeline) => {
    const { boards, current } = timeline;
    const isAt = (i: number, wanted: Projects) =>
      diffIn(boards.get(i)?.projects, wanted).length === 0;
    if (!to || isAt(current, to)) return [];
    if (isAt(current, from) && isAt(current + by, to)) return [{ goTo: current + by }];
    return step((projects) => patchIn(projects, diffIn(from, to)))(timeline);
  };
}

/** The moves from an empty timeline through these boards, and back to the one at `current`. */
export function startWith(boards: Board[], current: number): Move[] {
  const steps = boards.map(({ projects }, i) => ({
    changes: diffIn((boards[i - 1] ?? emptyBoard).projects, projects),
  }));
  return [...steps, { goTo: current }];
}
