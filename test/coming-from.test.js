// The answers that docs/coming-from.md gives a port, each beside what Immutable.js does.
import { Dict, MapDict, diffIn, getIn, mergeIn, setIn, updateIn } from 'ec-dictionary';
import { HashSet } from 'ec-dictionary/set';
import * as Immutable from 'immutable';
import { describe, expect, test } from 'vitest';

const stock = { pear: 3, fig: 1, plum: 2 };
const [ours, theirs] = [MapDict.fromObject(stock), Immutable.OrderedMap(stock)];
const tree = { shop: { rows: [{ qty: 4, note: undefined }] } };

describe('the same result', () => {
  const sell = (draft) => draft.delete('fig').set('kiwi', 5);
  const isMany = (count) => count > 1;
  const many = ours.filter(isMany);
  test.each([
    ['withMutations', ours.batch(sell), theirs.withMutations(sell)],
    ['mergeIn', mergeIn({ ours }, ['ours'], { fig: 0 }).ours, theirs.mergeIn([], { fig: 0 })],
    ['clear', ours.module.empty(), theirs.clear()],
    ['sortBy', MapDict.from(ours.toList().sort(([, a], [, b]) => a - b)), theirs.sortBy((n) => n)],
    [
      'mapKeys',
      MapDict.from(ours.toList().map(([k, v]) => [k[0], v])),
      theirs.mapKeys((k) => k[0]),
    ],
    ['partition, those that pass', many, theirs.partition(isMany)[1]],
    ['partition, the others', ours.difference(many), theirs.partition(isMany)[0]],
  ])('%s', (_, actual, expected) => expect([...actual]).toEqual([...expected]));

  test('fromJS, toJS and List', () => {
    const path = ['shop', 'rows', 0, 'qty'];
    const expected = Immutable.fromJS(tree).setIn(path, 5).toJS();
    expect(setIn(tree, path, 5)).toEqual(expected);
    expect(setIn(Dict.fromObject(tree), path, 5).toObject()).toEqual(expected);
  });

  test.each(['qty', 'note', 'price'])('hasIn of %s', (name) => {
    const [absent, path] = [Symbol(), ['shop', 'rows', 0, name]];
    expect(getIn(tree, path, absent) !== absent).toBe(Immutable.fromJS(tree).hasIn(path));
  });
});

describe('another result', () => {
  const both = (ask) => [ours, theirs].map(ask);

  test('update stores undefined', () => {
    expect(both((d) => d.update('kiwi', () => undefined).has('kiwi'))).toEqual([true, false]);
    expect(updateIn(ours, ['kiwi'], () => undefined).has('kiwi')).toBe(true);
    expect(theirs.updateIn(['kiwi'], () => undefined).has('kiwi')).toBe(false);
  });

  test('equals ignores order', () => {
    const requeued = (d) => d.delete('pear').set('pear', 3);
    expect(both((d) => d.equals(requeued(d)))).toEqual([true, false]);
    expect(diffIn(ours, requeued(ours))).toHaveLength(1);
  });

  test('forEach goes on after false', () => {
    const visits = (d) => {
      const seen = [];
      d.forEach((count) => !seen.push(count));
      return seen.length;
    };
    expect(both(visits)).toEqual([3, 1]);
  });

  test('union takes one argument', () => {
    const sets = [HashSet.empty(), Immutable.Set()];
    expect(sets.map((set) => set.union([1], [2]).size)).toEqual([1, 2]);
  });

  test('a path enters no set, and has no negative index', () => {
    expect([getIn(HashSet.from(['a']), ['a']), getIn([1], [-1])]).toEqual([undefined, undefined]);
    expect([Immutable.Set(['a']).getIn(['a']), Immutable.List([1]).getIn([-1])]).toEqual(['a', 1]);
  });
});
