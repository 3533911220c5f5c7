// Views of states that other tools have handled, and their results in the hands of those tools.
import assert from 'node:assert/strict';
import { createRequire } from 'node:module';
import { describe, test } from 'node:test';
import { MapDict, isDictionary, reverseKey, termKey } from 'ec-dictionary';
import { setsOf } from 'ec-dictionary/set';
import { view } from 'ec-dictionary/view';
import _ from 'lodash';
import { computed, reactive, readonly, ref } from 'vue';
import { BACKENDS } from './support/backends.js';

const require = createRequire(import.meta.url);
const required = {
  ...require('ec-dictionary'),
  ...require('ec-dictionary/fp-ts'),
  ...require('ec-dictionary/immutable'),
  ...require('ec-dictionary/set'),
  ...require('ec-dictionary/view'),
};

function deepFreeze(value) {
  if (typeof value !== 'object' || value === null || ArrayBuffer.isView(value)) return value;
  if (Object.isFrozen(value)) return value;
  for (const name of Reflect.ownKeys(Object.freeze(value))) deepFreeze(value[name]);
  return value;
}

const TOOLS = {
  cloneDeep: _.cloneDeep,
  'a deep freeze': deepFreeze,
  "Vue's ref": (value) => ref(value).value,
  "Vue's readonly": (value) => readonly(reactive(value)),
};

const DOWNWARDS = reverseKey(termKey);

/** Each method, on a dictionary and on a set. All results are dictionaries. */
function viewsBy(start) {
  const tasks = start((state) => state.tasks);
  const byOwner = tasks.groupBy((task) => task.owner);
  const named = (some) =>
    some.join(
      (state) => state.names,
      (task) => task.owner,
      (task, name) => [task.hours, name],
    );
  return {
    map: tasks.map((task) => task.hours),
    filter: tasks.filter((task) => task.hours > 2),
    join: named(tasks),
    sortBy: tasks.sortBy((task) => task.hours),
    downwards: tasks.sortBy((task) => task.hours, DOWNWARDS),
    groupBy: byOwner,
    indexBy: tasks.indexBy((task) => task.tags),
    flatten: tasks.flatten((task) => task.tags),
    each: byOwner.each(named),
    aggregate: byOwner.each((some) => some.aggregate((task) => task.hours, _.add, 0)),
    members: tasks.map((task) => task.tags).each((tags) => tags.map((tag) => `#${tag}`)),
  };
}

function firstState(M, Sets = setsOf(M)) {
  const taskOf = (i) => ({ owner: i % 3, hours: i % 7, tags: Sets.from(['any', `tag ${i % 4}`]) });
  return {
    tasks: M.from(_.range(50).map((i) => [i % 2 ? `t${i}` : [i], taskOf(i)])),
    names: M.from([[0, 'Alma']]),
  };
}

const inTasks = (edit) => (state) => ({ names: state.names, tasks: edit(state.tasks) });
const EDITS = [
  (state) => state,
  inTasks((tasks) =>
    tasks.adjust('t1', (task) => ({ owner: 2, hours: 9, tags: task.tags.add('new') })),
  ),
  inTasks((tasks) => tasks.remove([4]).set([4], tasks.get('t3')).remove('t5')),
  (state) => ({ tasks: state.tasks, names: state.names.set(1, 'Boris') }),
];

/** What a reader finds in a result, by walking it and by looking each key up. */
function picture(value) {
  if (!isDictionary(value)) return JSON.stringify(value);
  return [
    value.module.name,
    ...Array.from(value.keys(), (key) => [JSON.stringify(key), picture(value.fetch(key))]),
  ];
}

const pictures = (views, state, handle = _.identity) =>
  _.mapValues(views, (select) => picture(handle(select(state))));

for (const M of BACKENDS) {
  describe(M.name, () => {
    /** Of each state in turn, by views that have seen no other. */
    const expected = EDITS.map((_edit, i) =>
      pictures(viewsBy(view), _.flow(EDITS.slice(0, i + 1))(firstState(M))),
    );

    function follow(views, state, handle = _.identity) {
      for (const [i, edit] of EDITS.entries()) {
        state = handle(edit(state));
        assert.deepEqual(pictures(views, state, handle), expected[i]);
      }
    }

    for (const [name, handle] of Object.entries(TOOLS)) {
      test(`each state and each result goes through ${name}`, () =>
        follow(viewsBy(view), firstState(M), handle));

      test(`a result can be written to after ${name}, and the view keeps its own`, () => {
        const state = firstState(M);
        for (const select of Object.values(viewsBy(view))) {
          const result = select(state);
          const before = picture(result);
          const [key] = result.first();
          const written = (d) => picture(d.remove(key).set(key, 'new'));
          assert.deepEqual(written(handle(result)), written(result));
          assert.equal(handle(result).module, result.module);
          assert.deepEqual(picture(select(state)), before);
        }
      });
    }

    test('a view by import of a state by require, and the reverse', () => {
      const Other = required[M.name];
      assert.notEqual(Other, M);
      follow(viewsBy(view), firstState(Other, required.setsOf(Other)));
      follow(viewsBy(required.view), firstState(M));
    });

    test('deepStrictEqual tells results apart, and not those that were built alike', () => {
      const [state, again] = [firstState(M), firstState(M)];
      const edited = EDITS[1](state);
      const others = viewsBy(view);
      for (const [name, select] of Object.entries(viewsBy(view))) {
        assert.deepStrictEqual(select(state), others[name](again), name);
        assert.notDeepStrictEqual(select(state), select(edited), name);
      }
    });

    test("Vue's computed follows a state that is changed in place, also into each", () => {
      const state = reactive(firstState(M));
      const views = viewsBy(view);
      const results = _.mapValues(views, (select) => computed(() => select(state)));
      for (const [i, edit] of EDITS.entries()) {
        Object.assign(state, edit(state));
        assert.deepEqual(
          _.mapValues(results, ({ value }) => picture(value)),
          expected[i],
        );
      }
    });
  });
}

test('a view of the other format works on what changed', () => {
  for (const [start, M] of [
    [view, required.MapDict],
    [required.view, MapDict],
  ]) {
    let calls = 0;
    const sorted = start((d) => d)
      .filter(() => ++calls)
      .sortBy((n) => n % 500);
    const d = M.from(_.range(1000).map((i) => [i, i]));
    sorted(d);
    const later = sorted(d.set(0, 7));
    assert.equal(calls, 1001);
    assert.deepEqual(
      Array.from(later.range({ prefix: [7] }), ([[, id]]) => id),
      [0, 7, 507],
    );
  }
});
