import {
  Dict,
  GbTree,
  getIn,
  keyBy,
  updateIn,
  type Dictionary,
  type DictionaryModule,
} from 'ec-dictionary';
import { maps } from 'ec-dictionary/erlang';
import { Digraph, shortestPath } from 'ec-dictionary/graph';
import { decode, encode } from 'ec-dictionary/json';
import { HashSet, SortedSet } from 'ec-dictionary/set';
import { view } from 'ec-dictionary/view';
import './path-types.js';
import './view-types.js';

const Headers = GbTree.withKey(keyBy((name: string) => name.toLowerCase()));
const count = (M: DictionaryModule, words: string[]) =>
  words.reduce((d, word) => d.update(word, (n = 0) => n + 1), M.empty<string, number>());

export const native: ReadonlyMap<string, number>[] = [count(Dict, []), count(Headers, [])];
export const first: [string, number] | undefined = Headers.from([['a', 1]])
  .set('b', 2)
  .first();
export const found: ['ok', number] | 'error' = maps.find('a', count(Dict, []));
export const path: string[] | undefined = shortestPath(Digraph.empty<string, number>(), 'a', 'b');
// @ts-expect-error The key may be absent.
export const value: number = count(Dict, []).get('a');

interface State {
  tasks: Dictionary<number, { status: 'open' | 'done'; tags: HashSet<string> }>;
}
declare const state: State;
export const status: 'open' | 'done' | undefined = getIn(state, ['tasks', 1, 'status']);
export const closed: State = updateIn(state, ['tasks', 1, 'status'], () => 'done');
export const tagged: State = updateIn(state, ['tasks', 1, 'tags'], (tags) => tags.add('home'));
export const loaded: State = decode<State>(encode(state, { Headers }), { Headers });
// @ts-expect-error A misspelt step.
getIn(state, ['tasks', 1, 'staus']);

// What is inferred can be named in a declaration file.
export const inferred = [
  Headers,
  Headers.empty().diff([]),
  Digraph.empty(),
  SortedSet.from([1]),
  encode(0),
  encode(0).value,
  getIn(state, ['tasks']),
  view((own: State) => own.tasks).indexBy((task) => task.tags),
  maps.iterator(maps.new()),
];
