// Steps for `encode` and `decode`, `diffIn` and `patchIn`: a copy must not be told from its original.
import { diffIn, patchIn, type DictionaryModule, type PathChange } from '../../../index.js';
import { decode, encode } from '../../../json/index.js';
import { attempt } from '../../target.js';
import { is } from '../expectations.js';
import { arrayOf, js, objectOf, spread, type Expression } from '../expression.js';
import type { Action, History, Subject, Turn, Version } from '../history.js';
import { isEqualCopy } from '../keyring.js';
import type { Entry } from '../model.js';
import { hasIdentity } from '../source.js';
import { otherOf } from './combining.js';
import { removeKey, setKey } from './writes.js';

/** Given keys and values are only ever passed on as they are, so of those only primitives are saved. */
function canBeSaved({ target, M }: History, { key, value }: Entry): boolean {
  if (hasIdentity(value) && target.options.values) return false;
  if (!hasIdentity(key)) return true;
  return !target.ownKeyOnly && !!attempt(() => M.run().key.equals(decode(encode(key)), key));
}

/** A version without the entries that cannot be saved. */
function savablePart(h: History, version: Version): Expression<Subject> {
  const unsaved = version.model.entries.filter((entry) => !canBeSaved(h, entry));
  return unsaved.length
    ? version.call('removeAll', arrayOf(unsaved.map(({ key }) => key)))
    : version;
}

const reloaded = <T>(value: T, modules: Record<string, DictionaryModule>): T =>
  decode<T>(JSON.parse(JSON.stringify(encode(value, modules))), modules);

export const saveAndLoad: Action = (h, { from }) => {
  const part = savablePart(h, from);
  const loaded = h.keep('loaded', js(reloaded<Subject>, part, objectOf({ M: h.M })));
  // By name, since a built-in module may be that of another copy of the package.
  h.script.observe(loaded.get('module').get('name'), is(h.target.module.name));
  h.script.observe(spread(loaded), h.pairs(part.run('model'), isEqualCopy));
};

/** A relative in which one key has moved to the end, or any other version, related or not. */
function goalOf(h: History, turn: Turn): Version {
  if (turn.step.value % 3 > 0) return h.derive(h.M.call('from', otherOf(h, turn)));
  const { from, key, value } = turn;
  return setKey(h, removeKey(h, from, key), key, from.model.get(key, value));
}

/** A patch inside a value makes a new one, which given values may not allow. */
function makesNewValue(a: Version, b: Version): boolean {
  return a.model
    .diff(b.model, Object.is)
    .some((c) => hasIdentity(c.before) && hasIdentity(c.after));
}

type State = { app: { d: Subject } };
type Patch = [State, PathChange[]];

function patchOf(...versions: Expression<Subject>[]): Expression<Patch> {
  const [a, b] = versions.map((version) => js((held): State => ({ app: { d: held } }), version));
  return js((before, after): Patch => [before, diffIn(before, after)], a, b);
}

function observePatch(h: History, patch: Expression<Patch>, goal: Expression<Subject>): void {
  const patched = js((both) => [...patchIn(...both).app.d], patch);
  h.script.observe(patched, h.pairs(goal.run('model'), isEqualCopy));
}

/** Saving is slow, and shows what it can at small sizes. */
const MOST_SAVED = 40;

export const diffAndPatch: Action = (h, turn) => {
  const { from, step } = turn;
  const goal = goalOf(h, turn);
  if (h.target.options.values && makesNewValue(from, goal)) return;
  const [a, b] = step.stride % 2 ? [goal, from] : [from, goal];
  observePatch(h, patchOf(a, b), b);
  observePatch(h, patchOf(b, a), a);
  const isSmall = Math.max(a.model.size, b.model.size) <= MOST_SAVED;
  if (!isSmall || h.setting.variant !== h.target.home) return;
  const [before, after] = [savablePart(h, a), savablePart(h, b)];
  observePatch(h, js(reloaded<Patch>, patchOf(before, after), objectOf({ M: h.M })), after);
};
