// The tests of the matchers that both runners take. `expect` has the tester and the serializer.
module.exports = ({ test, expect }, { Dict, GbTree, MapDict, identityKey, keyBy }, sets) => {
  const { HashSet, OrderedSet, SortedSet } = sets;
  const [text, number] = [() => expect.any(String), () => expect.any(Number)];

  test('an asymmetric matcher stands for a member, a key, or a part of one', () => {
    for (const Sets of [HashSet, SortedSet, OrderedSet]) {
      expect(Sets.from(['x', 1])).toEqual(Sets.from([text(), 1]));
      expect(Sets.from([{ id: 7 }])).toEqual(Sets.from([{ id: number() }]));
      expect(Sets.from(['x'])).not.toEqual(Sets.from([number()]));
    }
    for (const Module of [Dict, GbTree, MapDict]) {
      const stock = Module.fromObject({ pear: 1 });
      expect(stock).toEqual(Module.from([[text(), number()]]));
      expect(stock).not.toEqual(Module.from([[text(), 2]]));
      expect({ stock, n: 1 }).toMatchObject({ stock: Module.from([[text(), 1]]) });
    }
    expect(Dict.from([[HashSet.from(['x']), 1]])).toEqual(Dict.from([[HashSet.from([text()]), 1]]));
    const Folded = HashSet.withKey(keyBy((name) => name.toLowerCase()));
    expect(Folded.from(['a', 'B'])).toEqual(HashSet.from(['a', text()]));
    expect(Folded.from(['a'])).toEqual(Folded.from(['A']));
  });

  test('matchers and members are paired one to one, in whichever order they come', () => {
    const narrow = expect.stringMatching(/^a/);
    for (const members of [
      ['a', 'b'],
      ['b', 'a'],
    ].map(OrderedSet.from)) {
      expect(members).toEqual(OrderedSet.from([text(), narrow]));
      expect(members).toEqual(OrderedSet.from([narrow, text()]));
      expect(members).not.toEqual(OrderedSet.from([text(), number()]));
      expect(members).not.toEqual(OrderedSet.from(['a', narrow]));
      expect(members).not.toEqual(OrderedSet.from([text()]));
    }
    const stock = MapDict.fromObject({ a: 1, b: 2 });
    expect(stock).toEqual(MapDict.empty().set(text(), number()).set(text(), 1));
    expect(stock).not.toEqual(MapDict.empty().set(text(), 1).set(text(), 1));
  });

  class Child {
    constructor(fields) {
      Object.assign(this, fields);
    }
  }
  const HOLDERS = {
    'a value': (child) => Dict.from([['leaf', child]]),
    'a key': (child) => Dict.from([[new Child(child), 1]]),
    'a member': (child) => HashSet.from([child]),
    'a member by identity': (child) => HashSet.withKey(identityKey).from([child]),
    'a native Map': (child) => GbTree.from([[1, new Map([[2, child]])]]),
  };
  for (const [place, hold] of Object.entries(HOLDERS)) {
    test(`a cycle through ${place} is compared to its end`, () => {
      const tree = (name) => {
        const parent = {};
        parent.children = hold({ parent, name });
        return parent;
      };
      expect(tree('a')).toEqual(tree('a'));
      expect(tree('a').children).toStrictEqual(tree('a').children);
      expect(tree('a')).not.toEqual(tree('b'));
      expect(() => expect(tree('a')).toEqual(tree('b'))).toThrow(/equal/i);
    });
  }

  test('toStrictEqual is strict at any depth, and toEqual is not', () => {
    const DIFFERENCES = [
      [{ a: undefined }, {}],
      [new Child({ a: 1 }), { a: 1 }],
      [Array(1), [undefined]],
    ];
    const inValue = (value) => Dict.from([[1, value]]);
    for (const [one, other] of DIFFERENCES) {
      for (const hold of [inValue, (value) => ({ deep: inValue(inValue({ value })) })]) {
        expect(hold(one)).toEqual(hold(other));
        expect(hold(one)).not.toStrictEqual(hold(other));
      }
    }
    for (const hold of [(value) => [inValue([inValue(value)])], (value) => HashSet.from([value])]) {
      expect(hold({ a: undefined })).toEqual(hold({}));
      expect(hold({ a: undefined })).not.toStrictEqual(hold({}));
    }
    expect(inValue({ a: undefined })).toStrictEqual(GbTree.from([[1, { a: undefined }]]));
  });

  test('a difference is found at once in a deep or a large dictionary', () => {
    const nest = (leaf) => Array.from({ length: 60 }).reduce((d) => Dict.from([[0, d]]), leaf);
    expect(nest(1)).not.toEqual(nest(2));
    const entries = Array.from({ length: 5000 }, (_, i) => [i, { i }]);
    expect(Dict.from(entries)).toEqual(GbTree.from(entries).remove(7).set(number(), { i: 7 }));
    expect(Dict.from(entries)).not.toEqual(GbTree.from(entries).map(() => ({})));
  });

  test('a snapshot marks a cycle where it closes', () => {
    const parent = {};
    parent.children = Dict.from([['leaf', { parent }]]);
    expect(parent.children).toMatchInlineSnapshot(`
      Dict(1) {
        "leaf" => {
          "parent": {
            "children": [Circular],
          },
        },
      }
    `);
    const [a, b] = [{ name: 'a' }, { name: 'b' }];
    a.all = b.all = HashSet.withKey(identityKey).from([b, a]);
    expect(a.all).toMatchInlineSnapshot(`
      HashSet(2) {
        {
          "all": [Circular],
          "name": "a",
        },
        {
          "all": [Circular],
          "name": "b",
        },
      }
    `);
  });
};
