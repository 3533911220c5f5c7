// Costs as counts of calls, identity, and what the collector can take.
import { Dict, GbTree, MapDict, diffIn, identityKey, stretches, termKey } from 'ec-dictionary';
import { view, viewFamily } from 'ec-dictionary/view';
import { describe, expect, test } from 'vitest';
import { BACKENDS, StringTrie, range } from '../support/backends.js';
import { counting } from '../support/counting.js';

const add = (a, b) => a + b;
const taskOf = (id) => ({ id, done: id % 3 === 0, owner: id % 50, due: (id * 7919) % 1000 });
const stateOf = (Module, size) => ({
  tasks: Module.from(range(size).map((id) => [id, taskOf(id)])),
  users: Module.from(range(size).map((id) => [id, { id }])),
});
const edit = (state, id, fields) => ({
  ...state,
  tasks: state.tasks.adjust(id, (task) => ({ ...task, ...fields })),
});

/** One view of each kind. Every callback that is about a task passes through `spy`. */
function viewsWith(spy, combine = add) {
  const tasks = view((state) => state.tasks);
  const open = tasks.filter((task) => !spy(task).done);
  const byOwner = open.groupBy((task) => spy(task).owner);
  return {
    open,
    byOwner,
    rows: open.map((task) => ({ id: spy(task).id })),
    dueNext: open.sortBy((task) => spy(task).due),
    byTag: tasks.indexBy((task) => [spy(task).owner, 'all']),
    flat: byOwner.flatten((group) => group),
    hours: byOwner.each((own) => own.aggregate((task) => spy(task).due, combine, 0)),
    sizes: byOwner.each((own) => (state) => ({ size: own(state).size })),
    latest: tasks.aggregate(
      (task) => spy(task).due,
      (a, b) => (combine(a, b), Math.max(a, b)),
      0,
    ),
    joined: open.join(
      (state) => state.users,
      (task) => spy(task).id >> 1,
      (task, user) => ({ task, user }),
    ),
  };
}

const readAll = (views, state) =>
  Object.fromEntries(Object.entries(views).map(([name, select]) => [name, select(state)]));

const ACTIONS = {
  'a tick': [(state) => edit(state, 31, { done: true }), [31]],
  'an entry that enters the middle': [(state) => edit(state, 30, { done: false }), [30]],
  'another group': [(state) => edit(state, 32, { owner: 7, due: 5 }), [32]],
  'a new entry': [(state) => ({ ...state, tasks: state.tasks.set(-1, taskOf(-1)) }), [-1]],
  'a removal': [(state) => ({ ...state, tasks: state.tasks.remove(1) }), [1]],
  'a joined value': [(state) => ({ ...state, users: state.users.set(20, {}) }), [40, 41]],
};

describe.each(BACKENDS)('on $name', (Backend) => {
  test('callbacks run only for what changed, and a shared step once', () => {
    const seen = new Set();
    const views = viewsWith((task) => (seen.add(task.id), task));
    let state = stateOf(Backend, 90);
    readAll(views, state);
    for (const [act, ids] of Object.values(ACTIONS)) {
      seen.clear();
      readAll(views, (state = act(state)));
      expect([...seen].sort()).toEqual(ids);
    }

    let tests = 0;
    const open = view((s) => s.tasks).filter(() => ++tests);
    [open.map(String), open.sortBy(String), open].forEach((select) => select(state));
    expect(tests).toBe(state.tasks.size);
  });

  test('what no change touched is the same object, and so is all after an undo', () => {
    const views = viewsWith((task) => task);
    const first = stateOf(Backend, 90);
    const before = readAll(views, first);
    const unseen = readAll(views, edit(first, 30, { due: 1 }));
    const after = readAll(views, edit(first, 31, { done: true }));
    for (const name of ['open', 'byOwner', 'rows', 'dueNext', 'flat', 'hours', 'sizes', 'joined']) {
      expect(unseen[name], name).toBe(before[name]);
    }
    for (const name of ['byOwner', 'rows', 'sizes', 'joined']) {
      expect(after[name].get(32), name).toBe(before[name].fetch(32));
    }
    const undone = readAll(views, { ...first });
    for (const name in views) expect(undone[name], name).toBe(before[name]);
  });
});

describe.each([Dict, GbTree, MapDict])('on a large $name', (Backend) => {
  const N = 20_000;
  const [Module, cost] = counting(Backend);
  const first = stateOf(Module, N);

  test('an action costs O(log n) calls of the Key and of combine', () => {
    let combined = 0;
    const views = viewsWith(
      (task) => task,
      (a, b) => (combined++, a + b),
    );
    let state = first;
    readAll(views, state);
    const move = (s) => ({ ...s, tasks: s.tasks.remove(44).set(44, s.tasks.get(44)) });
    for (const [name, [act]] of Object.entries({ ...ACTIONS, 'a move': [move] })) {
      state = act(state);
      combined = 0;
      expect(
        cost(() => readAll(views, state)),
        name,
      ).toBeLessThan(1000);
      expect(combined, name).toBeLessThan(100);
    }
  });

  test('a far smaller input costs its own size, and keeps its rows', () => {
    const views = viewsWith((task) => task);
    const { rows } = readAll(views, first);
    const small = { tasks: first.tasks.pick(range(10)), users: first.users.pick([1]) };
    expect(cost(() => readAll(views, small))).toBeLessThan(3000);
    expect(views.rows(small).get(1)).toBe(rows.get(1));
  });

  test('a change in every group costs the changes, and not the groups', () => {
    let calls = 0;
    const { hours, flat } = viewsWith((task) => (calls++, task));
    readAll({ hours, flat }, first);
    const next = range(75).reduce((state, id) => edit(state, id, { due: -1 }), first);
    calls = 0;
    expect(cost(() => readAll({ hours, flat }, next))).toBeLessThan(N / 2);
    expect(calls).toBeLessThan(400);
  });
});

test('a backend of one’s own is not walked where its stretches leave entries out', () => {
  let reads = 0;
  const Trie = StringTrie.withKey({ compare: (a, b) => (reads++, termKey.compare(a, b)) });
  const first = Trie.from(range(2000).map((id) => [`${id}`, id]));
  const next = first.set('1234', 0).remove('77');
  expect(first.ops[stretches](first.state, next.state).flat(2).length).toBeLessThan(20);
  const total = view((d) => d).aggregate((n) => n, add, 0);
  const before = total(first);
  reads = 0;
  expect([before - total(next), diffIn(first, next).length]).toEqual([1234 + 77, 2]);
  expect(reads).toBeLessThan(100);
});

test('a mostly new input keeps the rows and groups that stayed', () => {
  const views = viewsWith((task) => task);
  const first = stateOf(MapDict, 300);
  const before = readAll(views, first);
  const tasks = first.tasks.map((task) => (task.owner === 1 ? task : { ...task }));
  const after = readAll(views, { ...first, tasks });
  for (const name of ['byOwner', 'rows', 'sizes', 'joined']) {
    expect(after[name].get(1), name).toBe(before[name].fetch(1));
    expect(after[name].get(2), name).not.toBe(before[name].fetch(2));
  }
});

describe('memory', () => {
  /** It asks again and again, since the compiler may hold a closure for as long as it works on it. */
  function expectAlive(refs) {
    async function alive() {
      await new Promise(setImmediate);
      globalThis.gc();
      return refs.flatMap((ref, i) => (ref.deref() ? [i] : []));
    }
    return expect.poll(alive, { timeout: 10_000 });
  }

  test.each([Dict, GbTree, MapDict])('nothing stays of a $name that was let go', async (Module) => {
    const views = viewsWith((task) => task);
    views.inner = views.byOwner.each((own) =>
      own.join(
        (s) => s.users,
        (t) => t.owner,
        Array.of,
      ),
    );
    const first = stateOf(Module, 200);
    const refs = [];
    const latest = range(40).reduce((state, i) => {
      const next = { ...edit(state, 1, { due: i, owner: i }), users: state.users.set(5, { i }) };
      refs.push(new WeakRef(next.tasks.get(1)), new WeakRef(next.users.get(5)));
      return (readAll(views, state), readAll(views, next), next);
    }, first);
    await expectAlive(refs).toEqual([78, 79]);
    expect(latest.tasks.size).toBe(200);
  });

  test('going back to a state that is held lets go of the later ones', async () => {
    const views = viewsWith((task) => task);
    const first = stateOf(MapDict, 200);
    readAll(views, first);
    const refs = range(3).map((due) => {
      const state = edit(first, 1, { due });
      readAll(views, state);
      return new WeakRef(state.tasks.get(1));
    });
    readAll(views, first);
    await expectAlive(refs).toEqual([]);
  });

  test('a frozen source is remembered and let go like any other', async () => {
    const rows = view((tasks) => tasks).map((task) => ({ task }));
    const frozen = () => Object.freeze(stateOf(MapDict, 3).tasks);
    const first = frozen();
    const result = rows(first);
    const refs = [new WeakRef(result), (() => new WeakRef(rows(frozen())))()];
    expect(rows(first)).toBe(result);
    await expectAlive(refs).toEqual([0]);
  });

  test('each forgets a group that is gone', async () => {
    const refs = [];
    const sizes = view((tasks) => tasks)
      .groupBy((task) => task.owner)
      .each((own) => (refs.push(new WeakRef(own)), (state) => own(state).size));
    const seen = (state) => (sizes(state), state);
    const tasks = (() => seen(seen(stateOf(MapDict, 3).tasks).remove(1)))();
    await expectAlive(refs).toEqual([0, 2]);
    expect(sizes(tasks).size).toBe(2);
  });

  test('a family lets go of the views that it no longer keeps', async () => {
    const tasks = view((state) => state.tasks);
    const family = viewFamily((owner) => tasks.filter((task) => task.owner === owner), { keep: 2 });
    const state = stateOf(Dict.withKey(identityKey), 10);
    const refs = range(5).map((owner) => new WeakRef(family(owner)(state)));
    await expectAlive(refs).toEqual([3, 4]);
    expect(family(4)(state).size).toBe(1);
  });
});
