// What was written against a release, or stored by one, keeps working.
import { readFileSync } from 'node:fs';
import { Dict, GbTree, MapDict, OrdDict, keyBy, patchIn } from 'ec-dictionary';
import { Digraph } from 'ec-dictionary/graph';
import { decode, defineCodec, encode } from 'ec-dictionary/json';
import { HashSet, OrderedSet, SortedSet } from 'ec-dictionary/set';
import { describe, expect, test } from 'vitest';
import { BACKENDS } from '../support/backends.js';
import { Headers, history } from './history-6c09e44.ts';
import * as third from './program-6c09e44.ts';
import * as second from './program-cb42148.ts';
import * as first from './program.ts';

const stored = (name) => JSON.parse(readFileSync(new URL(name, import.meta.url), 'utf8'));

test.each(Object.keys(first))('the program for 3636af3: %s', (name) => first[name]());
test.each(Object.keys(second))('the program for cb42148: %s', (name) => second[name]());
test.each(Object.keys(third))('the program for 6c09e44: %s', (name) => third[name]());

test.each(BACKENDS)("a dictionary's pairs, version 1, open in $name", (Module) => {
  const pairs = stored('dictionary-v1.json');
  const d = Module.from(pairs);
  expect([d.size, d.get(5), d.get('5'), d.get([2, 3]), d.get({ y: 2, x: 1 })]).toEqual([
    8,
    'number',
    'text',
    { piece: 'rook' },
    [true],
  ]);
  expect(new Set(JSON.parse(JSON.stringify(d)))).toEqual(new Set(pairs));
});

test("a graph's data, version 1, opens", () => {
  const data = stored('graph-v1.json');
  const g = Digraph.fromJSON(data);
  expect([g.name, g.acyclic, g.label(3), g.inDegree(['bake', 1])]).toEqual([
    'bread',
    true,
    { hungry: true },
    2,
  ]);
  expect(g.toJSON()).toEqual(data);
});

test('what encode wrote, version 1, opens', () => {
  const Headers = GbTree.withKey(keyBy((name) => name.toLowerCase()));
  const state = decode(stored('encoded-v1.json'), { Headers });
  const { leaves, tags, bare, dictionaries, sets, graph, twice } = state;
  expect(leaves).toStrictEqual([
    ...[null, true, 1.5, 'text', undefined, NaN, Infinity, -Infinity, -0, -(2n ** 70n)],
    ...[new Date(86_400_000), new Date(NaN), Uint8Array.of(0, 127, 255)],
  ]);
  expect(Object.entries(tags)).toEqual([
    ['$', 'date'],
    ['__proto__', 1],
  ]);
  expect([Object.getPrototypeOf(bare), bare.a]).toEqual([null, 1]);
  expect(dictionaries.map((d) => [d.module, d.toList()])).toEqual([
    [Dict, [[{ x: 1 }, [2]]]],
    [
      GbTree,
      [
        [1, 'a'],
        [2, 'b'],
      ],
    ],
    [
      MapDict,
      [
        [2, 'b'],
        [1, 'a'],
      ],
    ],
    [OrdDict, []],
    [Headers, [['Accept', '*/*']]],
  ]);
  expect(sets.map((set) => [set.module, set.toList()])).toEqual([
    [HashSet, [[1n]]],
    [SortedSet, [1, 2]],
    [OrderedSet, [2, 1]],
  ]);
  expect(graph.toJSON()).toEqual(stored('graph-v1.json'));
  expect([twice[0], twice[0] === twice[1]]).toEqual([{ shared: true }, true]);
  // What needs no later node is still written as it was, so that an older reader takes it.
  expect(JSON.stringify(encode(state, { Headers }))).toBe(
    JSON.stringify(stored('encoded-v1.json')),
  );
});

test('what encode wrote, version 2, opens, and its changes apply', () => {
  const Url = defineCodec({ test: () => false, encode: String, decode: (text) => new URL(text) });
  const { map, links, home, first, changes } = decode(stored('encoded-v2.json'), { Url });
  const [, key] = map.keys();
  expect([...map.keys(), map.get('b'), ...map.get(key)]).toEqual(['b', { id: 1 }, 1n, 2, 1, key]);
  expect([map instanceof Map, map.get(key).has(key)]).toEqual([true, true]);
  expect([home.hostname, links.get('home') === home]).toEqual(['example.org', true]);
  expect(JSON.stringify(patchIn(first, changes))).toBe('[["d",0],["c",[1,3,2]],["a",9]]');
});

describe('the history that 6c09e44 saved', () => {
  const { first, forwards, backwards } = decode(stored('history-6c09e44.json'), { Headers });
  const states = history();
  /** Shows the order, the modules and the spelling of keys. */
  const textOf = (state) => JSON.stringify(encode(state, { Headers }));

  function replay(state, steps, expected) {
    expect(steps).toHaveLength(expected.length);
    steps.forEach((changes, i) => {
      state = patchIn(state, changes);
      expect(textOf(state), `step ${i}`).toBe(textOf(expected[i]));
      expect([...state.many].filter(([key, value]) => state.many.get(key) !== value)).toEqual([]);
    });
    return state;
  }

  test('replays to the same states, and back again', () => {
    const last = replay(first, forwards, states.slice(1));
    replay(last, backwards, states.toReversed().slice(1));
  });

  test('replays from the versions that ordinary writes made', () => {
    forwards.forEach((changes, i) => replay(states[i], [changes], [states[i + 1]]));
    backwards.forEach((changes, i) => replay(states.at(-1 - i), [changes], [states.at(-2 - i)]));
  });

  test('replays in one call', () => {
    replay(first, [forwards.flat(), backwards.flat()], [states.at(-1), first]);
  });
});
