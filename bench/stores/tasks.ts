// The tasks of the race, the edits that are made to them, and what a contender must offer.
import { generator, keysOf, list } from '../keys.js';

export type Task = { id: string; owner: string; due: string; hours: number; done: boolean };
export type Owner = { id: string; name: string; rate: number };
export type Data = { tasks: Task[]; owners: Owner[] };

/** `index` is the place in `Data`, which spares a search to those that keep arrays. */
export type Edit = { id: string; index: number } & (
  { of: 'tasks'; change: Partial<Task> } | { of: 'owners'; change: Partial<Owner> }
);

export const SHOWN = 20;

export interface Answers {
  /** The first open tasks, by date and then id. With the join, each has its owner's name. */
  next: (Task & { name?: string })[];
  /** The open tasks of each owner, in the contender's own collection. It is walked off the clock. */
  counts: Iterable<readonly [owner: string, count: number]>;
  /** The hours of the open tasks. With the join, each hour counts at its owner's rate. */
  total: number;
}

export interface Store {
  write(edit: Edit): void;
  /** Makes the three selectors afresh, and gives a function that reads them. */
  watch(joins: boolean): () => Answers;
}

export type Contender = (data: Data) => Promise<Store>;

const TASKS_PER_OWNER = 100;
const MOST_HOURS = 40;
const DAYS = list(730, (day) => new Date(Date.UTC(2030, 0, 1 + day)).toISOString().slice(0, 10));

/** Three tasks in four are open. */
export function dataOf(size: number): Data {
  const random = generator(4);
  const owners = keysOf('words', Math.max(2, Math.ceil(size / TASKS_PER_OWNER))).map((name, i) => ({
    id: `owner-${i}`,
    name,
    rate: 50 + (random() % 100),
  }));
  const tasks = keysOf('uuids', size).map((id, i) => ({
    id,
    owner: owners[random() % owners.length].id,
    due: DAYS[random() % DAYS.length],
    hours: 1 + (random() % MOST_HOURS),
    done: i % 4 === 0,
  }));
  return { tasks, owners };
}

/** Chooses an edit, given what the user sees. */
type Step = (shown: Answers['next']) => Edit;

/**
 * A round of edits to repeat without end, which keep `data` up to date. Each changes a value, and as
 * many tasks are reopened as ticked, so a contender that plays more rounds has the same work in each.
 */
export function roundOf(data: Data, joins: boolean): Step[] {
  const { tasks, owners } = data;
  const random = generator(5);
  const places = new Map([tasks, owners].flatMap((rows) => rows.map(({ id }, i) => [id, i])));
  const oneOf = <T>(items: T[]) => items[random() % items.length];

  function until<T>(draw: () => T, suits: (drawn: T) => boolean): T {
    const drawn = draw();
    return suits(drawn) ? drawn : until(draw, suits);
  }
  function edit(index: number, change: Partial<Task>): Edit {
    return { of: 'tasks', id: Object.assign(tasks[index], change).id, index, change };
  }
  const anyTask = (done: boolean) =>
    until(
      () => random() % tasks.length,
      (index) => tasks[index].done === done,
    );
  function renew<Field extends keyof Task>(field: Field, draw: () => Task[Field]): Step {
    return () => {
      const index = anyTask(false);
      return edit(index, { [field]: until(draw, (value) => value !== tasks[index][field]) });
    };
  }
  const rename: Step = (shown) => {
    const id = oneOf(shown).owner;
    const index = places.get(id)!;
    const change = { name: `name-${random()}` };
    Object.assign(owners[index], change);
    return { of: 'owners', id, index, change };
  };
  const renewals = [
    renew('due', () => oneOf(DAYS)),
    renew('owner', () => oneOf(owners).id),
    renew('hours', () => 1 + (random() % MOST_HOURS)),
  ];
  let ticked = 0;
  return [
    (shown) => edit((ticked = places.get(oneOf(shown).id)!), { done: true }),
    ...renewals,
    () => edit(ticked, { done: false }),
    () => edit(anyTask(false), { done: true }),
    ...renewals,
    () => edit(anyTask(true), { done: false }),
    ...(joins ? [rename] : []),
  ];
}
