// A program written against the release 6c09e44. It must compile and run unchanged for good:
// add to this folder, and edit nothing in it.
import assert from 'node:assert/strict';
import {
  Dict,
  GbTree,
  KeyNotFoundError,
  MapDict,
  diffIn,
  getIn,
  mergeIn,
  patchIn,
  removeIn,
  setIn,
  type Dictionary,
  type Path,
  type PathChange,
} from 'ec-dictionary';
import { installDevtools } from 'ec-dictionary/devtools';
import { decode, defineCodec, encode } from 'ec-dictionary/json';
import type { Codec, Encoded, ModulesAndCodecs } from 'ec-dictionary/json';
import { HashSet, OrderedSet, SortedSet } from 'ec-dictionary/set';
import { laws } from 'ec-dictionary/testing';
import { history } from './history-6c09e44.js';

interface Task {
  title: string;
  done: boolean;
  note?: string;
}

const state = {
  tasks: MapDict.from<number, Task>([[1, { title: 'Prune', done: false }]]),
  votes: Dict.fromObject({ ada: 1 }),
  counts: { pears: 1 } as Record<string, number>,
  codes: { 200: 'fine' },
  list: [1, 2],
};

export function changesOfEachType(): void {
  function describe(change: PathChange): [Path, unknown] {
    switch (change.type) {
      case 'added':
      case 'changed':
        return [change.path, change.after];
      case 'removed':
        return [change.path, change.before];
      case 'moved':
        return [change.path, change.precedes];
    }
  }
  const done = setIn(state, ['tasks', 1, 'done'], true);
  assert.deepEqual(diffIn(state, done), [
    { type: 'changed', path: ['tasks', 1, 'done'], before: false, after: true },
  ]);
  assert.deepEqual(diffIn(state, removeIn(state, ['list', 0])).map(describe), [[['list', 0], 1]]);
  assert.deepEqual(diffIn(undefined, 1).map(describe), [[[], 1]]);
  assert.equal(patchIn(state, diffIn(state, state)), state);
  assert.equal(patchIn(state, diffIn(state, done)).votes, state.votes);
}

export function changesWrittenByHand(): void {
  const before = MapDict.fromObject({ a: 1, b: 2, c: 3 });
  const changes: PathChange[] = [
    { type: 'moved', path: ['c'], precedes: 'a' },
    { type: 'added', path: ['d'], after: 4, precedes: 'b' },
    { type: 'moved', path: ['a'] },
    { type: 'changed', path: ['b'], before: 'is not checked', after: 0 },
    { type: 'removed', path: ['c'], before: 'is not checked' },
  ];
  assert.equal(String(patchIn(before, changes.values()).toList()), 'd,4,b,0,a,1');
  assert.throws(() => patchIn(before.remove('a'), changes), KeyNotFoundError);
  assert.throws(() => patchIn(before.set('d', 0), changes), TypeError);
}

export function aHistoryThroughReduce(): void {
  const [first, ...later] = history();
  const steps = later.map((next, i) => diffIn(later[i - 1] ?? first, next));
  assert.equal(JSON.stringify(steps.reduce(patchIn, first)), JSON.stringify(later.at(-1)));
}

export function merging(): void {
  const fields: Partial<Task> = { done: true, note: undefined };
  assert.deepEqual(mergeIn(state, ['tasks', 1], fields).tasks.get(1), {
    title: 'Prune',
    done: true,
    note: undefined,
  });
  assert.equal(mergeIn(state, ['votes'], { bo: 2 }).votes.size, 2);
  assert.equal(mergeIn(state, ['votes'], [['ada', 5]]).votes.get('ada'), 5);
  assert.equal(mergeIn(state, [], { list: state.list }), state);
}

export function stepsInEitherSpelling(): void {
  const count = <K extends string>(name: K) => setIn(state, ['counts', name], 2).counts;
  const text: string = getIn(state, ['codes', '200']);
  const second: number | undefined = getIn(state, ['list', '1']);
  assert.deepEqual([text, second, count('figs')], ['fine', 2, { pears: 1, figs: 2 }]);
}

export function codecs(): void {
  class Box {
    constructor(readonly value: unknown) {}
  }
  const Url: Codec<URL, string> = defineCodec({
    test: (value) => value instanceof URL,
    encode: String,
    decode: (text) => new URL(text),
  });
  // It gives the very object that it holds, which may stand elsewhere too.
  const Boxed = defineCodec({
    test: (value) => value instanceof Box,
    encode: (box) => box.value,
    decode: (value) => new Box(value),
  });
  const names: ModulesAndCodecs = { Url, Boxed };
  const list = [1];
  const value = {
    links: new Map([[1, new Set([new URL('file:///a')])]]),
    boxes: [new Box(list), new Box(list)],
    list,
  };
  const data: Encoded = JSON.parse(JSON.stringify(encode(value, names)));
  const loaded = decode<typeof value>(data, names);
  assert.deepEqual([data.version, loaded], [2, value]);
  assert.ok(loaded.boxes.every((box) => box.value === loaded.list));
}

export function encodedDataIsJson(): void {
  type Json = null | boolean | number | string | Json[] | { [name: string]: Json };
  const data = encode([{ a: [[[[1]]]] }]);
  const json: Json = data;
  const value: Json = data.value;
  const again: Encoded = { format: data.format, version: data.version, value };
  assert.deepEqual(again, json);
  assert.ok(Array.isArray(data.value) && data.value.length === 1);
  data.value.push({ b: [null] });
  assert.deepEqual(decode<unknown[]>(data)[1], { b: [null] });
}

export function anotherBackendForSavedData(): void {
  const loaded = decode<Dictionary<string, number>>(encode(state.votes), { Dict: GbTree });
  assert.equal(loaded.module, GbTree);
}

export function sets(): void {
  for (const module of [HashSet, SortedSet, OrderedSet]) {
    const set = module.from([1]).batch((draft) => draft.add(2).add(3).remove(1));
    assert.ok(set.every((n) => n > 1) && set.some((n) => n === 3));
    assert.ok(set.map((n) => n * 2).equals([4, 6]));
    assert.deepEqual([set.reduce((sum, n) => sum + n, 0), set.find((n) => n > 2)], [5, 3]);
    assert.equal(set.first()! + set.last()!, 5);
  }
}

export function skippingLaws(): void {
  const skipped = laws(GbTree, { skip: ['get finds'] }).filter((law) => law.skipped);
  assert.ok(skipped.some((law) => law.name.includes('get finds')));
}

export function devtools(): void {
  installDevtools();
  assert.equal(Reflect.get(globalThis, 'devtoolsFormatters').length, 1);
}
