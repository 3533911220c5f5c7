// A step that finds recursion as deep as the dictionary is large.
//
// Filling the stack takes so many keys that a sound backend with O(n) writes would need seconds. So
// a few thousand are first tried on a small stack. Only a backend that overflows that one is grown
// on, and only one that then overflows a stack of the default size fails.
import type { Action, History, Subject } from '../history.js';
import { DEFAULT_SLOTS, stackLimiter } from '../stack.js';

const TRIAL_SIZE = 3000;
const TRIAL_SLOTS = 10_000;
/** Past the size at which a backend that overflows the trial must overflow the default stack. */
const LARGEST = 48_000;

type Use = [code: string, run: (d: Subject, k: unknown, v: unknown) => unknown];

/** Each is tried with the first key and with the last. */
const KEYED: Use[] = [
  ['d.get(k)', (d, k) => d.get(k)],
  ['d.remove(k).set(k, v).size', (d, k, v) => d.remove(k).set(k, v).size],
  ['d.batch((draft) => draft.remove(k)).size', (d, k) => d.batch((draft) => draft.remove(k)).size],
  ['d.merge([[k, v]]).size', (d, k, v) => d.merge([[k, v]]).size],
];

/** Stops in time, for an iterator that never ends is another law's to report. */
function walk(d: Subject): void {
  const entries = d.entries();
  for (let i = 0; i <= LARGEST; i++) if (entries.next().done) return;
}

const WHOLE: Use[] = [
  ['[...d].length', walk],
  ['d.filter(() => true).size', (d) => d.filter(() => true).size],
];

/** Sets keys in order, and gives the uses to try on the result. */
function grown(h: History, count: number, descending: boolean): [() => string, () => unknown][] {
  const { script } = h;
  const value = h.value(0);
  const run = h.target.keysInOrder(count);
  const keys = descending ? run.keys.toReversed() : run.keys;
  let d: Subject = h.module.empty();
  script.act(
    () => {
      // How deep the stack goes varies with the engine's mood, so the code has keys to spare.
      const list =
        run.code?.(2 * count) ?? script.list('keys', h.target.keysInOrder(2 * count).keys);
      const inOrder = `const inOrder = ${list}${descending ? '.reverse()' : ''};`;
      return `${inOrder}\nlet d = M.empty();\nfor (const k of inOrder) d = d.set(k, ${h.code(value)});`;
    },
    () => {
      for (const key of keys) {
        script.beat();
        d = d.set(key, value);
      }
    },
  );
  const uses = [
    ...WHOLE.map((use) => ({ use, end: 0 })),
    ...[0, -1].flatMap((end) => KEYED.map((use) => ({ use, end }))),
  ];
  return uses.map(({ use: [code, use], end }) => [
    () => `((k, v) => console.log(${code}))(inOrder.at(${end}), ${h.code(value)});`,
    () => use(d, keys.at(end), value),
  ]);
}

export const growInOrder: Action = (h, step) => {
  const { script } = h;
  const descending = step.form % 2 === 1;
  const withStack = stackLimiter();
  const overflows = (run: () => unknown): boolean => {
    try {
      withStack(TRIAL_SLOTS, run);
      return false;
    } catch {
      return true;
    }
  };

  const lines = script.lines.length;
  let isDeep = false;
  for (let count = TRIAL_SIZE; count <= LARGEST && (isDeep || count === TRIAL_SIZE); count *= 2) {
    const uses = withStack(DEFAULT_SLOTS, () => grown(h, count, descending));
    for (const [code, run] of uses) {
      script.act(code, () => {
        if (count === TRIAL_SIZE && !overflows(run)) return;
        withStack(DEFAULT_SLOTS, run);
        // The first overflow may have been the engine's own, as it compiled the function.
        isDeep ||= overflows(run);
      });
      script.lines.pop();
    }
    script.lines.length = lines;
  }
};
