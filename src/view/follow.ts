// The one way to follow a source: start from what was derived last, and work in what has changed.
// Nothing that was derived is ever altered, so a callback that throws leaves everything as it was.
import { tableOf } from '../changes/collections.js';
import { NONE, changesBetween, isOnlyMoved, type Change, type Source } from './changes.js';
import { Memo, once, type Scope } from './memo.js';

/** How a method derives a `D` from a dictionary. */
export interface Step<D> {
  /** In bulk. It should reuse what it can of `earlier`, whose input was of the same module. */
  whole(input: Source, earlier?: Earlier<D>): D;
  /** From what the previous input gave. `undefined` asks for `whole`. */
  update(derived: D, changes: Change[], input: Source): D | undefined;
  /** Whether one entry stands for many, so that only `update` can tell how much has changed. */
  isNested?: true;
}

export interface Earlier<D> {
  derived: D;
  /** Whether the earlier input had this entry of the new one. */
  had(key: unknown): boolean;
}

export interface Snapshot<D> {
  input: Source;
  derived: D;
}

/** Up to this many changes are worked in one by one, however small the input. */
const FEW = 32;

/** Whether it is quicker to start over than to work this many changes in. */
export function areMany(changes: number, input: Source): boolean {
  return changes > FEW && 2 * changes > input.size;
}

export function advance<D>(step: Step<D>, from: Snapshot<D> | undefined, input: Source): D {
  if (from?.input.module !== input.module) return step.whole(input);
  if (from.input === input) return from.derived;
  // A far smaller input must not cost what it has lost.
  const hasShrunk = areMany(from.input.size - input.size, input);
  const before = hasShrunk ? from.input.intersect(input) : from.input;
  const changes = once(input, before, () => changesBetween(before, input));
  const isBulk = hasShrunk || (!step.isNested && areMany(changes.length, input));
  const updated = isBulk ? undefined : step.update(from.derived, changes, input);
  return updated ?? step.whole(input, { derived: from.derived, had: untouchedBy(changes, input) });
}

function untouchedBy(changes: Change[], input: Source): (key: unknown) => boolean {
  const touched = changes.filter((change) => change.after !== NONE && !isOnlyMoved(change));
  if (touched.length === input.size) return () => false;
  let table: Source | undefined;
  const pairOf = ({ key }: Change): [unknown, true] => [key, true];
  return (key) => !(table ??= tableOf(input.module.key, touched.map(pairOf))).has(key);
}

/** A step as a function of its input, which gives the same result for an input that it has seen. */
export function follow<D>(scope: Scope, step: Step<D>): (input: Source) => D {
  const memo = new Memo<Snapshot<D>>(scope);
  return (input) => {
    const snapshot = memo.recall(input) ?? { input, derived: advance(step, memo.last, input) };
    return memo.keep(snapshot).derived;
  };
}
