// Comparing two strings is a call into the engine, and a read of memory that is seldom cached. So a
// node whose keys are strings under `termKey` may have a guide: for each key a number, made of its
// first characters and ordered as the keys are. A search reads strings only where numbers tie.
//
// A node without a guide is as right as one with, and other keys pay nothing. A tree gets its guides
// when it is built or first outgrows a leaf, and each node made from a guided one inherits.
import type { OrderedKey } from '../../keys/key.js';
import { termKey } from '../../keys/term-key.js';
import { spliced, type Slots } from '../slots.js';
import { locateString } from '../sorted-run/search.js';

export type Node = Slots & { guide?: number[] };

/** Seven characters of seven bits fit the 53 bits of a number. */
const CHARACTERS = 7;
const BASE = 128;

/**
 * Never less for a greater string. It reads no further than a character beyond ASCII. The half
 * keeps it from ever being a small integer, which V8 would store in another kind of array.
 */
export function prefixOf(text: string): number {
  const length = Math.min(text.length, CHARACTERS);
  let prefix = 0.5;
  let place = BASE ** (CHARACTERS - 1);
  for (let i = 0; i < length; i++, place /= BASE) {
    const unit = text.charCodeAt(i);
    if (unit >= BASE - 1) return prefix + (BASE - 1) * place;
    prefix += unit * place;
  }
  return prefix;
}

/** Whether guides would help a tree that has this leaf. They do not where keys start alike. */
export function isWorthGuiding(leaf: Slots, by: OrderedKey): boolean {
  const [first, last] = [leaf[0], leaf.at(-2)];
  if (by !== termKey || typeof first !== 'string' || typeof last !== 'string') return false;
  return prefixOf(first) < prefixOf(last);
}

/** Gives a new node a guide to its first `end` slots, if their keys are all strings. */
export function guided(node: Node, end: number): Node {
  const guide: number[] = [];
  for (let i = 0; i < end; i += 2) {
    const key = node[i];
    if (typeof key !== 'string') return node;
    guide.push(prefixOf(key));
  }
  // Without the room that `push` has left.
  return withGuide(node, guide.slice());
}

export function withGuide(node: Node, guide: number[] | undefined): Node {
  if (guide) node.guide = guide;
  return node;
}

/** A node's guide, with `keys` in place of `count` slots from index `i`. */
export function guideWith(node: Node, i: number, count: number, keys: Slots): number[] | undefined {
  if (!node.guide || !keys.every((key) => typeof key === 'string')) return undefined;
  return spliced(node.guide, i >> 1, count >> 1, keys.map(prefixOf)) as number[];
}

/** As `locate`. Like `locateNumber`, it adds each step under a mask. */
export function locateByGuide(node: Slots, guide: number[], key: string, prefix: number): number {
  let last = 0;
  for (let count = guide.length; count > 1; count -= count >> 1) {
    const step = count >> 1;
    last += step & -+(guide[last + step] <= prefix);
  }
  if (guide[last] !== prefix || last === 0) return 2 * last;
  // The key may be below all that tie with it, and then the one before those is the answer.
  let first = last - 1;
  while (first > 0 && guide[first] === prefix) first--;
  return node[2 * last] === key ? 2 * last : locateString(node, 2 * first, 2 * last + 2, key);
}

/** As `search`, in a leaf. */
export function searchByGuide(leaf: Slots, guide: number[], key: string, prefix: number): number {
  const i = locateByGuide(leaf, guide, key, prefix);
  const found = guide[i >> 1];
  if (found !== prefix) return found < prefix ? ~(i + 2) : ~0;
  if (leaf[i] === key) return i;
  return i === 0 && key < (leaf[0] as string) ? ~0 : ~(i + 2);
}
