// Paths through the types that strain a compiler most: recursive ones, index signatures and tuples.
import { Dict, getIn, mergeIn, removeIn, setIn, updateIn, type Dictionary } from 'ec-dictionary';

type Nested = number | Nested[];
type Json = null | boolean | number | string | Json[] | { [name: string]: Json };
type FrozenJson = string | readonly FrozenJson[] | { readonly [name: string]: FrozenJson };
type Tree = { kind: 'leaf' | 'branch'; children: Tree[]; parent?: Tree };
type List = { head: number; tail: List | null };
type Cons = null | [number, Cons];
type Expression = number | ['+', ...Expression[]] | { body: Statement[] };
type Statement = ['print', Expression] | Statement[];
type Folder = { name: string; folders: Dictionary<string, Folder> };
type Trie = number | Trie[] | Dictionary<string, Trie>;

declare const s: {
  nested: Nested;
  json: Json;
  frozen: FrozenJson;
  tree: Tree;
  list: List;
  cons: Cons;
  statement: Statement;
  folder: Folder;
  folders: Folder[];
  trie: Trie;
  byJson: Dictionary<Json, number>;
  byCons: Dictionary<Cons, number>;
};

export const json: Json | undefined = getIn(s, ['json', 'rows', 0, 'cells', 1]);
export const head: number | undefined = getIn(s, ['list', 'tail', 'tail', 'head']);
export const second: number | undefined = getIn(s, ['cons', 1, 0]);
export const name: string = getIn(s, ['folder', 'folders', 'a', 'folders', 'b', 'name'], '');
export const count: number | undefined = getIn(s, ['byJson', [1, { a: ['b'] }]]);
export const written: (typeof s)[] = [
  setIn(s, [], s),
  setIn(s, ['nested'], 1),
  setIn(s, ['nested', 0, 0], [1, [2, []]]),
  setIn(s, ['json'], { a: [1, { b: null }] }),
  setIn(s, ['json', 'a', 0], json ?? null),
  setIn(s, ['frozen', 'a'], ['b', { c: 'd' }]),
  setIn(s, ['tree', 'children', 0], { kind: 'branch', children: [{ kind: 'leaf', children: [] }] }),
  setIn(s, ['list', 'tail'], { head: 1, tail: { head: 2, tail: null } }),
  setIn(s, ['cons', 1], [1, [2, null]]),
  setIn(s, ['statement'], ['print', ['+', 1, { body: [['print', 2]] }]]),
  setIn(s, ['folder', 'folders', 'a'], { name: 'a', folders: Dict.empty() }),
  setIn(s, ['trie', 'a', 0], Dict.empty()),
  setIn(s, ['trie'], [1, Dict.empty<string, Trie>()]),
  setIn(s, ['folders'], [{ name: 'a', folders: Dict.empty() }]),
  setIn(s, ['byJson', { a: [1] }], 1),
  setIn(s, ['byCons', [1, [2, null]]], 1),
  updateIn(s, ['json'], (old) => [old]),
  updateIn(s, ['json', 'a'], (old = null) => ({ old })),
  updateIn(s, ['nested'], (old) => (Array.isArray(old) ? [...old, 1] : old + 1)),
  updateIn(s, ['tree', 'parent', 'children', 0, 'kind'], () => 'leaf'),
  updateIn(s, ['tree', 'children'], (all) => [...all, { kind: 'leaf', children: [] }]),
  updateIn(s, ['cons'], (old) => [1, old]),
  updateIn(s, ['statement'], () => ['print', 1]),
  mergeIn(s, ['json', 'a'], { b: [1, { c: null }] }),
  mergeIn(s, ['tree', 'children', 0], { kind: 'leaf', children: [{ kind: 'leaf', children: [] }] }),
  mergeIn(s, ['list', 'tail'], { tail: { head: 1, tail: null } }),
  mergeIn(s, ['statement', 1], { body: [['print', 1]] }),
  mergeIn(s, ['folder', 'folders'], { a: { name: 'a', folders: s.folder.folders } }),
  mergeIn(s, ['folder'], { folders: Dict.empty() }),
  mergeIn(s, ['folder', 'folders'], [['a', s.folder]]),
  mergeIn(s, ['trie'], [['a', [1, [2]]]]),
  mergeIn(s, ['byJson'], [[{ a: [1] }, 1]]),
  removeIn(s, ['json', 'a', 0, 'b']),
  removeIn(s, ['tree', 'children', 0, 'parent']),
  removeIn(s, ['trie', 'a', 0]),
  removeIn(s, ['byJson', [[1]]]),
];
// @ts-expect-error A string is no Nested.
setIn(s, ['nested'], [1, ['a']]);
// @ts-expect-error A date is no JSON.
setIn(s, ['json', 'a'], { at: new Date() });
// @ts-expect-error There is no such kind.
updateIn(s, ['tree', 'children', 0, 'kind'], () => 'root');
// @ts-expect-error Nor here.
mergeIn(s, ['tree'], { kind: 'root' });
// @ts-expect-error A misspelt step.
getIn(s, ['list', 'tail', 'tial']);
// @ts-expect-error A list needs its tail.
removeIn(s, ['list', 'tail', 'tail']);

declare const tag: unique symbol;
declare const at: number;
declare const t: {
  byName: Record<string, number>;
  byNumber: Record<number, number>;
  bySymbol: Record<symbol, number>;
  data: Record<`data-${string}`, number>;
  mixed: { total: number; [name: string]: number | string };
  fields: { sure: number; loose: number | undefined };
  list: number[];
  pair: [number, string];
  optional: [string, number?];
  rest: [string, ...number[]];
  some: [number, ...number[]];
};

export const read: (number | undefined)[] = [
  getIn(t, ['byName', 5]),
  getIn(t, ['byNumber', '5']),
  getIn(t, ['list', '0']),
  getIn(t, ['pair', '0']),
  getIn(t, ['rest', 5]),
];
export const indexed: (typeof t)[] = [
  setIn(t, ['byName', 5], 1),
  setIn(t, ['byName', at], 1),
  setIn(t, ['byNumber', '5'], 1),
  setIn(t, ['bySymbol', tag], 1),
  setIn(t, ['data', 'data-x'], 1),
  setIn(t, ['mixed', 'note'], 'a'),
  setIn(t, ['list', '0'], 1),
  setIn(t, ['pair', '1'], 'a'),
  setIn(t, ['pair', at], 'a'),
  setIn(t, ['optional', 1], 1),
  setIn(t, ['rest', '5'], 1),
  updateIn(t, ['byName', 5], (n = 0) => n + 1),
  updateIn(t, ['pair', '0'], (n) => n + 1),
  removeIn(t, ['byName', 5]),
  removeIn(t, ['byNumber', '5']),
  removeIn(t, ['bySymbol', tag]),
  removeIn(t, ['data', 'data-x']),
  removeIn(t, ['mixed', 'note']),
  removeIn(t, ['fields', 'loose']),
  removeIn(t, ['list', '0']),
  removeIn(t, ['optional', 1]),
  removeIn(t, ['optional', '1']),
  removeIn(t, ['rest', 1]),
  removeIn(t, ['some', 0]),
];
// @ts-expect-error The values are numbers.
setIn(t, ['byName', 5], 'a');
// @ts-expect-error A symbol is no string.
setIn(t, ['byName', tag], 1);
// @ts-expect-error It spells no number.
setIn(t, ['byNumber', 'five'], 1);
// @ts-expect-error It does not fit the template.
setIn(t, ['data', 'x'], 1);
// @ts-expect-error A named property has its own type.
setIn(t, ['mixed', 'total'], 'a');
// @ts-expect-error So has an element before the rest.
setIn(t, ['rest', '0'], 1);
// @ts-expect-error Past the end.
setIn(t, ['pair', '2'], 1);
// @ts-expect-error Required, beside an index signature.
removeIn(t, ['mixed', 'total']);
// @ts-expect-error Required.
removeIn(t, ['fields', 'sure']);
// @ts-expect-error Required.
removeIn(t, ['optional', '0']);
// @ts-expect-error A number would take the string's place.
removeIn(t, ['rest', 0]);
