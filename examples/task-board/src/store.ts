// The page shows what is saved, with the actions that wait to be saved played on top.
import { create } from 'zustand';
import type { Edit } from './board';
import { catchUpAndSave, nothingSaved, otherTabs } from './database';
import { describeRefusal } from './describe';
import { readLocalStorage } from './earlier';
import { tell } from './notices';
import { sampleBoard } from './sample';
import { mergedStep, nextStep, noTimeline, step, timelineOf, travel } from './timeline';
import type { Action, Direction, Timeline } from './timeline';

type Store = { timeline: Timeline; isSaved: boolean; saveError?: string };

export const useStore = create<Store>(() => ({ timeline: noTimeline, isSaved: false }));

const shown = () => useStore.getState().timeline;
const waiting: Action[] = [];
let saved = nothingSaved;
let lastSync = Promise.resolve();
let isSyncQueued = false;

/** An action that no longer fits is left out, and the user is told. */
function attempt(timeline: Timeline, action: Action): Timeline {
  try {
    return action(timeline);
  } catch (error) {
    tell(describeRefusal(error, timeline.board));
    return timeline;
  }
}

async function saveWaiting(): Promise<void> {
  isSyncQueued = false;
  let count = 0;
  try {
    saved = await catchUpAndSave(saved, (latest) => {
      count = waiting.length;
      // If no other tab has saved, the page already shows the result.
      return latest === saved.timeline ? shown() : waiting.reduce(attempt, latest);
    });
    waiting.splice(0, count);
    const timeline = waiting.reduce(attempt, saved.timeline);
    useStore.setState({ timeline, isSaved: waiting.length === 0, saveError: undefined });
  } catch (error) {
    // The actions go on waiting, and so stay on the page.
    useStore.setState({ saveError: String(error) });
  }
}

/** Saves what waits and takes in what other tabs saved, after any such run that is under way. */
export function sync(): Promise<void> {
  if (!isSyncQueued) lastSync = lastSync.then(saveWaiting);
  isSyncQueued = true;
  return lastSync;
}

function dispatch(action: Action): void {
  waiting.push(action);
  useStore.setState({ timeline: attempt(shown(), action), isSaved: false });
  sync();
}

function go(by: Direction): void {
  const { timeline, isSaved, saveError } = useStore.getState();
  const next = nextStep(timeline, by);
  if (next) dispatch(travel(timeline.board, next, by));
  // The user has outrun the steps at hand. A save fetches more.
  else if (!isSaved && !saveError) sync().then(() => go(by));
}

export const perform = (edit: Edit) => dispatch(step(edit));
/** For a removal, which must not take along what another tab has put there unseen. */
export const performIfUnchanged = (edit: Edit) => dispatch(mergedStep(shown().board, edit));
export const undo = () => go(-1);
export const redo = () => go(1);

/** Gives a board to a database that has none. */
function begin(timeline: Timeline): Timeline {
  if (timeline !== noTimeline) return timeline;
  return readLocalStorage() ?? timelineOf([sampleBoard], 0);
}

export async function open(): Promise<void> {
  otherTabs.onmessage = sync;
  addEventListener('focus', sync); // A tab that slept may have missed a message.
  addEventListener('beforeunload', (event) => waiting.length > 0 && event.preventDefault());
  await sync();
  if (shown() === noTimeline) dispatch(begin);
}
