// One use of each entry point that needs no peer, for every runtime to run.
module.exports = function scenario(
  ec,
  { maps },
  { Digraph, shortestPath },
  { HashSet },
  json,
  { view },
) {
  const keys = Array.from(
    { length: 500 },
    (_, i) => [i, `${i}`, [i], { i }, new Date(i), Symbol('x')][i % 6],
  );
  for (const Module of [ec.Dict, ec.OrdDict, ec.GbTree, ec.MapDict]) {
    const d = keys.reduce((next, key, i) => next.set(key, i), Module.empty());
    const half = d.filter((i) => i % 2);
    const right =
      d.get([2]) === 2 && d.diff(half).length === 250 && half.merge(d).equals(ec.Dict.from(d));
    if (!right) return `${Module.name} is wrong`;
    const sums = view((own) => own)
      .groupBy((i) => i % 2)
      .each((some) =>
        some.aggregate(
          (i) => i,
          (a, b) => a + b,
          0,
        ),
      );
    if (`${sums(d).toList()} ${sums(d.set([2], 3)).toList()}` !== '0,62250,1,62500 0,62248,1,62503')
      return `a view of a ${Module.name} is wrong`;
    // Where the engine has iterator helpers, these iterators have them.
    if ([].keys().take && d.values().take(3).toArray().length !== 3) return 'no helpers';
  }
  const graph = Digraph.fromJSON({ nodes: [['a'], ['b']], edges: [['a', 'b']] });
  const state = { graph, tags: ec.Dict.from([[1n, HashSet.from(['a'])]]) };
  const text = JSON.stringify(json.encode(ec.updateIn(state, ['tags', 1n], (set) => set.add('b'))));
  const tags = ec.getIn(json.decode(JSON.parse(text)), ['tags', 1n]);
  if (!tags.equals(['b', 'a'])) return 'the state is wrong';
  // Where native sets have their newer methods, these take ours.
  const native = new Set(['b', 'c']);
  if (native.union && (native.union(tags).size !== 3 || native.isDisjointFrom(tags)))
    return 'no set';
  return `ok ${maps.find('a', maps.from_list([['a', 1]]))} ${shortestPath(graph, 'a', 'b')}`;
};
