// Each built-in structure's own rules. They stand here so that no user's bundle holds them.
import assert from 'node:assert/strict';
import { defineBackend, identityKey, termKey, toTerm } from 'ec-dictionary';
import { prefixOf } from '../../build/structures/b-tree/guide.js';
import { MAX, MIN } from '../../build/structures/b-tree/node.js';
import { range } from './backends.js';

const bitsOf = (bitmap) => range(32).filter((digit) => bitmap & (1 << digit));

function checkRun(slots, by) {
  assert.equal(slots.length % 2, 0);
  for (let i = 2; i < slots.length; i += 2)
    assert.ok(by.compare(slots[i - 2], slots[i]) < 0, 'order');
}

/** Returns the keys of a bucket. */
function checkBucket([isLeaf, first, size, left, right]) {
  if (isLeaf) return [left];
  const keys = [...checkBucket(left), ...checkBucket(right)];
  assert.ok(left[2] <= 3 * right[2] && right[2] <= 3 * left[2], 'balance');
  assert.deepEqual([first, size], [keys[0], keys.length]);
  return keys;
}

/** Returns the keys of a trie. */
function checkTrie(node, by, shift = 0) {
  if (shift === 35) {
    const keys = checkBucket(node);
    const run = keys.flatMap((key) => [key, 0]);
    if (by.compare) checkRun(run, by);
    return keys;
  }
  const [entryMap, childMap, size] = node;
  const [entries, children] = [bitsOf(entryMap), bitsOf(childMap)];
  assert.equal(entryMap & childMap, 0);
  assert.equal(node.length, 3 + 2 * entries.length + children.length);
  const groups = [
    ...entries.map((digit, i) => [digit, [node[3 + 2 * i]]]),
    ...children.map((digit, i) => [digit, checkTrie(node.at(-1 - i), by, shift + 5)]),
  ];
  for (const [digit, keys] of groups) {
    for (const key of keys) assert.equal((by.hash(key) >>> shift) & 31, digit, 'place');
  }
  const keys = groups.flatMap(([, below]) => below);
  assert.equal(size, keys.length, 'size');
  assert.ok(shift === 0 || size > 1, 'a lone entry belongs in the parent');
  return keys;
}

/** Returns the entries of a tree as a run. */
function checkTree(node, height, isRoot) {
  const width = height ? node.length - 3 : node.length;
  assert.equal(node.length % 2, height ? 1 : 0, 'all leaves at one depth');
  assert.ok(width <= MAX && width >= (isRoot ? (height ? 4 : 0) : MIN), 'width');
  if (node.guide) {
    assert.deepEqual(
      node.guide,
      range(width / 2).map((i) => prefixOf(node[2 * i])),
    );
    assert.ok(range(width / 2).every((i) => typeof node[2 * i] === 'string'));
  }
  if (!height) return node;
  const run = range(width / 2).flatMap((i) => {
    assert.equal(node[2 * i], node[2 * i + 1][0], 'first key');
    return checkTree(node[2 * i + 1], height - 1, false);
  });
  assert.deepEqual(node.slice(-2), [height, run.length / 2]);
  return run;
}

/** Returns the [key, ticket] pairs of a log. */
function checkLog(node, shift, start) {
  if (node.length === 2) return [];
  if (shift === 0) {
    assert.equal(node.length, 2 + 2 * bitsOf(node[1]).length);
    return bitsOf(node[1]).map((digit, i) => [node[2 + 2 * i], start + digit]);
  }
  const below = range(32).flatMap((digit) =>
    checkLog(node[1 + digit], shift - 5, start + digit * 2 ** shift),
  );
  assert.ok(below.length > 0 || start === 0, 'a vacant branch is dropped');
  return below;
}

/** What a MapDict's index knows a key by. */
function tokenOf(key, by) {
  if (by === termKey && key?.[toTerm]) return tokenOf(key[toTerm](), by);
  const isWide = typeof key === 'bigint' && BigInt.asIntN(64, key) !== key;
  const isHashed = Object(key) === key || isWide || key?.length > 16_383;
  return isHashed || (by !== termKey && by !== identityKey) ? by.hash(key) : key;
}

function checkFlatList(slots, by) {
  const keys = slots.filter((_, i) => i % 2 === 0);
  assert.ok(by === termKey || by === identityKey, 'a Key that compares as === does');
  assert.ok(keys.length <= 16 && slots.length === 2 * new Set(keys).size, 'a few distinct keys');
  for (const key of keys) assert.equal(tokenOf(key, by), key);
}

export const CHECKS = {
  Dict: checkTrie,
  OrdDict: checkRun,
  GbTree: (root, by) => checkRun(checkTree(root, root.length % 2 ? root.at(-2) : 0, true), by),
  MapDict(state, by) {
    if (Array.isArray(state)) return checkFlatList(state, by);
    const { root, shift, tail, tailStart, size, index, spill } = state;
    const tickets = [...checkLog(root, shift, 0), ...checkLog(tail, 0, tailStart)];
    const spilled = new Set(checkTrie(spill, by));
    const unhinted = tickets.filter(([key, ticket]) => index.hintFor(tokenOf(key, by)) !== ticket);
    assert.equal(size, tickets.length);
    assert.deepEqual(spilled, new Set(unhinted.map(([key]) => key)));
    const hasHint = ([key]) => index.hintFor(tokenOf(key, by)) !== undefined;
    assert.ok(index.isFull || unhinted.every(hasHint), 'a key with no hint is absent');
    assert.ok(index.capacity <= 50 * size + 600, 'an index in proportion');
  },
};

/** A built-in backend's very callbacks, defined again with its invariant for the suite to call. */
export function withInvariant(Backend) {
  const { name, order } = Backend;
  return defineBackend({
    name,
    order,
    create(key) {
      const { ops } = Backend.withKey(key).empty();
      const callbacks = Reflect.ownKeys(ops).filter(
        (each) => typeof ops[each] === 'function' && each !== 'Made',
      );
      return Object.fromEntries(callbacks.map((each) => [each, ops[each]]));
    },
    invariant: CHECKS[name],
  });
}
