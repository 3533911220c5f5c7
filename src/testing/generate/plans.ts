// Scenarios for the laws that cannot leave their histories to chance. A step's kind is an index
// into the law's actions, so each plan says which it expects.
import type { Draw } from './random.js';
import { ANY_CHOICE, BLANK, FIRST_MADE, type Scenario, type Step } from './scenario.js';
import type { Target } from '../target.js';

function step(kind: number, fields: Partial<Step>): Step {
  return { ...BLANK, kind, ...fields };
}

/**
 * Every special key is set, overwritten and removed: alone, or among a few dozen others.
 * Kinds: set, remove, setMany.
 */
export function awkwardPlan(draw: Draw, run: number, { keys, values }: Target): Scenario {
  const all = keys.special.map((_, i) => (run % 4 < 2 ? i : keys.special.length - 1 - i));
  const steps = [0, 0, 1].flatMap((kind, pass) =>
    all.map((key) => step(kind, { key, value: key + run + 5 * pass })),
  );
  // Look-alike values stand side by side, so each replaces its twin, and then itself.
  const overwrites = values.special.flatMap((_, value) =>
    [0, 0].map(() => step(0, { key: run, value })),
  );
  const alone = all.flatMap((key) => [0, 1].map((kind) => step(kind, { key, value: key + run })));
  return {
    variant: 0,
    family: draw(3),
    steps: [...alone, ...overwrites, step(2, { count: run % 2 ? 40 : 0 }), ...steps],
  };
}

/** One scenario for each extreme, from a few dozen `runs` up, and more of them above the default. */
export function extremeCount({ extremes: { keys, values }, runs }: Target): number {
  const round = Math.max(keys.special.length, values.special.length);
  return Math.min(runs, round * Math.ceil(runs / 100));
}

/**
 * One extreme key and value: alone, beside the simplest key, beside another extreme, among them all
 * and in a crowd. Each such version, and its twin without the key, then meets every operation.
 * Kinds: set, remove, from, onOneVersion, onTwoVersions.
 */
export function extremePlan(draw: Draw, run: number, { extremes }: Target): Scenario {
  const { special } = extremes.keys;
  const [key, value] = [run % special.length, run];
  const all = special.map((_, i) => ({ key: i, value: i + 1, remove: 0 }));
  const beside = (other: number): Step =>
    step(2, {
      writes: [
        { key, value: value + 1, remove: 0 },
        { key: other, value, remove: 0 },
      ],
    });
  const partner = run < special.length ? (key + 1) % special.length : draw(special.length);
  const holders = [
    step(0, { key, value }),
    beside(key === 0 ? special.length - 1 : 0),
    beside(partner),
    step(2, { writes: all }),
    step(2, { writes: [...all, { key, value, remove: 0 }], count: 34, stride: draw(4) }),
  ];
  // Counted back from the newest, the versions without the key are even, and those with it odd.
  const made = holders.flatMap((holder) => [holder, step(1, { key })]);
  const backs = [...made.keys()];
  const alone = backs.length - 1;
  const isCrowd = (back: number): boolean => back < 2;
  const pairs = backs
    .flatMap((back) => backs.map((other) => ({ back, other })))
    .filter(({ back, other }) => back % 2 === 1 || other % 2 === 1)
    // The crowd is slow to check, so it meets only itself and the key alone.
    .filter(
      ({ back, other }) => isCrowd(back) === isCrowd(other) || Math.max(back, other) === alone,
    );
  return {
    variant: 0,
    family: typeof special[key] === 'string' ? 1 : 0,
    steps: [
      ...made,
      ...backs.toReversed().map((back) => step(3, { back, key, value })),
      ...pairs.toReversed().map((pair) => step(4, pair)),
    ],
  };
}

/** Up through every size and down again. Kinds: grow, shrink. */
export function sweepPlan(draw: Draw, run: number): Scenario {
  const count = run % 2 ? 140 : 300;
  const fields = (): Partial<Step> => ({
    count,
    stride: run >> 1,
    key: draw(40),
    value: draw(100),
    form: draw(ANY_CHOICE),
  });
  // Removal starts in the middle or at the front, and a second sweep takes what is left.
  const start = run % 3 ? 0 : count >> 1;
  const steps = [
    step(0, fields()),
    step(1, { ...fields(), start, count: count - start }),
    step(1, { ...fields(), count: start }),
  ];
  return {
    variant: run % 2 ? draw(ANY_CHOICE) : 0,
    family: count > 140 ? (run >> 1) & 1 : run,
    steps,
  };
}

/**
 * One large version, every other kind of step on it, and then its way down to nearly empty.
 * Kinds: setMany, from, removeMany, set, remove, and then any others.
 */
export function largePlan(draw: Draw, run: number, _: Target, allKinds: number): Scenario {
  // The largest keeps to the cheap steps, for the sake of backends whose writes are O(n).
  const largest = run % 3 === 2;
  const count = largest ? 4200 : 1100 + draw(200);
  const kinds = largest ? 5 : allKinds;
  const stride = draw(8);
  const steps = [step(run % 2 ? 1 : 0, { count, stride })];
  for (let kind = 3; kind < kinds; kind++) {
    const [key, value, present, start, form] = [40, 100, count, count, ANY_CHOICE].map(draw);
    steps.push(
      step(kind, {
        back: FIRST_MADE,
        key,
        value,
        present,
        start,
        count: draw(count),
        stride,
        form,
      }),
    );
  }
  steps.push(step(2, { back: FIRST_MADE, count: count - 3, stride }));
  return { variant: 0, family: draw(2), steps };
}

/** The largest size of each sweep: a little past the sizes at which nodes are often full. */
const BRINKS = [70, 140, 36, 70, 270, 36, 70, 20, 20];

/**
 * Up through every size, and down from the front, from the back or all over. Then a small version
 * serves as a queue. Kinds: growInBulk, shrinkInBulk, slideInBulk, setMany, from, slide.
 */
export function brinkPlan(draw: Draw, run: number): Scenario {
  const count = BRINKS[run % BRINKS.length];
  const stride = draw(4);
  const fields = (): Partial<Step> => ({
    count,
    stride,
    key: draw(40),
    value: draw(100),
    form: draw(ANY_CHOICE),
  });
  const order = [{}, { present: count, other: count - 1 }, { present: count, other: 13 }][run % 3];
  // A version that was built in one call may have fuller nodes than one that grew.
  const sweeps = [step(run % 4 === 3 ? 4 : 0, fields()), step(1, { ...fields(), ...order })];
  const queue = [
    step(3, { count: 1 + draw(run % 2 ? 8 : 24), stride }),
    run % BRINKS.length ? step(2, { ...fields(), count: 40 }) : step(5, { count: 1100, stride }),
  ];
  // The module's own Key has the first turn at each order of removal.
  const variant = run % BRINKS.length < 3 ? 0 : draw(ANY_CHOICE);
  return { variant, family: count > 100 ? draw(2) : run, steps: [...sweeps, ...queue] };
}

/**
 * A version three levels deep in a tree of wide nodes, thinned in each pattern and trimmed.
 * Kinds: setMany, from, thinAndRewrite, trimAndRewrite.
 */
export function deepPlan(draw: Draw, run: number): Scenario {
  const count = run % 3 === 1 ? 2300 : 1100 + draw(200);
  const thinnings = [0, 1, 2, 0].map((form, i) =>
    step(2, {
      back: FIRST_MADE,
      form,
      other: i === 3 ? run + 3 : 0,
      start: i === 0 ? 0 : draw(count >> 1),
      count: (count >> 2) + draw(count >> 1),
      stride: run + i,
      key: draw(7),
      value: draw(100),
    }),
  );
  const trims = [1 + draw(8), 16, 32, 1 + draw(64), 1 + draw(300), 2 ** draw(8)].map((kept, i) =>
    step(3, { back: FIRST_MADE, count: kept, form: run + i, stride: draw(2), value: draw(100) }),
  );
  // A cut leaves ragged nodes along its edge, which is where the next cut is made.
  const recuts = [300 + draw(600), 1 + draw(32)].map((kept, i) =>
    step(3, { back: i ? 0 : FIRST_MADE, count: kept, form: 2, stride: run + i, value: run + i }),
  );
  const built = step(run % 3 === 2 ? 1 : 0, { count, stride: run % 3 ? draw(4) : 0 });
  return { variant: 0, family: 0, steps: [built, ...trims, ...recuts, ...thinnings] };
}

/** How many keys the writes of one history fall among. */
const CROWDS = [8, 16, 32, 64, 64, 128, 128, 256];

/** Waves of growth and decline, now and then from an older version. Kinds: writeScattered. */
export function scatteredPlan(draw: Draw): Scenario {
  const present = CROWDS[draw(CROWDS.length)];
  const stride = draw(4);
  const steps = Array.from({ length: 8 }, (_, i) =>
    step(0, {
      back: draw(4) ? 0 : draw(3),
      count: 1 + draw(2 * present),
      present,
      stride,
      form: draw(ANY_CHOICE),
      value: i === 0 ? 0 : draw(7),
      other: draw(3),
    }),
  );
  return { variant: draw(ANY_CHOICE), family: draw(2), steps };
}

/** Ascending keys, or descending ones. Kinds: growInOrder. */
export function depthPlan(_: Draw, run: number): Scenario {
  return { variant: 0, family: 0, steps: [step(0, { form: run })] };
}

/** One long history. Kinds: growAndShrink. */
export function memoryPlan(draw: Draw): Scenario {
  return { variant: 0, family: 0, steps: [step(0, { count: 2000, stride: draw(8) })] };
}
