import assert from 'node:assert/strict';
import { createRequire } from 'node:module';
import { runInNewContext } from 'node:vm';
import { Dict, GbTree, MapDict, keyBy, reverseKey, termKey, toTerm } from 'ec-dictionary';
import { Digraph } from 'ec-dictionary/graph';
import { decode, defineCodec, encode } from 'ec-dictionary/json';
import { HashSet, SortedSet } from 'ec-dictionary/set';
import fc from 'fast-check';
import { describe, expect, test, vi } from 'vitest';
import { BACKENDS, SEED, range } from './support/backends.js';
import { anyState, picture } from './support/states.js';

const Descending = GbTree.withKey(reverseKey(termKey));
const modules = { Descending, ...Object.fromEntries(BACKENDS.map((M) => [M.name, M])) };
const states = anyState(Object.values(modules));
const throughText = (data) => JSON.parse(JSON.stringify(data));
const again = (value) => decode(throughText(encode(value, modules)), modules);
const dataOf = (value, more) => ({ format: 'ec-dictionary', version: 1, value, ...more });
const check = (...parts) => fc.assert(fc.property(...parts), { seed: SEED, numRuns: 300 });

describe('a generated state', () => {
  test.each([
    ['JSON', throughText],
    ['structured cloning', structuredClone],
  ])('comes back whole through %s, with its modules and order', (_, carry) => {
    check(states, (state) => {
      assert.deepEqual(picture(decode(carry(encode(state, modules)), modules)), picture(state));
    });
  });

  test("comes back as it was when it holds the format's own data", () => {
    check(states, (state) => {
      const data = encode([state, state], modules);
      assert.deepEqual(again(data), data);
    });
  });

  test('with one node damaged, gives a value or a TypeError, and changes no prototype', () => {
    const damage = fc.oneof(
      fc.jsonValue({ maxDepth: 1 }),
      fc.constantFrom('shared', 'set', 'graph', 'bare', 'date', '__proto__', 'constructor'),
    );
    const slotsOf = (node) =>
      Object(node) === node
        ? Object.keys(node).flatMap((name) => [[node, name], ...slotsOf(node[name])])
        : [];
    const names = Reflect.ownKeys(Object.prototype);
    check(states, fc.nat(), damage, (state, at, junk) => {
      const data = throughText(encode(state, modules));
      const slots = slotsOf(data);
      const [node, name] = slots[at % slots.length];
      node[name] = junk;
      try {
        encode(decode(data, modules), modules);
      } catch (error) {
        assert.match(String(error), /^TypeError: (Cannot decode|decode needs)/);
      }
      assert.deepEqual(Reflect.ownKeys(Object.prototype), names);
    });
  });
});

test('a graph keeps its module, its options and its labels', () => {
  const data = {
    acyclic: true,
    nodes: [[1n, { since: new Date(0) }], [[2]]],
    edges: [[1n, [2], HashSet.from(['x'])]],
  };
  const graph = Digraph.fromJSON(data, { module: Descending });
  const { copy } = again({ copy: graph });
  expect([copy.module, copy.acyclic, copy.equals(graph)]).toEqual([Descending, true, true]);
  expect(picture(copy.toJSON())).toEqual(picture(graph.toJSON()));
});

test('a part that is shared 2^40 times is written once, and comes back shared', () => {
  const doubled = range(40).reduce((part) => Dict.fromObject({ a: part, b: part }), [0]);
  expect(JSON.stringify(encode(doubled)).length).toBeLessThan(10_000);
  const copy = again(doubled);
  expect(copy.get('a') === copy.get('b') && copy.equals(doubled)).toBe(true);
});

test("another copy's values are written as one's own", () => {
  const require = createRequire(import.meta.url);
  const make = (ec, sets) => ec.GbTree.from([[1, sets.OrderedSet.from([2, 1])]]);
  const theirs = make(require('ec-dictionary'), require('ec-dictionary/set'));
  expect(again(theirs).get(1).toList()).toEqual([2, 1]);
  expect(again(theirs).module).toBe(GbTree);
});

test('a set module names its dictionaries too', () => {
  const key = keyBy((name) => name.toLowerCase());
  const Names = SortedSet.withKey(key);
  const value = [Names.from(['Ada']), GbTree.withKey(key).from([['Ada', 1]])];
  const [set, d] = decode(encode(value, { Names }), { Names });
  expect([set.has('ADA'), d.get('ADA')]).toEqual([true, 1]);
});

test('native Maps and Sets keep their order, and make it version 2', () => {
  check(fc.array(fc.tuple(states, states), { maxLength: 3 }), (pairs) => {
    const [map, set] = again([new Map(pairs), new Set(pairs.flat())]);
    assert.ok(map instanceof Map && set instanceof Set);
    assert.deepEqual(picture([[...map], [...set]]), picture([pairs, pairs.flat()]));
  });
  expect([[], [new Map()], [new Set()]].map((value) => encode(value).version)).toEqual([1, 2, 2]);
  for (const node of [
    { $: 'nativeSet', members: [1, 2, 1] },
    { $: 'nativeMap', entries: [0, 0].map(() => [1, 0]) },
  ]) {
    expect(() => decode(dataOf(node, { version: 2 }))).toThrow('the key 1 is there twice');
  }
});

test('the values of another realm are saved', () => {
  const code = '[new Date(1), Uint8Array.of(1), new Map([[1, {}]]), new Set([[]])]';
  assert.deepEqual(again(runInNewContext(code)), eval(code));
});

describe('a date', () => {
  test('is written as toISOString writes it', () => {
    const day = fc.integer({ min: -1e6, max: 3e6 }).map((n) => new Date(n * 86_400_000 - (n & 1)));
    const property = fc.property(fc.oneof(fc.date(), day), (date) => {
      assert.equal(encode(date).value.value, date.toJSON());
      assert.equal(again(date).getTime(), date.getTime());
    });
    fc.assert(property, { seed: SEED, numRuns: 20_000 });
  });

  test.each(['toJSON', 'toISOString'])('keeps its time where %s is replaced', (method) => {
    const spy = vi.spyOn(Date.prototype, method).mockReturnValue('1970-01-01T00:00:01Z');
    const copy = again(new Date(1234));
    spy.mockRestore();
    expect(copy.getTime()).toBe(1234);
  });

  test('may have properties that are not enumerable, which are not data', () => {
    expect(again(Object.defineProperty(new Date(1), 'cache', { value: 1 }))).toEqual(new Date(1));
  });
});

test('the indices of bytes and of arrays are not listed, though a property is found', () => {
  const lists = [
    new Uint8Array(100_000).map((_, i) => i),
    Buffer.alloc(100_000, 1),
    range(100_000),
  ];
  const keys = vi.spyOn(Object, 'keys');
  const data = encode(lists);
  const listed = keys.mock.results.reduce((sum, { value }) => sum + value.length, 0);
  keys.mockRestore();
  expect(listed).toBeLessThan(10);
  expect(decode(data).map(String)).toEqual(lists.map((list) => [...list].join()));
  expect(() => encode(Object.assign(lists[0], { zone: 'x' }))).toThrow('the property "zone"');
});

describe('a codec', () => {
  class Day extends Date {}
  class Box {
    constructor(content) {
      this.content = content;
    }
  }
  const codecs = {
    Day: defineCodec({
      test: (value) => value instanceof Date,
      encode: (day) => new Date(day),
      decode: (date) => new Day(date),
    }),
    Box: defineCodec({
      test: (value) => value instanceof Box,
      encode: (box) => [box.content],
      decode: ([content]) => new Box(content),
    }),
    Name: defineCodec({
      test: (value) => typeof value === 'symbol',
      encode: Symbol.keyFor,
      decode: Symbol.for,
    }),
  };

  test('is asked first, and gives anything that can be saved', () => {
    const box = new Box(new Box(Dict.from([[Symbol.for('a'), new Day(7)]])));
    const [copy, twin] = decode(throughText(encode([box, box], codecs)), codecs);
    expect(copy).toBe(twin);
    expect(copy).toStrictEqual(box);
    expect(copy.content.content.get(Symbol.for('a'))).toBeInstanceOf(Day);
  });

  test('makes it version 2 only if it is used', () => {
    expect([1, new Box()].map((value) => encode(value, codecs).version)).toEqual([1, 2]);
  });

  test('has its failures told with the path', () => {
    const loop = new Box();
    loop.content = loop;
    expect(() => encode({ loop }, codecs)).toThrow('value.loop (as Box)[0]: it contains itself');
    const data = encode({ box: new Box(1) }, codecs);
    expect(() => decode(data)).toThrow('Cannot decode value.box: no codec is named "Box"');
    data.value.box.value = 1;
    expect(() => decode(data, codecs)).toThrow('Cannot decode value.box (as Box): ');
    const Same = defineCodec({ test: (v) => v.content, encode: (v) => v, decode: (v) => v });
    expect(() => encode([null], { Same })).toThrow("value[0]: Same's test must take any value");
    expect(() => encode(new Box(1), { Same })).toThrow('value (as Same): the codec gave it back');
    const Endless = defineCodec({ test: () => true, encode: (v) => [v], decode: ([v]) => v });
    expect(() => encode(1, { Endless })).toThrow('nested over 256 deep');
  });

  test('that gives one of its own values is told to wrap it', () => {
    const Bare = defineCodec({ ...codecs.Box, encode: (box) => box.content });
    expect(() => encode([new Box(new Box(4))], { Bare })).toThrow(
      'value[0] (as Bare): Bare is not asked about what it has just given: wrap that',
    );
    expect(() => encode(new Box(new WeakMap()), { Bare })).toThrow('give it a codec');
    for (const [value, other] of [
      [Symbol('a'), Symbol('b')],
      [Math.min, Math.max],
    ]) {
      const test = (v) => typeof v === typeof value;
      const Swap = defineCodec({ test, encode: () => other, decode: String });
      expect(() => encode(value, { Swap })).toThrow('wrap that');
    }
  });

  describe('may fill one object anew for each value:', () => {
    const Floats = defineCodec({
      test: (value) => value instanceof Float64Array,
      encode: (floats) => new Uint8Array(floats.buffer),
      decode: (bytes) => new Float64Array(bytes.buffer),
    });
    class Counter {}
    const Counters = defineCodec({
      test: (v) => v instanceof Counter,
      encode: (v) => v.n,
      decode: (n) => ({ n }),
    });

    test.each([
      ['bytes', new Uint8Array(1), (b, n) => b.fill(n), (b) => b[0]],
      ['a Buffer', Buffer.alloc(20_000), (b, n) => b.fill(n, 19_999), (b) => b.at(-1)],
      ['an array', [0], (a, n) => a.fill(n), (a) => a[0]],
      ['a record', {}, (r, n) => Object.assign(r, { n }), (r) => r.n],
      ['a part of a record', { a: [[0]] }, (r, n) => r.a[0].fill(n) && r, (r) => r.a[0][0]],
      ['a part of a new record', [0], (a, n) => ({ a: a.fill(n) }), (r) => r.a[0]],
      ['a date', new Date(0), (d, n) => (d.setTime(n), d), Number],
      ['a Map', new Map(), (m, n) => m.set(0, n), (m) => m.get(0)],
      ['a Set', new Set(), (s, n) => (s.clear(), s.add(n)), (s) => [...s][0]],
      ["another codec's floats", new Float64Array(1), (f, n) => f.fill(n), (f) => f[0]],
      ["another codec's instance", new Counter(), (p, n) => Object.assign(p, { n }), (p) => p.n],
    ])('%s', (_, reused, fill, read) => {
      const Reusing = defineCodec({
        test: codecs.Box.test,
        encode: (box) => fill(reused, box.content),
        decode: (saved) => new Box(read(saved)),
      });
      const names = { Reusing, Floats, Counters };
      const boxes = [1, 1, 1, 2, 1, 3, 3].map((n) => new Box(n));
      expect(decode(throughText(encode(boxes, names)), names)).toEqual(boxes);
    });
  });

  test('that gives one large constant for each value keeps it shared, and seldom reads it', () => {
    let reads = 0;
    const table = new Proxy(range(10_000), { get: (list, name) => (reads++, list[name]) });
    const boxes = range(5000).map(() => new Box(table));
    const copies = decode(encode(boxes, codecs), codecs);
    expect(new Set(copies.map((box) => box.content)).size).toBe(1);
    expect(reads).toBeLessThan((5000 * 10_000) / 10);
  });

  test('is checked where it is made and named', () => {
    expect(() => defineCodec({ test() {}, encode() {} })).toThrow("codec's decode must be a");
    expect(() => encode(1, { Box: { test() {} } })).toThrow('or a codec from defineCodec');
    expect(() => encode(1, codecs.Box)).toThrow('such as { Headers }');
    expect(() => decode(encode(1), { Dict: codecs.Box })).toThrow('name of a built-in module');
  });
});

describe('after a swap of backend', () => {
  const value = [Dict.fromObject({ b: 1, a: 2, B: 3 }), HashSet.from([2, 1]), MapDict.empty()];

  test('what one module wrote is read by another', () => {
    const data = encode([...value, Digraph.empty({ module: Dict }).addVertex(1)]);
    const [d, set, other, graph] = decode(data, { Dict: GbTree });
    expect([[...d.keys()].join(''), set.module, graph.module]).toEqual(['Bab', SortedSet, GbTree]);
    expect(other.module).toBe(MapDict);
    expect(decode(data, { Dict: Descending })[0].first()).toEqual(['b', 1]);
  });

  test('keys that become one are an error', () => {
    const swap = { Dict: GbTree.withKey(keyBy((key) => key.toLowerCase())) };
    expect(() => decode(encode(value), swap)).toThrow(/value\[0\]: the key "b" is there twice/i);
    const graph = Digraph.empty({ module: Dict }).addVertex('b').addVertex('B');
    expect(() => decode(encode(graph), swap)).toThrow(TypeError);
  });
});

describe('encode refuses, with the path,', () => {
  class Money {
    [toTerm]() {
      return 1;
    }
  }
  const loop = [];
  loop.push(loop);

  test.each([
    [() => {}, 'it is a function'],
    [Symbol('s'), 'it is the symbol'],
    [new WeakMap(), 'it is an instance of WeakMap'],
    [new (class Cache extends Map {})(), 'it is an instance of Cache'],
    [new (class Set extends globalThis.Set {})(), 'it is an instance of Set'],
    [new (class Date extends globalThis.Date {})(), 'it is an instance of Date'],
    [new (class Array extends globalThis.Array {})(), 'it is an instance of Array'],
    [new (class Buffer extends Uint8Array {})(), 'it is an instance of Buffer'],
    ...[new Date(0), Uint8Array.of(1), new Map(), new Set(), Dict.from([[1, 1]]), HashSet.from([1])]
      .concat(Digraph.empty().addVertex(1))
      .map((value) => [Object.assign(value, { zone: 'x' }), 'it has the property "zone"']),
    [Object.assign(new Date(0), { [Symbol('s')]: 1 }), 'it has a property named by Symbol(s)'],
    [new Money(), 'it is an instance of Money'],
    [new (class Day extends Date {})(), 'it is an instance of Day'],
    [new (class Row extends Array {})(), 'it is an instance of Row'],
    [new Int8Array(), 'it is an instance of Int8Array'],
    [new Array(2), 'it is an array with holes'],
    [Object.assign(new Array(1), { zone: 'x' }), 'it is an array with holes, or with properties'],
    ['a'.match(/a/), 'it is an array with holes, or with properties'],
    [{ [Symbol('s')]: 1 }, 'it has a property named by Symbol(s)'],
    [Descending.empty(), 'its module, GbTree under its Key, has no name'],
  ])('%o', (value, cause) => {
    expect(() => encode({ byId: Dict.from([['k', [0, value]]]) })).toThrow(
      `Cannot encode value.byId.get("k")[1]: ${cause}`,
    );
  });

  test('a cycle', () => {
    expect(() => encode({ loop })).toThrow('Cannot encode value.loop[0]: it contains itself');
  });
});

describe('decode refuses, with the path,', () => {
  const dictionary = (entries, module = 'Dict') => ({ $: 'dictionary', module, entries });

  test.each([
    [{ $: 'regexp' }, '"regexp" is no tag'],
    [{ $: 'nativeSet', members: [] }, '"nativeSet" is no tag of this format, in version 1'],
    [{ $: 'constructor' }, '"constructor" is no tag'],
    [{ $: 'date' }, 'the date lacks the field "value"'],
    [{ $: 'undefined', more: 1 }, 'the undefined cannot have "more"'],
    [{ $: 'date', value: 'Tuesday' }, 'the value of a date must be'],
    [{ $: 'bigint', value: '0x1' }, 'the value of a bigint must be'],
    [{ $: 'number', value: '1' }, 'the value of a number must be'],
    [{ $: 'bytes', value: '!' }, 'the value of a bytes must be'],
    [dictionary([], '__proto__'), 'no module is named "__proto__"'],
    [dictionary({}), 'entries must be a list'],
    [dictionary([[1]]), 'entry 0 must be a [key, value] pair'],
    [
      dictionary([
        [[1], 0],
        [[1], 0],
      ]),
      'the key [1] is there twice',
    ],
    [{ $: 'set', module: 'Dict', members: [1, 1] }, 'the key 1 is there twice'],
    [
      JSON.parse('{"__proto__":{"polluted":1}}'),
      'an object with __proto__ must be written as entries',
    ],
    [{ $: 'shared', index: 0 }, 'the data has no shared[0]'],
    [undefined, 'undefined is not JSON'],
    [new Date(0), '"1970-01-01T00:00:00.000Z" is not JSON'],
  ])('%j', (node, cause) => {
    expect(() => decode(dataOf({ byId: dictionary([['k', [0, node]]]) }))).toThrow(
      `Cannot decode value.byId.get("k")[1]: ${cause}`,
    );
  });

  test('cycles and parts that nothing refers to', () => {
    const first = () => ({ $: 'shared', index: 0 });
    expect(() => decode(dataOf(first(), { shared: [[first()]] }))).toThrow(/contains itself/);
    expect(() => decode(dataOf(first(), { shared: [first()] }))).toThrow(/object of its own/);
    expect(() => decode(dataOf(1, { shared: [[]] }))).toThrow(/nothing refers to shared\[0\]/);
    const doubled = range(40).reduce((part) => [part, part], []);
    expect(() => decode(dataOf(doubled))).toThrow(/this very object twice/);
  });
});

test('decode refuses a later version by name, and what encode did not write', () => {
  expect(() => decode(dataOf(1, { version: 3 }))).toThrow(/format version 3.*upgrade/);
  expect(() => decode(JSON.stringify(encode(1)))).toThrow(/use JSON.parse first/);
  expect(() => decode([['a', 1]])).toThrow(/data that encode wrote/);
  expect(() => decode(encode(1), Descending)).toThrow(/such as \{ Headers \}/);
  expect(() => encode(1, { Dict: Descending })).toThrow(/name of a built-in module/);
});

test('both directions take 256 levels, and no more', () => {
  for (const wrap of [(inner) => [inner], (inner) => Dict.from([[0, inner]])]) {
    const nested = (depth) => range(depth).reduce(wrap, 0);
    expect(termKey.equals(again(nested(256)), nested(256))).toBe(true);
    expect(() => encode(nested(257))).toThrow(/nested over 256 deep/);
    expect(() => decode(dataOf([encode(nested(256)).value]))).toThrow(/nested over 256 deep/);
  }
  const text = `${'['.repeat(100_000)}${']'.repeat(100_000)}`;
  expect(() => decode(dataOf(JSON.parse(text)))).toThrow(/nested over 256 deep/);
});
