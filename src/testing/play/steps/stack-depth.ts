// A step that finds recursion as deep as the dictionary is large.
//
// Filling the stack takes so many keys that a sound backend with O(n) writes would need seconds. So
// a few thousand are first tried on a small stack. Only a backend that overflows that one is grown
// on, and only one that then overflows a stack of the default size fails.
import { drained } from '../expectations.js';
import { js, type Expression } from '../expression.js';
import type { Action, History, Subject } from '../history.js';
import { DEFAULT_SLOTS, stackLimiter } from '../stack.js';

const TRIAL_SLOTS = 10_000;
/** Past the size at which a backend that overflows the trial must overflow the default stack. */
const LARGEST = 48_000;

/** Each is tried with the first key and with the last. */
const KEYED: ((d: Subject, k: unknown, v: unknown) => unknown)[] = [
  (d, k) => d.get(k),
  (d, k, v) => d.remove(k).set(k, v).size,
  (d, k) => d.batch((draft) => draft.remove(k)).size,
  (d, k, v) => d.merge([[k, v]]).size,
];

/** Sets keys in order, and gives the uses to try on the result. */
function grown(h: History, count: number, isDescending: boolean): Expression[] {
  const { script, target } = h;
  const value = h.value(0);
  // How deep the stack goes varies with the engine's mood, so the code has keys to spare.
  const ascending = target
    .keysInOrder(2 * count, script)
    .runAs(() => target.keysInOrder(count, script).run());
  const keys = script.declare('inOrder', isDescending ? ascending.call('reverse') : ascending);
  const add = js((v) => (d: Subject, k: unknown) => d.set(k, v), value);
  const paced = add.runAs(() => (d: Subject, k: unknown) => (script.beat(), add.run()(d, k)));
  const d = script.declare('grown', keys.call('reduce', paced, h.at(0)) as Expression<Subject>);
  return [
    drained(d, count).get('length'),
    js((all) => all.filter(() => true).size, d),
    ...[0, -1].flatMap((end) => KEYED.map((use) => js(use, d, keys.call('at', end), value))),
  ];
}

/** Its trial has a step's `count` keys. */
export function growInOrder({ isDescending }: { isDescending: boolean }): Action {
  return (h, { step }) => {
    const { script } = h;
    const withStack = stackLimiter();
    const overflows = (use: Expression): boolean => {
      try {
        withStack(TRIAL_SLOTS, () => use.run());
        return false;
      } catch {
        return true;
      }
    };

    let isDeep = false;
    const tryAt = (count: number): void => {
      for (const use of withStack(DEFAULT_SLOTS, () => grown(h, count, isDescending))) {
        const onEitherStack = (): void => {
          if (count === step.count && !overflows(use)) return;
          withStack(DEFAULT_SLOTS, () => use.run());
          // The first overflow may have been the engine's own, as it compiled the function.
          isDeep ||= overflows(use);
        };
        script.unwritten(() => script.show(use.runAs(onEitherStack)));
      }
    };
    for (let count = step.count; count <= LARGEST && (isDeep || count === step.count); count *= 2) {
      script.unwritten(() => tryAt(count));
    }
  };
}
