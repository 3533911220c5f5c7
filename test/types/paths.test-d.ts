import { Dict, getIn, removeIn, setIn, updateIn } from 'ec-dictionary';
import type { Dictionary, Path, PathThrough, SortedDictionary, ValueAt } from 'ec-dictionary';
import { HashSet } from 'ec-dictionary/set';
import { expectError, expectType } from 'tsd';

interface Task {
  title: string;
  done: boolean;
  status: 'open' | 'closed';
  due?: Date;
  tags: HashSet<string>;
  notes: readonly { text: string }[];
}
interface State {
  projects: Dictionary<string, { name: string; tasks: Dictionary<number, Task> }>;
  due: SortedDictionary<[Date, number], string>;
  cells: Dictionary<{ at: [number, number] }, number>;
  settings: { theme: 'dark' | 'light'; window?: { width: number }; size: [number, string] };
  counts: Record<string, number>;
  user: { name: string } | null;
  shape: { kind: 'circle'; radius: number } | { kind: 'square'; side: number };
  extra: unknown;
}
declare const state: State;
declare const id: string;
declare const task: Task;

// The value is inferred, and is `undefined` or the fallback only where a step may be absent.
expectType<State>(getIn(state, []));
expectType<'dark' | 'light'>(getIn(state, ['settings', 'theme']));
expectType<string>(getIn(state, ['settings', 'size', 1]));
expectType<number | undefined>(getIn(state, ['settings', 'window', 'width']));
expectType<boolean | undefined>(getIn(state, ['projects', id, 'tasks', 1, 'done']));
expectType<string>(getIn(state, ['projects', id, 'name'], 'Untitled'));
expectType<string | null>(getIn(state, ['projects', id, 'name'], null));
expectType<string | undefined>(getIn(state, ['projects', id, 'tasks', 1, 'notes', 0, 'text']));
expectType<string | undefined>(getIn(state, ['due', [new Date(), 1]]));
expectType<number | undefined>(getIn(state, ['cells', { at: [1, 2] }]));
expectType<number | undefined>(getIn(state, ['counts', id]));
expectType<number | undefined>(getIn(state, ['counts', 'pears']));
expectType<string | undefined>(getIn(state, ['user', 'name']));
expectType<number | undefined>(getIn(state, ['shape', 'radius']));
expectType<unknown>(getIn(state, ['extra', 'any', 0]));
expectType<unknown>(getIn(state, id.split('.')));
expectType<number | undefined>(getIn(Dict.from([['size', 1]]), ['size']));
expectType<string | undefined>(getIn(Dict.from([['size', 'L']]), ['size']));

type Pair<T> = Dictionary<string, { next: T }>;
declare const deep: Pair<Pair<Pair<Pair<Pair<number>>>>>;
const ten = ['a', 'next', 'b', 'next', 'c', 'next', 'd', 'next', 'e', 'next'] as const;
expectType<number | undefined>(getIn(deep, ten));
expectError(setIn(deep, ten, 'text'));

expectType<State>(setIn(state, ['projects', id, 'tasks', 2], task));
expectType<State>(setIn(state, ['projects', id, 'tasks', 2, 'status'], 'closed'));
expectType<State>(setIn(state, ['projects', id, 'tasks', 2, 'tags'], HashSet.empty()));
expectType<State>(setIn(state, ['projects', id], { name: 'New', tasks: Dict.empty() }));
expectType<State>(updateIn(state, ['projects', id, 'tasks', 2, 'done'], (done) => !done));
expectType<State>(updateIn(state, ['projects', id, 'tasks', 2, 'status'], () => 'closed'));
expectType<State>(updateIn(state, ['projects', id, 'tasks', 2, 'tags'], (tags) => tags.add('a')));
expectType<State>(updateIn(state, ['settings'], (old) => ({ ...old, theme: 'dark' })));
expectType<State>(updateIn(state, ['settings', 'theme'], (t) => (t === 'dark' ? 'light' : 'dark')));
expectType<State>(updateIn(state, ['counts', id], (count = 0) => count + 1));
expectType<State>(updateIn(state, ['settings', 'window', 'width'], (width) => width + 1));
expectType<State>(updateIn(state, ['shape', 'radius'], (radius = 0) => radius + 1));
expectType<State>(updateIn(state, ['projects', id], () => ({ name: 'New', tasks: Dict.empty() })));
expectType<State>(updateIn(state, ['settings', 'size'], ([width, unit]) => [width + 1, unit]));
expectType<State>(updateIn(state, ['settings'], () => ({ theme: 'dark', size: [1, 'px'] })));
expectType<State>(updateIn(state, ['user'], () => null));
expectType<State>(setIn(state, ['extra'], undefined));
expectType<{ all: { state: State } }>(
  setIn({ all: { state } }, ['all'], { state: { ...state, projects: Dict.empty() } }),
);
expectType<State>(removeIn(state, ['projects', id, 'tasks', 2]));
expectType<State>(removeIn(state, ['projects', id, 'tasks', 2, 'due']));
expectType<State>(removeIn(state, ['projects', id, 'tasks', 2, 'notes', 0]));
expectType<State>(removeIn(state, ['counts', id]));

export function put<K, V>(store: { byId: Dictionary<K, V> }, key: K, value: V) {
  expectType<V | undefined>(getIn(store, ['byId', key]));
  return removeIn(setIn(store, ['byId', key], value), ['byId', key]);
}

// A function of one's own can take a path.
function write<const P extends Path>(path: PathThrough<State, P>, value: ValueAt<State, P>) {
  return setIn<State, P>(state, path, value);
}
expectType<State>(write(['settings', 'theme'], 'dark'));
expectError(write(['settings', 'theme'], 'blue'));
expectError(write(['settings', 'tehme'], 'dark'));

// A step that is a type parameter is judged by its constraint.
export function tally<K extends string, I extends number>(rows: number[], name: K, index: I) {
  const counted = removeIn(setIn(state, ['counts', name], 1), ['counts', name]);
  return [counted, updateIn(rows, [index], () => 1)];
}

// Index signatures and tuples are read as `[]` reads them, with `undefined` where a step may be absent.
declare const tag: unique symbol;
declare const at: number;
declare const table: {
  byName: Record<string, number>;
  byNumber: Record<number, string>;
  bySymbol: Record<symbol, boolean>;
  data: Record<`data-${string}`, string>;
  mixed: { total: number; [name: string]: number | string };
  codes: { 200: string; '404'?: number };
  list: number[];
  pair: [number, string];
  optional: [string, number?];
  rest: [string, ...number[]];
  either: { size: number } | string[];
  ids: Dictionary<number, string>;
};
expectType<number | undefined>(getIn(table, ['byName', 5]));
expectType<string | undefined>(getIn(table, ['byNumber', '5']));
expectType<boolean | undefined>(getIn(table, ['bySymbol', tag]));
expectType<string | undefined>(getIn(table, ['data', 'data-x']));
expectType<number>(getIn(table, ['mixed', 'total']));
expectType<number | string | undefined>(getIn(table, ['mixed', 5]));
expectType<string>(getIn(table, ['codes', '200']));
expectType<number | undefined>(getIn(table, ['codes', 404]));
expectType<number | undefined>(getIn(table, ['list', '0']));
expectType<number | undefined>(getIn(table, ['list', `${at}`]));
expectType<string>(getIn(table, ['pair', '1']));
expectType<number | string | undefined>(getIn(table, ['pair', at]));
expectType<number | undefined>(getIn(table, ['optional', 1]));
expectType<string>(getIn(table, ['rest', '0']));
expectType<number | undefined>(getIn(table, ['rest', '5']));
expectType<number | undefined>(getIn(table, ['either', 'size']));
expectError(getIn(table, ['list', '01']));
expectError(getIn(table, ['list', id]));
expectError(getIn(table, ['pair', '2']));
expectError(getIn(table, ['ids', '0']));

expectError(getIn(state, ['project']));
expectError(getIn(state, ['projects', 1]));
expectError(getIn(state, ['projects', id, 'tasks', 1, 'dnoe']));
expectError(getIn(state, ['settings', 'theme', 'length']));
expectError(getIn(state, ['settings', 'size', 2]));
expectError(getIn(state, ['projects', id, 'tasks', 1, 'tags', 'size']));
expectError(getIn(state, ['projects', id, 'tasks', 1, 'notes', 'length']));
expectError(getIn(state, 'projects'));
expectError(setIn(state, ['projects', id, 'tasks', 1, 'done'], 'yes'));
expectError(setIn(state, ['projects', id, 'tasks', 1, 'status'], 'lost'));
expectError(setIn(state, ['projects', id, 'name'], undefined));
expectError(updateIn(state, ['projects', id, 'name'], () => 1));
expectError(updateIn(state, ['counts', id], (count: number) => count + 1));
expectError(removeIn(state, ['settings', 'theme']));
expectError(removeIn(state, ['settings', 'size', 0]));
