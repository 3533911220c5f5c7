import { Dict, GbTree, keyBy, type DictionaryModule } from 'ec-dictionary';
import { maps } from 'ec-dictionary/erlang';
import { Digraph, shortestPath } from 'ec-dictionary/graph';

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

// What is inferred can be named in a declaration file.
export const inferred = [
  Headers,
  Headers.empty().diff([]),
  Digraph.empty(),
  maps.iterator(maps.new()),
];
