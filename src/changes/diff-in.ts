import { MEMBERS, isReference } from '../keys/kind.js';
import { valueEquality } from '../keys/term-order.js';
import type { PlainRecord } from '../keys/term.js';
import { Trail, withAdvice } from '../keys/trail.js';
import { isSet, type AnyDictionary } from './collections.js';
import { areLeavesOfOneClass, containerOf, extrasOf, type Container } from './containers.js';
import { matchElements } from './match-elements.js';
import { matchEntries } from './match-entries.js';
import type { PathChange } from './path-change.js';

/**
 * What changed from one state to another, each change as deep as it can be, for `patchIn`. It goes
 * into dictionaries and sets of one module, plain objects and arrays. Between related versions of
 * a `Dict`, `GbTree` or `MapDict` it costs what the writes did, and an object or array its width.
 *
 * @example
 * diffIn(old, current); // [{ type: 'changed', path: ['tasks', 7, 'done'], before: false, after: true }]
 */
export function diffIn(before: unknown, after: unknown): PathChange[] {
  const finder = new ChangeFinder();
  try {
    finder.compare(before, after);
  } catch (error) {
    throw withAdvice(error, 'share it between the states, or put it in a class instance');
  }
  return finder.changes;
}

/**
 * The changes of a shared part are repeated at each of its places, which may be exponentially many.
 * Once there would be this many for each value compared, the part is replaced whole instead.
 */
const MOST_CHANGES_PER_VALUE = 16;

class ChangeFinder {
  readonly changes: PathChange[] = [];
  private readonly path: unknown[] = [];
  private readonly trail = Object.assign(new Trail(), { depth: 0 });
  private readonly areEqual = valueEquality();
  private compared = 0;
  /** For each pair of costly parts, its changes and the length of the path that led to it. */
  private known: Map<object, Map<object, { changes: PathChange[]; depth: number }>> | undefined;

  compare(before: unknown, after: unknown): void {
    this.countStep();
    if (Object.is(before, after)) return;
    if (!isReference(before) || !isReference(after)) return this.replace(before, after);
    const container = containerOf(before, after);
    if (container) return this.enter(container, before, after);
    const areAlike =
      areLeavesOfOneClass(before, after) &&
      this.areEqual(before, after) &&
      this.isAlike(extrasOf(before), extrasOf(after));
    if (!areAlike) this.replace(before, after);
  }

  private countStep(): void {
    this.compared++;
    this.trail.steps++;
  }

  private replace(before: unknown, after: unknown): void {
    this.changes.push({ type: 'changed', path: [...this.path], before, after });
  }

  private compareAt(step: unknown, before: unknown, after: unknown): void {
    if (Object.is(before, after)) return this.countStep();
    this.path.push(step);
    this.compare(before, after);
    this.path.pop();
  }

  private add(step: unknown, after: unknown, placing?: object): void {
    this.changes.push({ type: 'added', path: [...this.path, step], after, ...placing });
  }

  private remove(step: unknown, before: unknown): void {
    this.changes.push({ type: 'removed', path: [...this.path, step], before });
  }

  private enter(container: Container, before: object, after: object): void {
    const { changes, path, trail } = this;
    const known = this.known?.get(before)?.get(after);
    if (known) {
      const total = changes.length + known.changes.length;
      const isTooMany = known.changes.length > 0 && total > MOST_CHANGES_PER_VALUE * this.compared;
      if (isTooMany) return this.replace(before, after);
      for (const change of known.changes) {
        changes.push({ ...change, path: [...path, ...change.path.slice(known.depth)] });
      }
      return;
    }

    const start = changes.length;
    trail.enter(before, after);
    if (container === 'array') this.inArrays(before as unknown[], after as unknown[]);
    else if (container === 'simple record')
      this.inRecords(before as PlainRecord, after as PlainRecord, Object.keys);
    else if (container === 'record')
      this.inRecords(before as PlainRecord, after as PlainRecord, allNamesOf);
    else this.inCollections(before, after);
    trail.steps += changes.length - start;
    if (!trail.leave()) return;
    this.known ??= new Map();
    if (!this.known.has(before)) this.known.set(before, new Map());
    this.known.get(before)!.set(after, { changes: changes.slice(start), depth: path.length });
  }

  private inRecords(
    before: PlainRecord,
    after: PlainRecord,
    namesOf: (record: object) => PropertyKey[],
  ): void {
    const names = namesOf(before);
    const newNames = namesOf(after);
    // Mostly the names stand side by side, and then none has to be looked up.
    let same = 0;
    for (; same < names.length && names[same] === newNames[same]; same++) {
      this.compareAt(names[same], before[names[same]], after[names[same]]);
    }
    for (let i = same; i < names.length; i++) {
      if (has(after, names[i])) this.compareAt(names[i], before[names[i]], after[names[i]]);
      else this.remove(names[i], before[names[i]]);
    }
    for (let i = same; i < newNames.length; i++) {
      if (!has(before, newNames[i])) this.add(newNames[i], after[newNames[i]]);
    }
  }

  /** The changes go from front to back, so each index is that of the element in `after`. */
  private inArrays(before: unknown[], after: unknown[]): void {
    let passed = 0;
    matchElements(before, after, this.areEqual).forEach((source, i) => {
      if (source < 0) return this.add(i, after[i]);
      while (passed < source) this.remove(i, before[passed++]);
      this.compareAt(i, before[passed++], after[i]);
    });
    while (passed < before.length) this.remove(after.length, before[passed++]);
  }

  private inCollections(before: object, after: object): void {
    const ofSets = isSet(before);
    const [a, b] = [before, after].map((side) => (isSet(side) ? side[MEMBERS] : side));
    matchEntries(a as AnyDictionary, b as AnyDictionary, {
      heedsOrder: (a as AnyDictionary).module.order === 'insertion',
      isSpeltAlike: (mine, theirs) => this.isAlike(mine, theirs),
      removed: (key, value) => this.remove(key, ofSets ? key : value),
      added: (key, value, placing) => this.add(key, ofSets ? key : value, placing),
      common: ({ key, value }, mine, placing) => {
        if (placing) this.changes.push({ type: 'moved', path: [...this.path, key], ...placing });
        this.compareAt(key, mine.value, value);
      },
    });
  }

  /** Whether there is no change between two values. */
  private isAlike(mine: unknown, theirs: unknown): boolean {
    if (Object.is(mine, theirs)) return true;
    const { length } = this.changes;
    this.compare(mine, theirs);
    return this.changes.splice(length).length === 0;
  }
}

function allNamesOf(record: object): PropertyKey[] {
  return Reflect.ownKeys(record).filter((name) => has(record, name));
}

function has(record: object, name: PropertyKey): boolean {
  return Object.prototype.propertyIsEnumerable.call(record, name);
}
