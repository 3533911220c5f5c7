// Saving a state, and sending what changed in it.
import assert from 'node:assert/strict';
import { createRequire } from 'node:module';
import { load, type DictionaryModule } from '../builds.js';
import { keysOf, list } from '../keys.js';
import type { Backend } from '../libraries/index.js';
import { trial, type Scenario } from './scenario.js';

const taskOf = (title: string) => ({ title, progress: { votes: 0 } });
type Task = ReturnType<typeof taskOf>;

/** The same write and the same check for each, on a state that holds its tasks one level down. */
export const oneWrite: Scenario = async (contender, size) => {
  const ids = keysOf('words', size);
  const entries = ids.map((id) => [id, taskOf(id)] as const);
  const id = ids[size / 2];
  const event = (run: () => Task) => ({
    'one write': trial(run, (task) => assert.equal(task.progress.votes, 1)),
  });

  if (contender === 'microdiff') {
    const diff = (await import('microdiff')).default;
    const tasks = Object.fromEntries(entries);
    const after = { tasks: { ...tasks, [id]: { ...tasks[id], progress: { votes: 1 } } } };
    // It has no patch, so it is timed without one.
    const check = (changes: { path: unknown[] }[]) =>
      assert.deepEqual(
        changes.map(({ path }) => path),
        [['tasks', id, 'progress', 'votes']],
      );
    return { 'one write': trial(() => diff({ tasks }, after), check) };
  }
  if (contender.startsWith('Immer')) {
    const immer = await import('immer');
    immer.enablePatches();
    immer.enableMapSet();
    immer.setAutoFreeze(false);
    const tasks = contender.endsWith('Map') ? new Map(entries) : Object.fromEntries(entries);
    const taskIn = ({ tasks }: typeof state) => (tasks instanceof Map ? tasks.get(id)! : tasks[id]);
    const state = { tasks };
    // It has patches only of a write that it makes itself, so that is timed too.
    const vote = () =>
      immer.produceWithPatches(state, (draft) => void taskIn(draft).progress.votes++);
    return event(() => taskIn(immer.applyPatches(state, vote()[1])));
  }
  const ec = await load('index');
  const module: DictionaryModule = ec[contender as Backend];
  const state = { tasks: module.from(entries) };
  const after = ec.setIn(state, ['tasks', id, 'progress', 'votes'], 1);
  return event(() => ec.patchIn(state, ec.diffIn(state, after)).tasks.fetch(id));
};

/** Two releases of `@mdn/browser-compat-data`, which share no object since each is parsed. */
export const releases: Scenario = async (contender) => {
  const [before, after] = ['before', 'after'].map((release): Record<string, unknown> =>
    createRequire(import.meta.url)(`compat-data-${release}`),
  );
  if (contender === 'microdiff') {
    const diff = (await import('microdiff')).default;
    const check = (changes: unknown[]) => assert.ok(changes.length > 0);
    return { diff: trial(() => diff(before, after), check) };
  }
  const { diffIn, patchIn } = await load('index');
  return {
    diff: trial(
      () => diffIn(before, after),
      (changes) => assert.deepEqual(patchIn(before, changes), after),
    ),
  };
};

/** Each side makes two deep writes, and no two are to one task. */
export const twoSides: Scenario = async (backend, size) => {
  const ec = await load('index');
  const module: DictionaryModule = ec[backend as Backend];
  const ids = keysOf('words', size);
  const base = { tasks: module.from(ids.map((id) => [id, taskOf(id)])) };
  const vote = (state: typeof base, fifth: number) =>
    ec.setIn(state, ['tasks', ids[Math.floor((fifth * size) / 5)], 'progress', 'votes'], fifth);
  const [mine, theirs] = [[1, 3].reduce(vote, base), [2, 4].reduce(vote, base)];
  return {
    merge: trial(
      () => ec.mergeVersions(base, mine, theirs),
      (merged) => assert.deepEqual([...merged.tasks], [...[2, 4].reduce(vote, mine).tasks]),
    ),
  };
};

const TAGS = ['garden', 'house', 'work', 'errand', 'urgent', 'someday', 'waiting'];

/** Records that each hold a date and a small set. */
function records<S>(size: number, setOf: (tags: string[]) => S) {
  return keysOf('words', size).map((title, n) => {
    const tags = setOf(list(1 + (n % 3), (i) => TAGS[(n + 2 * i) % TAGS.length]));
    return [title, { votes: n, due: new Date(Date.UTC(2030, 0) + 60_000 * n), tags }] as const;
  });
}

function roundTrip<T>(state: T, write: (state: T) => string, read: (text: string) => unknown) {
  const text = write(state);
  return {
    'to text': trial(
      () => write(state),
      (again) => assert.ok(again === text),
    ),
    'from text': trial(
      () => read(text),
      (copy) => assert.ok(write(copy as T) === text),
    ),
  };
}

export const wholeState: Scenario = async (contender, size) => {
  if (contender === 'devalue') {
    const { stringify, parse } = await import('devalue');
    return roundTrip(new Map(records(size, (tags) => new Set(tags))), stringify, parse);
  }
  const { encode, decode } = await load('json');
  const state = (await load('index')).Dict.from(records(size, (await load('set')).HashSet.from));
  const write = (value: unknown) => JSON.stringify(encode(value));
  return roundTrip(state, write, (text) => decode(JSON.parse(text)));
};

const VERSIONS = 100;

/** The characters of the saved text. Each version is one deep write after the last. */
export const history: Scenario = async (backend, size) => {
  const ec = await load('index');
  const { encode } = await load('json');
  const module: DictionaryModule = ec[backend as Backend];
  const ids = keysOf('words', size);
  const versions = [{ tasks: module.from(ids.map((id) => [id, taskOf(id)])) }];
  for (let i = 1; i < VERSIONS; i++) {
    versions.push(ec.setIn(versions[i - 1], ['tasks', ids[i], 'progress', 'votes'], i));
  }
  const steps = versions.slice(1).map((version, i) => ec.diffIn(versions[i], version));
  assert.ok(ec.termKey.equals(ec.patchIn(versions[0], steps.flat()), versions.at(-1)));
  const lengthOf = (value: unknown) => () => JSON.stringify(encode(value)).length;
  return { one: lengthOf(versions[0]), changes: lengthOf({ first: versions[0], steps }) };
};
