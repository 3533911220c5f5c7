import { callback } from '../dictionary/input.js';
import { ABSENT } from '../dictionary/operations.js';
import { KeyNotFoundError } from '../keys/errors.js';
import { kindOf, type Kind } from '../keys/kind.js';
import { show } from '../keys/show.js';
import { childOf, indexOf, isName, showPath, withChild, withoutChild } from './step.js';
import type { End, Given, Path, PathThrough, ValueAt } from './types.js';

/**
 * The value at the end of a path through dictionaries, plain objects and arrays, or `fallback` if
 * any step is absent. One look-up for each step.
 *
 * @example
 * getIn(state, ['projects', id, 'name'], 'Untitled');
 */
export function getIn<T, const P extends Path, F = undefined>(
  root: T,
  path: PathThrough<T, P>,
  fallback?: F,
): ValueAt<T, P> | End<T, P, F>['anyAbsent'];
export function getIn(root: unknown, path: Path, fallback?: unknown): unknown {
  let value = root;
  for (const step of checkPath(path)) {
    value = childOf(value, kindOf(value), step);
    if (value === ABSENT) return fallback;
  }
  return value;
}

/**
 * A root with `value` at the end of the path, sharing all else: `root` itself if the value is there
 * already. The last step may be new. An absent earlier one is a `KeyNotFoundError`.
 *
 * @example
 * setIn(state, ['projects', id, 'name'], 'Garden');
 */
export function setIn<T, const P extends Path>(
  root: T,
  path: PathThrough<T, P>,
  value: Given<ValueAt<T, P>>,
): T;
export function setIn(root: unknown, path: Path, value: unknown): unknown {
  return updated(root, checkPath(path), 0, () => value);
}

/**
 * As `setIn`, with what `fn` makes of the value that is there: of `undefined`, if there is none.
 *
 * @example
 * updateIn(state, ['projects', id, 'tasks', taskId, 'done'], (done) => !done);
 */
export function updateIn<T, const P extends Path>(
  root: T,
  path: PathThrough<T, P>,
  fn: (value: ValueAt<T, P> | End<T, P>['lastAbsent']) => Given<ValueAt<T, P>>,
): T;
export function updateIn(root: unknown, path: Path, fn: (value: never) => unknown): unknown {
  return updated(root, checkPath(path), 0, callback(fn) as Change);
}

/**
 * A root without the last step of the path: `root` itself if any step is absent. An array closes
 * the gap.
 *
 * @example
 * removeIn(state, ['projects', id, 'tasks', taskId]);
 */
export function removeIn<T, const P extends Path>(root: T, path: PathThrough<T, P, 'removable'>): T;
export function removeIn(root: unknown, path: Path): unknown {
  if (checkPath(path).length === 0)
    throw new TypeError('removeIn needs a path of one step or more');
  return removed(root, path, 0);
}

type Change = (value: unknown) => unknown;

function checkPath(path: Path): Path {
  if (Array.isArray(path)) return path;
  throw new TypeError(`A path must be an array of steps, got ${show(path)}`);
}

/** `parent` lies `depth` steps along the path. */
function updated(parent: unknown, path: Path, depth: number, fn: Change): unknown {
  if (depth === path.length) return fn(parent);
  const kind = kindOf(parent);
  const step = path[depth];
  const child = childOf(parent, kind, step);
  if (child === ABSENT) {
    checkNewStep(parent, kind, path, depth);
    return withChild(parent, kind, step, fn(undefined));
  }
  const next = updated(child, path, depth + 1, fn);
  return Object.is(next, child) ? parent : withChild(parent, kind, step, next);
}

function removed(parent: unknown, path: Path, depth: number): unknown {
  const kind = kindOf(parent);
  const step = path[depth];
  const child = childOf(parent, kind, step);
  if (child === ABSENT) return parent;
  if (depth === path.length - 1) return withoutChild(parent, kind, step);
  const next = removed(child, path, depth + 1);
  return Object.is(next, child) ? parent : withChild(parent, kind, step, next);
}

/** Throws unless a step that `parent` lacks can be added to it. */
function checkNewStep(parent: unknown, kind: Kind, path: Path, depth: number): void {
  const step = path[depth];
  const at = (problem: string): string =>
    `Step ${show(step)} of the path ${showPath(path)} ${problem}`;

  if (kind !== 'dictionary' && kind !== 'record' && kind !== 'array') {
    throw new TypeError(at(`needs a dictionary, a plain object or an array, got ${show(parent)}`));
  }
  if (kind === 'record' && !isName(step)) throw new TypeError(at('cannot name a property'));
  if (kind === 'array' && indexOf(step) < 0) throw new TypeError(at('is no index of an array'));
  if (depth < path.length - 1) throw new KeyNotFoundError(step, at('not found: set it first'));
  if (kind === 'array' && indexOf(step) !== (parent as unknown[]).length) {
    const { length } = parent as unknown[];
    throw new KeyNotFoundError(
      step,
      at(`not found: an array of ${length} can grow only at its end`),
    );
  }
}
