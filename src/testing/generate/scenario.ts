// A scenario is a history as actions and the plain numbers that they interpret. Any smaller number
// and any shorter list is a valid scenario too, and that is what makes shrinking simple.
import { times } from '../play/expression.js';
import type { Action } from '../play/history.js';
import type { Draw } from './random.js';

export interface Write {
  key: number;
  value: number;
  /** Odd for a removal, where a step has any. */
  remove: number;
}

export interface Step {
  action: Action;
  /** The version to start from, and a second one, counted back from the newest. */
  back: number;
  other: number;
  key: number;
  value: number;
  /** If not 0, the step's key is replaced by one that is present: the first, the last, … */
  present: number;
  /** A sequence of filler keys. */
  start: number;
  count: number;
  stride: number;
  /** Chooses among the forms of the step. */
  form: number;
  writes: Write[];
}

export interface Scenario {
  /** Which of the law's Keys, and which family of filler keys. */
  variant: number;
  family: number;
  steps: Step[];
}

/** A multiple of every number up to 10, so that any short list indexed modulo its length is fair. */
export const ANY_CHOICE = 5040;

/** As `back`: the first version that a step made, however many have followed. */
export const FIRST_MADE = -1;

/** The item that a number stands for. */
export function choose<T>(items: readonly T[], choice: number): T {
  return items[choice % items.length];
}

/** Mostly tiny, where keys meet often, and now and then past the usual node sizes. */
const SIZES = [0, 2, 2, 4, 4, 6, 10, 10, 20, 20, 40, 70, 70, 200, 200, 600];
const STEPS = 12;

/**
 * A few keys that recur, drawn in clusters because related keys stand side by side.
 *
 * @param special How many keys stand before the fillers.
 */
export function randomScenario(
  draw: Draw,
  actions: Action[],
  special: number,
  largest = Infinity,
): Scenario {
  const oneOf = <T>(items: T[]): T => items[draw(items.length)];
  const size = oneOf(SIZES.filter((each) => each <= largest));
  const cast: number[] = [];
  for (let clusters = 1 + draw(4); clusters > 0; clusters--) {
    const first = draw(3) ? draw(special) : special + draw(size + 1);
    cast.push(first, first + 1, first + 2);
  }
  const stride = draw(8);
  const steps = times(2 + draw(STEPS), (i): Step => ({
    action: oneOf(i === 0 ? actions.slice(0, 2) : actions),
    back: draw(3) ? 0 : draw(6),
    other: draw(6),
    key: oneOf(cast),
    value: draw(100),
    present: draw(2) ? 0 : 1 + (draw(2) ? draw(2) : draw(size + 4)),
    start: draw(2) ? 0 : draw(size + 1),
    count: i === 0 ? size - draw(1 + (size >> 1)) : draw(2) ? draw(size + 1) : draw(3),
    stride: draw(4) ? stride : draw(8),
    form: draw(ANY_CHOICE),
    writes: times(draw(7), () => ({
      key: oneOf(cast),
      value: draw(100),
      remove: draw(3),
    })),
  }));
  // The third family of keys is slow to compare, and shows what it can at small sizes.
  return { variant: draw(ANY_CHOICE), family: draw(size > 100 ? 2 : ANY_CHOICE), steps };
}
