// The page shows what is saved, with the actions that wait to be saved played on top.
import { create } from 'zustand';
import type { Edit } from './board';
import { catchUpAndAdd, nothingSaved } from './journal';
import { readLocalStorage } from './local-storage';
import { sampleBoard } from './sample';
import { emptyTimeline, play, startWith, step, travel } from './timeline';
import type { Action, Move, Timeline } from './timeline';

type Store = { timeline: Timeline; isSaved: boolean; saveError?: string; notice?: string };
/** An action that waits, and what to tell the user if it throws. */
type Waiting = { action: Action; refusal: string };

export const useStore = create<Store>(() => ({ timeline: emptyTimeline, isSaved: false }));

const otherTabs = new BroadcastChannel('task-board');
const waiting: Waiting[] = [];
let saved = nothingSaved;
let lastSync = Promise.resolve();
let isSyncQueued = false;

/** Runs actions in turn. One that no longer fits is left out. */
function runAll(actions: Waiting[], timeline: Timeline) {
  const moves: Move[] = [];
  const refusals = new Set<string>();
  for (const { action, refusal } of actions) {
    try {
      const own = action(timeline);
      timeline = own.reduce(play, timeline);
      moves.push(...own);
    } catch {
      refusals.add(refusal);
    }
  }
  return { timeline, moves, refusals, count: actions.length };
}

function show(actions: Waiting[], start: Timeline): void {
  const { timeline } = runAll(actions, start);
  useStore.setState({ timeline, isSaved: waiting.length === 0 });
}

async function saveWaiting(): Promise<void> {
  isSyncQueued = false;
  let run!: ReturnType<typeof runAll>;
  try {
    saved = await catchUpAndAdd(saved, (latest) => (run = runAll(waiting, latest)).moves);
    waiting.splice(0, run.count);
    if (run.moves.length > 0) otherTabs.postMessage('saved');
    if (run.refusals.size > 0) useStore.setState({ notice: [...run.refusals].join(' ') });
    useStore.setState({ saveError: undefined });
  } catch (error) {
    // The actions go on waiting, and so stay on the page.
    useStore.setState({ saveError: String(error) });
  }
  show(waiting, saved.timeline);
}

/** Saves what waits and takes in what other tabs saved, after any such run that is under way. */
export function sync(): Promise<void> {
  if (!isSyncQueued) lastSync = lastSync.then(saveWaiting);
  isSyncQueued = true;
  return lastSync;
}

function dispatch(action: Action): void {
  const next = { action, refusal: 'An edit was left out: another tab changed that part first.' };
  waiting.push(next);
  show([next], useStore.getState().timeline);
  sync();
}

export const perform = (edit: Edit) => dispatch(step(edit));
export const undo = () => dispatch(travel(useStore.getState().timeline, -1));
export const redo = () => dispatch(travel(useStore.getState().timeline, 1));
export const dismissNotice = () => useStore.setState({ notice: undefined });

export function open(): Promise<void> {
  waiting.push(
    {
      action: ({ boards }) => (boards.isEmpty ? readLocalStorage() : []),
      refusal: 'The board saved earlier is unreadable. It is kept in localStorage, as task-board.',
    },
    {
      action: ({ boards }) => (boards.isEmpty ? startWith([sampleBoard], 0) : []),
      refusal: 'The sample board could not be made.',
    },
  );
  otherTabs.onmessage = sync;
  addEventListener('beforeunload', (event) => waiting.length > 0 && event.preventDefault());
  return sync();
}
