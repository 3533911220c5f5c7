// The values stand in a trie over the hashes of their keys, and each node has the total of those
// below it. The shape, and so the order of combining, depends on the keys alone: a node is a leaf
// exactly when it has few entries, and those are sorted. That is why a sum of floats cannot drift.
import { InvalidKeyError, identityKey, termKey, type Key } from '../index.js';
import { isReference } from '../keys/kind.js';
import { NONE, isOnlyMoved, type Callback } from './changes.js';
import type { Step } from './follow.js';
import { orderOf } from './orders.js';

export type Combine = (a: unknown, b: unknown) => unknown;

/** An entry. As an edit, it replaces the one with its key, and the value NONE removes that. */
interface Item {
  hash: number;
  key: unknown;
  value: unknown;
}

/** It has items or children, never both. */
interface Node {
  size: number;
  total: unknown;
  items: Item[];
  children: Node[] | undefined;
}

export interface Aggregate {
  root: Node;
  result: unknown;
}

const BITS = 3;
const WIDTH = 8;
const LEAF_SIZE = 16;
const EMPTY: Node = { size: 0, total: undefined, items: [], children: undefined };

/** A Key's own hash will not do alone: a sorted module's is often the same for all keys. */
function hashOf(key: unknown, by: Key): number {
  if (by === termKey || !isReference(key)) return termKey.hash(key);
  if (by === identityKey) return by.hash(key);
  try {
    return (termKey.hash(key) + 31 * by.hash(key)) | 0;
  } catch (error) {
    if (error instanceof InvalidKeyError) return by.hash(key);
    throw error;
  }
}

function itemsOf({ items, children }: Node): Item[] {
  return children ? children.flatMap(itemsOf) : items;
}

const NO_HANDS: Item[][] = /* @__PURE__ */ Array.from({ length: WIDTH }, () => EMPTY.items);

/** The items by one digit of their hashes. */
function dealt(items: Item[], shift: number): Item[][] {
  const hands = NO_HANDS.slice();
  for (const item of items) {
    const digit = (item.hash >>> shift) & (WIDTH - 1);
    if (hands[digit].length > 0) hands[digit].push(item);
    else hands[digit] = [item];
  }
  return hands;
}

/** The root after these edits. */
function edited(root: Node, edits: Item[], by: Key, combine: Combine): Node {
  const order = orderOf(by);

  /** By insertion, since the items are few and mostly in order already. */
  function sort(items: Item[]): void {
    for (let i = 1; i < items.length; i++) {
      const item = items[i];
      let j = i;
      for (
        ;
        j > 0 && (items[j - 1].hash - item.hash || order(items[j - 1].key, item.key)) > 0;
        j--
      ) {
        items[j] = items[j - 1];
      }
      items[j] = item;
    }
  }

  function leafOf(items: Item[]): Node {
    if (items.length === 0) return EMPTY;
    sort(items);
    let total = items[0].value;
    for (let i = 1; i < items.length; i++) total = combine(total, items[i].value);
    return { size: items.length, total, items, children: undefined };
  }

  function branchOf(children: Node[]): Node {
    const size = children.reduce((sum, child) => sum + child.size, 0);
    if (size <= LEAF_SIZE) return leafOf(children.flatMap(itemsOf));
    let total: unknown = NONE;
    for (const child of children) {
      if (child.size > 0) total = total === NONE ? child.total : combine(total, child.total);
    }
    return { size, total, items: EMPTY.items, children };
  }

  function nodeOf(items: Item[], shift: number): Node {
    if (items.length <= LEAF_SIZE || shift > 31) return leafOf(items.slice());
    return branchOf(dealt(items, shift).map((hand) => nodeOf(hand, shift + BITS)));
  }

  function below(node: Node, own: Item[], shift: number): Node {
    if (own.length === 0) return node;
    const { children } = node;
    if (!children) {
      const items = applied(node.items, own);
      return items === node.items ? node : nodeOf(items, shift);
    }
    const changed = dealt(own, shift).map((hand, i) => below(children[i], hand, shift + BITS));
    return changed.every((child, i) => child === children[i]) ? node : branchOf(changed);
  }

  return root === EMPTY ? nodeOf(edits, 0) : below(root, edits, 0);
}

function applied(old: Item[], edits: Item[]): Item[] {
  let items = old;
  for (const edit of edits) {
    const i = items.findIndex(({ hash, key }) => hash === edit.hash && Object.is(key, edit.key));
    if (Object.is(i < 0 ? NONE : items[i].value, edit.value)) continue;
    if (items === old) items = old.slice();
    if (i < 0) items.push(edit);
    else if (edit.value === NONE) items.splice(i, 1);
    else items[i] = edit;
  }
  return items;
}

export function aggregating(valueOf: Callback, combine: Combine, empty: unknown): Step<Aggregate> {
  const itemOf = (key: unknown, value: unknown, by: Key): Item => ({
    hash: hashOf(key, by),
    key,
    value: value === NONE ? NONE : valueOf(value, key),
  });
  const aggregateOf = (root: Node): Aggregate => ({
    root,
    result: root.size > 0 ? combine(empty, root.total) : empty,
  });

  return {
    whole(input) {
      const by = input.module.key;
      const items: Item[] = [];
      input.forEach((value, key) => items.push(itemOf(key, value, by)));
      return aggregateOf(edited(EMPTY, items, by, combine));
    },

    update(old, changes, input) {
      const by = input.module.key;
      const edits = changes
        .filter((change) => !isOnlyMoved(change))
        .map(({ key, after }) => itemOf(key, after, by));
      const root = edited(old.root, edits, by, combine);
      // The sizes differ if a key has another hash than it had: it is an object that was altered.
      if (root.size !== input.size) return undefined;
      return root === old.root ? old : aggregateOf(root);
    },
  };
}
