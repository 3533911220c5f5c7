// A store of `size` projects of `size` tasks. One update adds a vote to a task, four levels down.
import assert from 'node:assert/strict';
import { keysOf, list } from '../keys.js';
import { load, type Dictionary } from '../builds.js';
import { trial, type Events, type Scenario } from './scenario.js';

const UPDATES = 2000;

type Task = { title: string; done: boolean; votes: number };
type Project<Tasks> = { name: string; tasks: Tasks };
type Objects = Record<string, Project<Record<string, Task>>>;
type Maps = Map<string, Project<Map<string, Task>>>;

/** How a contender holds a table by id, or a record. */
type Table = (entries: [string, unknown][]) => unknown;
type Wrap = (record: Record<string, unknown>) => unknown;

interface Store<State> {
  table: Table;
  record?: Wrap;
  vote(state: State, project: string, task: string): State;
  votes(state: State, project: string, task: string): unknown;
}

const increment = (n: unknown) => (n as number) + 1;

function voting<State>(
  size: number,
  { table, record = (r) => r, vote, votes }: Store<State>,
): Events {
  const projects = list(size, (i) => `project-${i}`);
  const tasks = list(size * size, (i) => `task-${i}`);
  const tasksOf = (p: number) =>
    table(
      tasks
        .slice(p * size, (p + 1) * size)
        .map((id) => [id, record({ title: id, done: false, votes: 0 })]),
    );
  const initial = table(
    projects.map((id, p) => [id, record({ name: id, tasks: tasksOf(p) })]),
  ) as State;
  const chosen = keysOf('integers', tasks.length).slice(0, UPDATES);
  const projectOf = (t: number) => projects[Math.floor(t / size)];

  function run(): State {
    let state = initial;
    for (const t of chosen) state = vote(state, projectOf(t), tasks[t]);
    return state;
  }
  function check(state: State): void {
    const voted = new Set(chosen);
    tasks.forEach((id, t) => {
      assert.equal(votes(state, projectOf(t), id), voted.has(t) ? 1 : 0);
      assert.equal(votes(initial, projectOf(t), id), 0);
    });
  }
  return { updateIn: trial(run, check, chosen.length) };
}

const immutable = (recordsAsMaps: boolean) => async (size: number) => {
  const { Map } = await import('immutable');
  return voting<ReturnType<typeof Map<string, unknown>>>(size, {
    table: (entries) => Map(entries),
    record: recordsAsMaps ? (record) => Map(record) : undefined,
    vote: (state, p, t) => state.updateIn([p, 'tasks', t, 'votes'], increment),
    votes: (state, p, t) => state.getIn([p, 'tasks', t, 'votes']),
  });
};

type Produce = <State>(state: State, edit: (draft: State) => void) => State;

async function immer(): Promise<Produce> {
  const { enableMapSet, produce, setAutoFreeze } = await import('immer');
  enableMapSet();
  setAutoFreeze(false);
  return produce as Produce;
}

const mutative = async () => (await import('mutative')).create as Produce;

const overObjects = (loadProduce: () => Promise<Produce>) => async (size: number) => {
  const produce = await loadProduce();
  return voting<Objects>(size, {
    table: Object.fromEntries,
    vote: (state, p, t) => produce(state, (draft) => void draft[p].tasks[t].votes++),
    votes: (state, p, t) => state[p].tasks[t].votes,
  });
};

const overMaps = (loadProduce: () => Promise<Produce>) => async (size: number) => {
  const produce = await loadProduce();
  return voting<Maps>(size, {
    table: (entries) => new Map(entries),
    vote: (state, p, t) => produce(state, (draft) => void draft.get(p)!.tasks.get(t)!.votes++),
    votes: (state, p, t) => state.get(p)?.tasks.get(t)?.votes,
  });
};

/** Each peer runs with both of the shapes that it can hold the store in. */
export const STORES: Record<string, (size: number) => Promise<Events>> = {
  async Dict(size) {
    const { Dict, updateIn } = await load('index');
    return voting<Dictionary<string, Project<Dictionary<string, Task>>>>(size, {
      table: (entries) => Dict.from(entries),
      vote: (state, p, t) => updateIn(state, [p, 'tasks', t, 'votes'], increment),
      votes: (state, p, t) => state.fetch(p).tasks.fetch(t).votes,
    });
  },
  'Immutable, plain records': immutable(false),
  'Immutable, all Maps': immutable(true),
  'Immer, objects': overObjects(immer),
  'Immer, Maps': overMaps(immer),
  'Mutative, objects': overObjects(mutative),
  'Mutative, Maps': overMaps(mutative),
};

export const votes: Scenario = (contender, size) => STORES[contender](size);
