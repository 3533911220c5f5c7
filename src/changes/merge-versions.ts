// A merge is a patch of `mine`. Both sides' changes from the base are laid side by side, step by
// step down their paths, to find those of theirs that can be made as they are.
import type { Dictionary } from '../dictionary/dictionary.js';
import { ABSENT } from '../dictionary/operations.js';
import { identityKey } from '../keys/combinators.js';
import { needFunction } from '../keys/key.js';
import { MEMBERS, isReference, kindOf } from '../keys/kind.js';
import { show } from '../keys/show.js';
import { childOf, showPath } from '../paths/step.js';
import type { Path } from '../paths/types.js';
import { isSet, tableOf, type AnyDictionary } from './collections.js';
import { ConflictError, type Conflict } from './conflict.js';
import { diffIn } from './diff-in.js';
import { matchEntries } from './match-entries.js';
import { patchIn } from './patch-in.js';
import type { PathChange } from './path-change.js';

type ResolveConflict = (conflict: Conflict) => 'mine' | 'theirs' | { value: unknown };

/**
 * One state with the changes that each side made to `base`, at the cost of the two `diffIn`s. Where
 * both changed one place to different results, `resolve` decides, and without it a `ConflictError`
 * lists all such places. Order never conflicts, and an array that both changed is one conflict.
 *
 * @example
 * mergeVersions({ a: 1, b: 1 }, { a: 2, b: 1 }, { a: 1, b: 3 }); // { a: 2, b: 3 }
 */
export function mergeVersions<T>(base: T, mine: T, theirs: T, resolve?: ResolveConflict): T {
  if (resolve !== undefined) needFunction(resolve, "mergeVersions' resolve");
  const theirChanges = diffIn(base, theirs);
  if (theirChanges.length === 0) return mine;
  const myChanges = diffIn(base, mine);
  if (myChanges.length === 0) return theirs;

  const conflicts: Conflict[] = [];
  const changes = changesAt(
    { path: [], base, mine, theirs, myChanges, theirChanges },
    resolve ?? ((conflict) => (conflicts.push(conflict), 'mine')),
  );
  if (conflicts.length > 0) throw new ConflictError(conflicts);
  return patchIn(mine, changes);
}

/** What the three states have at one path, or ABSENT, and each side's changes there or inside. */
interface Place {
  path: Path;
  base: unknown;
  mine: unknown;
  theirs: unknown;
  myChanges: PathChange[];
  theirChanges: PathChange[];
}

const isMove = (change: PathChange): boolean => change.type === 'moved';

/** The changes that bring theirs into mine. */
function changesAt(place: Place, resolve: ResolveConflict): PathChange[] {
  const { path, base, mine, myChanges, theirChanges } = place;
  if (myChanges.length === 0 || theirChanges.length === 0) return theirChanges;
  const areInside =
    myChanges[0].path.length > path.length && theirChanges[0].path.length > path.length;
  if (areInside && !Array.isArray(base)) return changesInside(place, resolve);

  const after = settled(place, resolve);
  if (Object.is(after, mine)) return [];
  if (after === ABSENT) return [{ type: 'removed', path, before: mine }];
  return [
    mine === ABSENT
      ? { type: 'added', path, after }
      : { type: 'changed', path, before: mine, after },
  ];
}

/** The one value, or ABSENT, for a place that both changed and that cannot be merged inside. */
function settled(place: Place, resolve: ResolveConflict): unknown {
  const { path, mine, theirs } = place;
  if (place.theirChanges.every(isMove) || diffIn(mine, theirs).every(isMove)) return mine;
  if (place.myChanges.every(isMove)) return theirs;

  const conflict: Conflict = { path: [...path] };
  for (const side of ['base', 'mine', 'theirs'] as const) {
    if (place[side] !== ABSENT) conflict[side] = place[side];
  }
  const answer = resolve(conflict);
  if (answer === 'mine' || answer === 'theirs') return place[answer];
  if (isReference(answer) && 'value' in answer) return answer.value;
  throw new TypeError(
    `resolve must give 'mine', 'theirs' or { value }, got ${show(answer)} for ${showPath(path)}`,
  );
}

/** One side's changes under one step: whether the entry moved, and all else. */
interface Run {
  step: unknown;
  move?: PathChange;
  changes: PathChange[];
}

/** `diffIn` gives the changes under one step in a row. */
function runsOf(changes: PathChange[], depth: number): Run[] {
  const runs: Run[] = [];
  for (const change of changes) {
    const step = change.path[depth];
    if (runs.length === 0 || !Object.is(runs.at(-1)!.step, step)) runs.push({ step, changes: [] });
    if (isMove(change) && change.path.length === depth + 1) runs.at(-1)!.move = change;
    else runs.at(-1)!.changes.push(change);
  }
  return runs;
}

function changesInside(place: Place, resolve: ResolveConflict): PathChange[] {
  const [base, mine, theirs] = [place.base, place.mine, place.theirs].map((side) =>
    isSet(side) ? side[MEMBERS] : side,
  );
  const kind = kindOf(base);
  const key = kind === 'dictionary' ? (base as AnyDictionary).module.key : identityKey;
  const depth = place.path.length;
  const myRuns = tableOf(
    key,
    runsOf(place.myChanges, depth).map((run) => [run.step, run]),
  );

  const changes: PathChange[] = [];
  /** The entries that mine removed, and that `resolve` has brought back. */
  let restored = tableOf<PathChange>(key, []);
  for (const { step, move, changes: theirChanges } of runsOf(place.theirChanges, depth)) {
    const myRun = myRuns.get(step);
    const inner: Place = {
      path: [...place.path, step],
      base: childOf(base, kind, step),
      mine: childOf(mine, kind, step),
      theirs: childOf(theirs, kind, step),
      myChanges: myRun?.changes ?? [],
      theirChanges,
    };
    const own = changesAt(inner, resolve);
    if (kind === 'dictionary' && myRun && inner.mine === ABSENT) {
      if (own.length > 0) restored = restored.set(step, own[0]);
      continue;
    }
    if (move)
      changes.push(myRun?.move ? inMySpelling(move, myRun.step, base as AnyDictionary) : move);
    for (const change of own) changes.push(change);
  }
  if (kind !== 'dictionary') return changes;

  const isThere = (next: unknown): boolean =>
    (mine as AnyDictionary).has(next) || restored.has(next);
  return [
    ...inTheirPlaces(restored, mine as AnyDictionary, theirs as AnyDictionary),
    ...changes.map((change) =>
      change.path.length === depth + 1 ? placed(change, isThere) : change,
    ),
  ];
}

/** A move has the spelling of its side, which must not undo a new one of mine. */
function inMySpelling(move: PathChange, myKey: unknown, base: AnyDictionary): PathChange {
  const isRespelt = diffIn(base.pick([myKey]).first()![0], myKey).length > 0;
  return isRespelt ? { ...move, path: [...move.path.slice(0, -1), myKey] } : move;
}

/** An entry goes to the end if the neighbour that it was to precede has gone. */
function placed(change: PathChange, isThere: (key: unknown) => boolean): PathChange {
  if (!('precedes' in change)) return change;
  const { precedes, ...atEnd } = change;
  return isThere(precedes) ? change : atEnd;
}

/** Additions to `mine` of entries that `theirs` has, each in front of its neighbour there. */
function inTheirPlaces(
  additions: Dictionary<unknown, PathChange>,
  mine: AnyDictionary,
  theirs: AnyDictionary,
): PathChange[] {
  if (additions.isEmpty || mine.module.order !== 'insertion') return [...additions.values()];
  const changes: PathChange[] = [];
  matchEntries(mine, theirs, {
    heedsOrder: true,
    isSpeltAlike: () => true,
    added(key, _, placing) {
      if (additions.has(key)) changes.push({ ...additions.fetch(key), ...placing });
    },
    removed() {},
    common() {},
  });
  return changes;
}
