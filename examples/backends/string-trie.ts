import { defineBackend, stretches, type Behaviour } from 'ec-dictionary';
import * as fc from 'fast-check';

// A node has a `value` if a key ends there, and a child for each UTF-16 unit that can follow.
interface Node {
  readonly size: number;
  readonly value: unknown;
  readonly children: ReadonlyMap<string, Node>;
}

const NONE = Symbol('none');
const EMPTY: Node = { size: 0, value: NONE, children: new Map() };

/** Stores `value` under the rest of `k`; storing NONE removes. */
function put(node: Node, k: string, depth: number, value: unknown): Node {
  if (depth === k.length) {
    if (Object.is(node.value, value)) return node;
    const size = node.size + Number(node.value === NONE) - Number(value === NONE);
    return { ...node, value, size };
  }
  const old = node.children.get(k[depth]) ?? EMPTY;
  const child = put(old, k, depth + 1, value);
  if (child === old) return node;
  const children = new Map(node.children).set(k[depth], child);
  if (child.size === 0) children.delete(k[depth]);
  return { ...node, children, size: node.size + child.size - old.size };
}

/** In order, and without the subtrees that `other` has in the same place. */
function* entries(node: Node, other = EMPTY, prefix = ''): Generator<[string, unknown]> {
  if (node === other) return;
  if (node.value !== NONE) yield [prefix, node.value];
  for (const unit of [...node.children.keys()].sort()) {
    yield* entries(node.children.get(unit)!, other.children.get(unit), prefix + unit);
  }
}

export const StringTrie = defineBackend({
  name: 'StringTrie',
  order: 'sorted',
  create: (): Behaviour<string, unknown, Node> => ({
    empty: () => EMPTY,
    size: (root) => root.size,
    get(node, k, fallback) {
      for (let i = 0; i < k.length; i++) node = node.children.get(k[i]) ?? EMPTY;
      return node.value === NONE ? fallback : node.value;
    },
    set: (root, k, value) => put(root, k, 0, value),
    remove: (root, k) => put(root, k, 0, NONE),
    entries: (root) => entries(root),
    // Optional. With it, `diffIn` and views cost what changed.
    [stretches]: (a, b) => [[[...entries(a, b)], [...entries(b, a)]]],
  }),
});

// Tells `ec-dictionary check` which keys this backend is for.
export const keys = fc.string();
