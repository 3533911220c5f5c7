// Scenarios for the laws that cannot leave their histories to chance.
import type { Action } from '../play/history.js';
import { batch, filter, from, map } from '../play/steps/bulk.js';
import { compare, difference, intersect, merge } from '../play/steps/combining.js';
import { onOneVersion, onTwoVersions } from '../play/steps/every-callback.js';
import {
  growing,
  shrinking,
  sliding,
  sweep,
  tryBulk,
  tryWrites,
} from '../play/steps/every-size.js';
import { growAndShrink } from '../play/steps/memory.js';
import { writeScattered } from '../play/steps/scattered-writes.js';
import { neighbours, positions, range, split } from '../play/steps/sorted.js';
import { growInOrder } from '../play/steps/stack-depth.js';
import {
  PATTERNS,
  WAYS,
  inOneDraft,
  thin,
  trim,
  trimAndRewrite,
} from '../play/steps/thin-and-rewrite.js';
import { remove, removeMany, set, setMany } from '../play/steps/writes.js';
import type { Target } from '../target.js';
import type { Draw } from './random.js';
import {
  ANY_CHOICE,
  FIRST_MADE,
  choose,
  type Scenario,
  type Step,
  type Write,
} from './scenario.js';

export type Plan = (draw: Draw, run: number, target: Target) => Scenario;

export function step(action: Action, fields: Partial<Step> = {}): Step {
  const numbers = {
    back: 0,
    other: 0,
    key: 0,
    value: 0,
    present: 0,
    start: 0,
    count: 0,
    stride: 0,
  };
  return { action, ...numbers, form: 0, writes: [], ...fields };
}

/** Under the law's first Key, and with the first family of filler keys. */
export const plainly = (...steps: Step[]): Scenario => ({ variant: 0, family: 0, steps });

/** Every special key is set, overwritten and removed: alone, or among a few dozen others. */
export const awkward: Plan = (draw, run, { keys, values }) => {
  const all = keys.special.map((_, i) => (run % 4 < 2 ? i : keys.special.length - 1 - i));
  const together = [set, set, remove].flatMap((action, pass) =>
    all.map((key) => step(action, { key, value: key + run + 5 * pass })),
  );
  // Look-alike values stand side by side, so each replaces its twin, and then itself.
  const overwrites = values.special.flatMap((_, value) =>
    [set, set].map((action) => step(action, { key: run, value })),
  );
  const alone = all.flatMap((key) =>
    [set, remove].map((action) => step(action, { key, value: key + run })),
  );
  const others = step(setMany, { count: run % 2 ? 40 : 0 });
  return { variant: 0, family: draw(3), steps: [...alone, ...overwrites, others, ...together] };
};

/** One scenario for each extreme, from a few dozen `runs` up, and more of them above the default. */
export function extremeCount({ extremes: { keys, values }, runs }: Target): number {
  const round = Math.max(keys.special.length, values.special.length);
  return Math.min(runs, round * Math.ceil(runs / 100));
}

/**
 * One extreme key and value: alone, beside the simplest key, beside another extreme, among them all
 * and in a crowd. Each such version, and its twin without the key, then meets every operation.
 */
export const extreme: Plan = (draw, run, { extremes }) => {
  const { special } = extremes.keys;
  const [key, value] = [run % special.length, run];
  const write = (key: number, value: number): Write => ({ key, value, remove: 0 });
  const all = special.map((_, i) => write(i, i + 1));
  const beside = (other: number): Step =>
    step(from, { writes: [write(key, value + 1), write(other, value)] });
  const partner = run < special.length ? (key + 1) % special.length : draw(special.length);
  const holders = [
    step(set, { key, value }),
    beside(key === 0 ? special.length - 1 : 0),
    beside(partner),
    step(from, { writes: all }),
    step(from, { writes: [...all, write(key, value)], count: 34, stride: draw(4) }),
  ];
  // Counted back from the newest, the versions without the key are even, and those with it odd.
  const made = holders.flatMap((holder) => [holder, step(remove, { key })]);
  const backs = [...made.keys()].reverse();
  const [alone] = backs;
  const isCrowd = (back: number): boolean => back < 2;
  const pairs = backs
    .flatMap((back) => backs.map((other) => ({ back, other })))
    .filter(({ back, other }) => back % 2 === 1 || other % 2 === 1)
    // The crowd is slow to check, so it meets only itself and the key alone.
    .filter(
      ({ back, other }) => isCrowd(back) === isCrowd(other) || Math.max(back, other) === alone,
    );
  const steps = [
    ...made,
    ...backs.map((back) => step(onOneVersion, { back, key, value })),
    ...pairs.map((pair) => step(onTwoVersions, pair)),
  ];
  return { variant: 0, family: typeof special[key] === 'string' ? 1 : 0, steps };
};

/** What a sweep tries at each size. */
function trials(draw: Draw): Partial<Step> {
  return { key: draw(40), value: draw(100), form: draw(ANY_CHOICE) };
}

/** Up through every size and down again. */
export const everySize: Plan = (draw, run) => {
  const [count, stride] = [run % 2 ? 140 : 300, run >> 1];
  const [grow, shrink] = [sweep(growing, tryWrites), sweep(shrinking(), tryWrites)];
  // Removal starts in the middle or at the front, and a second sweep takes what is left.
  const start = run % 3 ? 0 : count >> 1;
  const steps = [
    step(grow, { ...trials(draw), stride, count }),
    step(shrink, { ...trials(draw), stride, start, count: count - start }),
    step(shrink, { ...trials(draw), stride, count: start }),
  ];
  const variant = run % 2 ? draw(ANY_CHOICE) : 0;
  return { variant, family: count > 140 ? (run >> 1) & 1 : run, steps };
};

/** One large version, every other kind of step on it, and then its way down to nearly empty. */
export const large: Plan = (draw, run, { module }) => {
  // The largest keeps to the cheap steps, for the sake of backends whose writes are O(n).
  const isLargest = run % 3 === 2;
  const count = isLargest ? 4200 : 1100 + draw(200);
  const stride = draw(8);
  const costly = [compare, filter, merge, batch, map, intersect, difference];
  if (module.order === 'sorted') costly.push(split, split, neighbours, positions, range);
  const uses = [set, remove, ...(isLargest ? [] : costly)].map((action) => {
    const [key, value, present, start, form, some] = [40, 100, count, count, ANY_CHOICE, count].map(
      draw,
    );
    return step(action, {
      back: FIRST_MADE,
      key,
      value,
      present,
      start,
      count: some,
      stride,
      form,
    });
  });
  const built = step(run % 2 ? from : setMany, { count, stride });
  const emptied = step(removeMany, { back: FIRST_MADE, count: count - 3, stride });
  return { variant: 0, family: draw(2), steps: [built, ...uses, emptied] };
};

/** The largest size of each sweep: a little past the sizes at which nodes are often full. */
const BRINKS = [70, 140, 36, 70, 270, 36, 70, 20, 20];

/**
 * Up through every size, and down from the front, from the back or all over. Then a small version
 * serves as a queue.
 */
export const brink: Plan = (draw, run) => {
  const count = choose(BRINKS, run);
  const stride = draw(4);
  const order = choose([undefined, { among: count, by: count - 1 }, { among: count, by: 13 }], run);
  const steps = [
    // A version that was built in one call may have fuller nodes than one that grew.
    step(run % 4 === 3 ? from : sweep(growing, tryBulk), { ...trials(draw), count, stride }),
    step(sweep(shrinking(order), tryBulk), { ...trials(draw), count, stride }),
    step(setMany, { count: 1 + draw(run % 2 ? 8 : 24), stride }),
    run % BRINKS.length
      ? step(sweep(sliding, tryBulk), { ...trials(draw), count: 40, stride })
      : step(sweep(sliding), { count: 1100, stride }),
  ];
  // The module's own Key has the first turn at each order of removal.
  const variant = run % BRINKS.length < 3 ? 0 : draw(ANY_CHOICE);
  return { variant, family: count > 100 ? draw(2) : run, steps };
};

/** A version three levels deep in a tree of wide nodes, thinned in each pattern and trimmed. */
export const deep: Plan = (draw, run, { module }) => {
  const count = run % 3 === 1 ? 2300 : 1100 + draw(200);
  const inDraft = [PATTERNS.run, PATTERNS.allButEvenGaps, PATTERNS.allButRun].map((pattern) =>
    thin(pattern, inOneDraft),
  );
  const thinnings = [...inDraft, thin(PATTERNS.run, choose(WAYS, run + 3))].map((action, i) =>
    step(action, {
      back: FIRST_MADE,
      start: i === 0 ? 0 : draw(count >> 1),
      count: (count >> 2) + draw(count >> 1),
      stride: run + i,
      key: draw(7),
      value: draw(100),
    }),
  );
  const trims = [1 + draw(8), 16, 32, 1 + draw(64), 1 + draw(300), 2 ** draw(8)].map((kept, i) =>
    step(trimAndRewrite, {
      back: FIRST_MADE,
      count: kept,
      form: run + i,
      stride: draw(2),
      value: draw(100),
    }),
  );
  // A cut leaves ragged nodes along its edge, which is where the next cut is made.
  const cut = trim(module.order === 'sorted' ? 'slice' : 'filter');
  const recuts = [300 + draw(600), 1 + draw(32)].map((kept, i) =>
    step(cut, { back: i ? 0 : FIRST_MADE, count: kept, stride: run + i, value: run + i }),
  );
  const built = step(run % 3 === 2 ? from : setMany, { count, stride: run % 3 ? draw(4) : 0 });
  return plainly(built, ...trims, ...recuts, ...thinnings);
};

/** How many keys the writes of one history fall among. */
const CROWDS = [8, 16, 32, 64, 64, 128, 128, 256];

/** Waves of growth and decline, now and then from an older version. */
export const scattered: Plan = (draw) => {
  const among = CROWDS[draw(CROWDS.length)];
  const stride = draw(4);
  const steps = Array.from({ length: 8 }, (_, i) => {
    const fields = {
      back: draw(4) ? 0 : draw(3),
      count: 1 + draw(2 * among),
      form: draw(ANY_CHOICE),
    };
    const wave = { among, eighths: i === 0 ? 1 : 1 + draw(7), inDraft: draw(3) === 2 };
    return step(writeScattered(wave), { ...fields, stride });
  });
  return { variant: draw(ANY_CHOICE), family: draw(2), steps };
};

export const depth: Plan = (_, run) =>
  plainly(step(growInOrder({ isDescending: run % 2 === 1 }), { count: 3000 }));

export const memory: Plan = (draw) =>
  plainly(step(growAndShrink, { count: 2000, stride: draw(8) }));
