// termKey's order, and the equality of values that follows from it.
import { idOf, symbolId } from './identity.js';
import { KINDS, isReference, kindOf, type Kind } from './kind.js';
import { sortedNames } from './record-names.js';
import { symbolEntries, termOf, type Nested, type Pair, type PlainRecord } from './term.js';
import { COSTLY, Trail } from './trail.js';

class OrderTrail extends Trail {
  /** Whether values are compared, and not keys. The sign of a result then means nothing. */
  ofValues = false;
  /** Parts found to be equal, as a union-find forest: each points to another of its class. */
  equal: Map<unknown, unknown> | undefined;
  sorted: Map<unknown, Pair[]> | undefined;

  classOf(part: unknown): unknown {
    let root = part;
    while (this.equal?.has(root)) root = this.equal.get(root);
    if (!Object.is(root, part)) this.equal!.set(part, root);
    return root;
  }
}

/**
 * A test of whether two values are the same: as keys are under `termKey`, except that dictionaries
 * under one Key are asked themselves, and so skip what they share. Use one test for one operation.
 */
export function valueEquality(): (a: unknown, b: unknown) => boolean {
  const trail = new OrderTrail();
  trail.ofValues = true;
  trail.depth = 0;
  return (a, b) => compareTerms(a, b, trail) === 0;
}

export function compareTerms(a: unknown, b: unknown, trail?: OrderTrail): number {
  if (a === b) return 0;
  if (typeof a === 'number' && typeof b === 'number') return compareNumbers(a, b);
  if (typeof a === 'string' && typeof b === 'string') return a < b ? -1 : 1;
  return compareOthers(a, b, trail);
}

function compareOthers(a: unknown, b: unknown, trail?: OrderTrail): number {
  if (trail?.equal && trail.classOf(a) === trail.classOf(b)) return 0;
  const x = termOf(a);
  const y = termOf(b);
  if (x === y) return 0;
  const kind = kindOf(x);
  const otherKind = kindOf(y);
  if (kind !== otherKind) return KINDS.indexOf(kind) - KINDS.indexOf(otherKind);
  if (kind !== 'array' && kind !== 'record' && kind !== 'dictionary') {
    return compareLeaves(x, y, kind);
  }

  trail?.enter(a as object, b as object);
  let sign: number;
  if (kind === 'array') sign = compareLists(x as unknown[], y as unknown[], trail);
  else if (kind === 'record') sign = compareRecords(x as PlainRecord, y as PlainRecord, trail);
  else sign = compareDictionaries(x as Nested, y as Nested, trail ?? new OrderTrail());
  if (trail?.leave() && sign === 0 && trail.classOf(a) !== trail.classOf(b)) {
    (trail.equal ??= new Map()).set(trail.classOf(a), trail.classOf(b));
  }
  return sign;
}

function compareLeaves(a: unknown, b: unknown, kind: Kind): number {
  switch (kind) {
    case 'date':
      return compareNumbers((a as Date).valueOf(), (b as Date).valueOf());
    case 'number':
      return compareNumbers(a as bigint, b as bigint);
    case 'bytes':
      return compareLists(a as Uint8Array, b as Uint8Array);
    case 'symbol':
      return compareTerms(String(a), String(b)) || symbolId(a as symbol) - symbolId(b as symbol);
    case 'reference':
      return idOf(a as object) - idOf(b as object);
    default:
      return (a as string) < (b as string) ? -1 : 1;
  }
}

/** NaN goes last, and a number goes before the bigint of the same size. */
function compareNumbers(a: number | bigint, b: number | bigint): number {
  if (a < b) return -1;
  if (a > b) return 1;
  if (Number.isNaN(a)) return Number.isNaN(b) ? 0 : 1;
  if (Number.isNaN(b)) return -1;
  if (typeof a === typeof b) return 0;
  return typeof a === 'number' ? -1 : 1;
}

function compareLists(a: ArrayLike<unknown>, b: ArrayLike<unknown>, trail?: OrderTrail): number {
  for (let i = 0; i < a.length && i < b.length; i++) {
    const x = a[i];
    const y = b[i];
    if (x === y) continue;
    if (isReference(x)) trail ??= new OrderTrail();
    const sign = compareTerms(x, y, trail);
    if (sign !== 0) return sign;
  }
  if (trail) trail.steps += a.length;
  return a.length - b.length;
}

/** As the lists of their sorted entries would compare, in which symbols come after all strings. */
function compareRecords(a: PlainRecord, b: PlainRecord, trail?: OrderTrail): number {
  const names = sortedNames(a);
  const otherNames = sortedNames(b);
  for (let i = 0; i < names.length && i < otherNames.length; i++) {
    const name = names[i];
    if (name !== otherNames[i]) return name < otherNames[i] ? -1 : 1;
    const value = a[name];
    if (isReference(value)) trail ??= new OrderTrail();
    const sign = compareTerms(value, b[name], trail);
    if (sign !== 0) return sign;
  }
  if (trail) trail.steps += names.length;

  if (names.length < otherNames.length) return symbolEntries(a).length > 0 ? 1 : -1;
  if (names.length > otherNames.length) return symbolEntries(b).length > 0 ? -1 : 1;
  const entries = symbolEntries(a);
  const otherEntries = symbolEntries(b);
  if (entries.length === 0) return entries.length - otherEntries.length;
  return comparePairs(entries.sort(byKey), otherEntries.sort(byKey), trail ?? new OrderTrail());
}

function byKey([a]: Pair, [b]: Pair): number {
  return compareTerms(a, b);
}

function compareDictionaries(a: Nested, b: Nested, trail: OrderTrail): number {
  if (trail.ofValues && a.module.key === b.module.key) {
    // `equals` does not say how much it walked, so the answer is always worth remembering.
    trail.steps += COSTLY;
    return a.equals(b, (x, y) => compareTerms(x, y, trail) === 0) ? 0 : 1;
  }
  return comparePairs(sortedEntries(a, trail), sortedEntries(b, trail), trail);
}

/** In an order that depends only on the entries. */
function sortedEntries(dictionary: Nested, trail: OrderTrail): Pair[] {
  let entries = trail.sorted?.get(dictionary);
  if (!entries) {
    entries = [...dictionary].sort((a, b) =>
      compareLists(a, b, trail.ofValues ? undefined : trail),
    );
    (trail.sorted ??= new Map()).set(dictionary, entries);
  }
  return entries;
}

function comparePairs(a: Pair[], b: Pair[], trail: OrderTrail): number {
  for (let i = 0; i < a.length && i < b.length; i++) {
    const sign = compareLists(a[i], b[i], trail);
    if (sign !== 0) return sign;
  }
  return a.length - b.length;
}
