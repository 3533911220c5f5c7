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

const BITS = 2;
const WIDTH = 4;
const LEAF_SIZE = 8;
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

/** The root after these edits. */
function edited(root: Node, edits: Item[], by: Key, combine: Combine): Node {
  const order = orderOf(by);

  function leafOf(items: Item[]): Node {
    if (items.length === 0) return EMPTY;
    items.sort((a, b) => a.hash - b.hash || order(a.key, b.key));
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

  function dealt(items: Item[], shift: number): Item[][] {
    const hands: Item[][] = [[], [], [], []];
    for (const item of items) hands[(item.hash >>> shift) & (WIDTH - 1)].push(item);
    return hands;
  }

  function nodeOf(items: Item[], shift: number): Node {
    if (items.length <= LEAF_SIZE || shift === 32) return leafOf(items.slice());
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

  return root === EMPTY ? nodeOf(edits.filter(isPresent), 0) : below(root, edits, 0);
}

const isPresent = ({ value }: Item): boolean => value !== NONE;

function applied(items: Item[], edits: Item[]): Item[] {
  for (const edit of edits) {
    const old = items.find(({ key }) => Object.is(key, edit.key));
    if (old && Object.is(old.value, edit.value)) continue;
    items = [...items.filter((item) => item !== old), edit].filter(isPresent);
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
