// The board, and the steps that lead away from it: back to earlier boards, and on to undone ones.
import { GbTree, diffIn, mergeVersions, type SortedDictionary } from 'ec-dictionary';
import { emptyBoard, type Board, type Edit } from './board';
import { applyChanges, changesBetween } from './changes';
import { describeStep } from './describe';

/** Its `changes` undo it, or redo it if it is undone. Its `lines` say what it did. */
export type Step = { id: string; lines: string[]; changes: string };

export type Timeline = {
  /** It is the same in all tabs, from the first board on. */
  id: string;
  board: Board;
  /** Steps are numbered from 1 to `last`. Those after `current` are undone. */
  current: number;
  last: number;
  /** Those at hand, which are a run around `current`. The rest are in the database alone. */
  steps: SortedDictionary<number, Step>;
};

export const noTimeline: Timeline = {
  id: 'none',
  board: emptyBoard,
  current: 0,
  last: 0,
  steps: GbTree.empty(),
};

/** What the user asked for. It may run again, for another tab may change the timeline first. */
export type Action = (timeline: Timeline) => Timeline;

export function step(edit: Edit): Action {
  const id = crypto.randomUUID();
  return (timeline) => {
    const [before, board] = [timeline.board, edit(timeline.board)];
    if (diffIn(before, board).length === 0) return timeline;
    const taken = {
      id,
      lines: describeStep(before, board),
      changes: changesBetween(board, before),
    };
    const current = timeline.current + 1;
    const steps = timeline.steps.slice({ lt: current }).set(current, taken);
    return { ...timeline, board, steps, current, last: current };
  };
}

/**
 * Edits the board that the user saw, and merges that with what other tabs have done since. Where
 * both changed one thing, it throws a `ConflictError`.
 */
export function mergedStep(seen: Board, edit: Edit): Action {
  return step((board) => mergeVersions(seen, board, edit(seen)));
}

/** Back, to undo, or on, to redo. */
export type Direction = -1 | 1;

function nextNumber({ current }: Timeline, by: Direction): number {
  return by === 1 ? current + 1 : current;
}

export function nextStep(timeline: Timeline, by: Direction): Step | undefined {
  return timeline.steps.get(nextNumber(timeline, by));
}

/** Undoes or redoes the step that the user saw: as a new step, if it is no longer the next one. */
export function travel(seen: Board, wanted: Step, by: Direction): Action {
  const merge = mergedStep(seen, (board) => applyChanges(board, wanted.changes));
  return (timeline) => {
    const next = nextStep(timeline, by);
    if (next?.id !== wanted.id) return merge(timeline);
    const board = applyChanges(timeline.board, next.changes);
    const turned = { ...next, changes: changesBetween(board, timeline.board) };
    const steps = timeline.steps.set(nextNumber(timeline, by), turned);
    return { ...timeline, board, steps, current: timeline.current + by };
  };
}

/** A new timeline through these boards, which stands at the one at `current`. */
export function timelineOf(boards: Board[], current: number): Timeline {
  const steps = boards.slice(1).map((after, i): [number, Step] => {
    const before = boards[i]!;
    const changes = i < current ? changesBetween(after, before) : changesBetween(before, after);
    return [i + 1, { id: crypto.randomUUID(), lines: describeStep(before, after), changes }];
  });
  const id = crypto.randomUUID();
  return { id, board: boards[current]!, current, last: steps.length, steps: GbTree.from(steps) };
}

/** What to go on from. It is the stored timeline, unless the database was deleted under this tab. */
export function recover(own: Timeline, stored: Timeline): Timeline {
  if (own === noTimeline || own.id === stored.id) return stored;
  // Another tab has begun a new board since.
  if (stored !== noTimeline) return step((board) => board.merge(own.board))(stored);

  const lost = (own.steps.first()?.[0] ?? 1) - 1;
  const steps = GbTree.from(Array.from(own.steps, ([n, step]) => [n - lost, step] as const));
  return { ...own, steps, current: own.current - lost, last: steps.size };
}
