// Comparing two strings is a call into the engine, and a jump that is mispredicted half of the time.
// So a node whose keys are strings may have a guide: for each key a number, made of its first
// characters and ordered as `termKey` orders them. A search reads strings only where those tie.
//
// A node without a guide is as right as one with. So other keys pay nothing, and nor do strings that
// start alike, or a tree of a single leaf.
import { spliced, type Slots } from '../slots.js';
import { locateString } from '../sorted-run/search.js';

export type Node = Slots & { guide?: number[] };

/** Four characters of seven bits fit the small integers of every engine, and are quick to read. */
const CHARACTERS = 4;
const LAST_UNIT = 127;

/** Never less for a greater string. */
export function prefixOf(text: string): number {
  if (text.length < CHARACTERS) return prefixOfAny(text);
  // Written out, since a loop takes twice as long.
  const a = text.charCodeAt(0);
  const b = text.charCodeAt(1);
  const c = text.charCodeAt(2);
  const d = text.charCodeAt(3);
  return Math.max(a, b, c) < LAST_UNIT && d <= LAST_UNIT
    ? (a << 21) | (b << 14) | (c << 7) | d
    : prefixOfAny(text);
}

/** Nothing counts after the end of the text, or after a character that seven bits cannot tell. */
function prefixOfAny(text: string): number {
  let prefix = 0;
  for (let i = 0, { length } = text; i < CHARACTERS; i++) {
    const unit = i < length ? Math.min(text.charCodeAt(i), LAST_UNIT) : 0;
    if (unit === LAST_UNIT) length = 0;
    prefix = (prefix << 7) | unit;
  }
  return prefix;
}

/** As long as the guide of two full nodes. A slice of it has no holes, as `new Array(n)` would. */
const BLANK = /* @__PURE__ */ Array.from({ length: 64 }, () => 0);

const isString = (key: unknown): key is string => typeof key === 'string';

/** The guide to the first `end` slots, if their keys are strings and it would tell them apart. */
export function guideTo(slots: Slots, end: number): number[] | undefined {
  const [first, last] = [slots[0], slots[end - 2]];
  if (!isString(first) || !isString(last) || prefixOf(first) >= prefixOf(last)) return undefined;
  const guide = BLANK.slice(0, end >> 1);
  for (let i = 0; i < end; i += 2) {
    const key = slots[i];
    if (!isString(key)) return undefined;
    guide[i >> 1] = prefixOf(key);
  }
  return ifTelling(guide);
}

/** A guide whose numbers mostly tie is not worth its upkeep. */
export function ifTelling(guide: number[]): number[] | undefined {
  let ties = 0;
  for (let i = 1; i < guide.length; i++) ties += +(guide[i] === guide[i - 1]);
  return 2 * ties < guide.length ? guide : undefined;
}

/** A guide with `keys` in place of `count` slots from index `i`. */
export function guideWith(
  guide: number[],
  i: number,
  count: number,
  keys: Slots,
): number[] | undefined {
  return keys.every(isString)
    ? spliced(guide, i >> 1, count >> 1, ...keys.map(prefixOf))
    : undefined;
}

export function withGuide(node: Node, guide: number[] | undefined): Node {
  if (guide) node.guide = guide;
  return node;
}

/** The last number at or below `prefix`, or the first. Like `locateNumber`, it steps under a mask. */
export function lastUpTo(guide: number[], prefix: number): number {
  let last = 0;
  for (let count = guide.length; count > 1; count -= count >> 1) {
    last += (count >> 1) & ~((prefix - guide[last + (count >> 1)]) >> 31);
  }
  return last;
}

/** The key may be below all that tie with it, and then the one before those is the answer. */
export function locateAmongTies(node: Slots, guide: number[], last: number, key: string): number {
  let first = last;
  while (first > 0 && guide[first] === guide[last]) first--;
  return locateString(node, 2 * first, 2 * last + 2, key);
}

/** As `locate`, in a branch. */
export function locateByGuide(branch: Slots, guide: number[], key: string, prefix: number): number {
  const last = lastUpTo(guide, prefix);
  return guide[last] === prefix ? locateAmongTies(branch, guide, last, key) : 2 * last;
}
