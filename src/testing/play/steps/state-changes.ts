// Steps for `diffIn` and `patchIn`: the patched state must not be told from the one aimed at.
import { diffIn, patchIn, type PathChange } from '../../../index.js';
import type { Step } from '../../generate/scenario.js';
import { DEFAULT_VALUES } from '../../generate/samples.js';
import type { Action, History, Subject, Tracked } from '../history.js';
import { hasIdentity } from '../literal.js';
import { otherOf } from './combining.js';
import { isEqualCopy, reloaded, reloadedCode, savablePart } from './saving.js';
import { removeKey, setKey } from './writes.js';

const stateOf = (d: Subject): { app: { d: Subject } } => ({ app: { d } });
const stateCode = (d: string): string => `{ app: { d: ${d} } }`;

/** A relative in which one key has moved to the end, or any other version, related or not. */
function goalOf(h: History, step: Step, mine: Tracked): Tracked {
  if (step.value % 3 === 0) {
    const spelling = h.key(step, mine);
    const entry = mine.model.get(spelling.id) ?? { value: h.value(step.value) };
    return setKey(h, removeKey(h, mine, spelling), spelling, entry.value);
  }
  const other = otherOf(h, step, mine);
  return h.derive(
    () => `M.from(${other.code()})`,
    () => h.module.from(other.pairs()),
    other.model,
  );
}

/** A patch inside a value makes a new one, which given values may not allow. */
function makesForeignValue(h: History, a: Tracked, b: Tracked): boolean {
  return (
    h.target.values !== DEFAULT_VALUES &&
    a.entries.some(({ id, value }) => {
      const other = b.model.get(id)?.value;
      return hasIdentity(value) && hasIdentity(other) && value !== other;
    })
  );
}

function observePatch(h: History, a: Tracked, b: Tracked): void {
  const [before, after] = [stateCode(a.name), stateCode(b.name)];
  h.script.observe(
    () => `[...patchIn(${before}, diffIn(${before}, ${after})).app.d]`,
    () => {
      const state = stateOf(a.dictionary);
      return [...patchIn(state, diffIn(state, stateOf(b.dictionary))).app.d];
    },
    h.pairs(b.entries, undefined, isEqualCopy),
  );
}

function observeSavedPatch(h: History, ...versions: [Tracked, Tracked]): void {
  const [a, b] = versions.map((version) => savablePart(h, version));
  h.script.observe(
    () => {
      const changes = `diffIn(${stateCode(a.code())}, ${stateCode(b.code())})`;
      return `[...patchIn(...${reloadedCode(`[${stateCode(a.code())}, ${changes}]`)}).app.d]`;
    },
    () => {
      const state = stateOf(a.dictionary());
      const saved: [typeof state, PathChange[]] = [state, diffIn(state, stateOf(b.dictionary()))];
      return [...patchIn(...reloaded(h, saved)).app.d];
    },
    h.pairs(b.entries, undefined, isEqualCopy),
  );
}

/** Saving is slow, and shows what it can at small sizes. */
const MOST_SAVED = 40;

export const diffAndPatch: Action = (h, step) => {
  const mine = h.at(step.back);
  const goal = goalOf(h, step, mine);
  if (makesForeignValue(h, mine, goal)) return;
  const [a, b] = step.stride % 2 ? [goal, mine] : [mine, goal];
  observePatch(h, a, b);
  observePatch(h, b, a);
  const isSmall = Math.max(a.model.size, b.model.size) <= MOST_SAVED;
  if (isSmall && h.setting.variant === h.target.home) observeSavedPatch(h, a, b);
};
