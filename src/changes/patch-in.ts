import { ABSENT } from '../dictionary/operations.js';
import { KeyNotFoundError } from '../keys/errors.js';
import { MEMBERS, kindOf } from '../keys/kind.js';
import { show } from '../keys/show.js';
import type { PlainRecord } from '../keys/term.js';
import { showPath } from '../paths/step.js';
import { isSet, type AnyDictionary } from './collections.js';
import { editArray, editDictionary, editRecord, type Editor } from './editors.js';
import type { PathChange } from './path-change.js';

/**
 * A root with what `diffIn` gave applied in turn, sharing all else: `root` itself for no changes.
 * `before` is not checked. A change that does not fit is an error that shows its path. It costs
 * what the writes do. The root must be the very state that the changes came from: for one that has
 * changed since, use `mergeVersions`.
 *
 * @example
 * const versions = [first];
 * for (const changes of steps) versions.push(patchIn(versions.at(-1), changes));
 */
export function patchIn<T>(root: T, changes: Iterable<PathChange>): T {
  if (typeof changes === 'string' || typeof changes?.[Symbol.iterator] !== 'function') {
    throw new TypeError(`patchIn needs the list that diffIn gives, got ${show(changes)}`);
  }
  return new Patcher(Array.from(changes, checkChange)).patchRoot(root) as T;
}

const TYPES = ['added', 'removed', 'changed', 'moved'];

function checkChange(change: PathChange, index: number): PathChange {
  const problem = problemWith(change);
  if (!problem) return change;
  throw new TypeError(
    `Change ${index} must be one that diffIn gives, but ${problem}: ${show(change)}`,
  );
}

function problemWith(change: PathChange): string | undefined {
  const type = change?.type;
  if (!TYPES.includes(type)) return `its type is none of ${TYPES.join(', ')}`;
  if (!Array.isArray(change.path)) return 'its path is no array';
  if (change.path.length === 0 && type !== 'changed') return 'the root can only be changed';
  const lacksValue = (type === 'added' || type === 'changed') && !('after' in change);
  return lacksValue ? 'it lacks after, which JSON drops if undefined and encode keeps' : undefined;
}

type Container = 'plain' | 'dictionary' | 'set';

/** Opens each container once for all the changes inside it that follow one another. */
class Patcher {
  private index = 0;

  constructor(private readonly changes: PathChange[]) {}

  patchRoot(root: unknown): unknown {
    while (this.index < this.changes.length) {
      const { path, after } = this.changes[this.index];
      if (path.length === 0) this.index++;
      root = path.length === 0 ? after : this.patch(root, 0);
    }
    return root;
  }

  /** `value` lies `depth` steps along the path of the next change, which goes on inside it. */
  private patch(value: unknown, depth: number): unknown {
    const writer = (container: Container) => (editor: Editor) => {
      const { path } = this.changes[this.index];
      do this.apply(editor, container, depth);
      while (this.goesInside(path, depth));
    };
    const kind = kindOf(value);
    if (kind === 'record') return editRecord(value as PlainRecord, writer('plain'));
    if (kind === 'array') return editArray(value as unknown[], writer('plain'));
    if (kind === 'dictionary') return editDictionary(value as AnyDictionary, writer('dictionary'));
    if (isSet(value)) return value.wrap(editDictionary(value[MEMBERS], writer('set')));
    const problem = `needs a dictionary, a set, a plain object or an array, got ${show(value)}`;
    throw new TypeError(this.misfit(depth, problem));
  }

  /** Whether there is a next change, inside what the first `depth` steps of `outer` lead to. */
  private goesInside(outer: readonly unknown[], depth: number): boolean {
    const path = this.changes[this.index]?.path;
    if (!path || path.length <= depth) return false;
    for (let i = depth - 1; i >= 0; i--) if (!Object.is(path[i], outer[i])) return false;
    return true;
  }

  private apply(editor: Editor, container: Container, depth: number): void {
    const change = this.changes[this.index];
    const step = change.path[depth];
    const isLast = depth === change.path.length - 1;
    if (container === 'set' && (!isLast || change.type === 'changed')) {
      throw new TypeError(this.misfit(depth, 'is a member of a set, and can only come or go'));
    }
    if (isLast && change.type === 'added') {
      const obstacle = editor.obstacle(step);
      if (obstacle) throw new TypeError(this.misfit(depth, obstacle));
      return this.add(editor, container, container === 'set' || change.after);
    }

    const old = editor.get(step);
    if (old === ABSENT) throw new KeyNotFoundError(step, this.misfit(depth, 'not found'));
    if (isLast && change.type === 'moved') {
      if (container === 'plain') {
        throw new TypeError(this.misfit(depth, 'can move only in a dictionary or a set'));
      }
      editor.remove(step);
      return this.add(editor, container, old);
    }
    if (isLast && change.type === 'removed') {
      editor.remove(step);
    } else {
      const value = isLast ? change.after : this.patch(old, depth + 1);
      if (!Object.is(value, old)) editor.replace(step, value);
    }
    if (isLast) this.index++;
  }

  /** Ends the next change by putting a value under its last step. */
  private add(editor: Editor, container: Container, value: unknown): void {
    const change = this.changes[this.index];
    const depth = change.path.length - 1;
    if ('precedes' in change && (container === 'plain' || editor.get(change.precedes) === ABSENT)) {
      const problem = `is to precede the key ${show(change.precedes)}, which is not found`;
      throw new KeyNotFoundError(change.precedes, this.misfit(depth, problem));
    }
    editor.add(change.path[depth], value, change as object);
    this.index++;
  }

  private misfit(depth: number, problem: string): string {
    const { path } = this.changes[this.index];
    return `Change ${this.index} does not fit: step ${show(path[depth])} of the path ${showPath(path)} ${problem}`;
  }
}
