// Chains of views as users write them, with no annotation beyond the state's. Each is exported, so
// its type must have a name in a declaration file.
import { Dict, GbTree, defineKey, reverseKey, termKey } from 'ec-dictionary';
import type { Dictionary, SortedDictionary as Sorted } from 'ec-dictionary';
import { HashSet, type SortedSet } from 'ec-dictionary/set';
import { view, viewFamily, type View } from 'ec-dictionary/view';

type Same<A, B> =
  (<T>() => T extends A ? 1 : 2) extends <T>() => T extends B ? 1 : 2 ? true : false;
/** It infers the result as `useSelector` does. */
type Gives<Select, R> = Select extends (state: State) => infer Own ? Same<Own, R> : false;

type Status = 'open' | 'done';
type User = { name: string; teams: HashSet<number> };
type Box = { kind: 'box'; side: number };
type Task = {
  title: string;
  owner?: string;
  status: Status;
  done: boolean;
  due: Date;
  hours: number;
  tags: HashSet<string>;
  steps?: Dictionary<number, string>;
};
type Tasks = Dictionary<number, Task>;
type State = {
  tasks: Tasks;
  users: Sorted<string, User>;
  colours: Dictionary<Status, string>;
  projects: Dictionary<string, Sorted<number, Task>>;
  shapes: Dictionary<string, Box | { kind: 'dot' }>;
  picked: HashSet<number>;
  cells: SortedSet<[number, number]>;
  today: Date;
};

// Sources

export const tasks = view((state: State) => state.tasks);
true satisfies Gives<typeof tasks, Tasks>;
export const users = view((state: Pick<State, 'users'>) => state.users);
true satisfies Gives<typeof users, Sorted<string, User>>;
export const picked = view((state: State) => state.picked);
true satisfies Gives<typeof picked, Dictionary<number, number>>;
export const cells = view((state: State) => state.cells);
true satisfies Gives<typeof cells, Sorted<[number, number], [number, number]>>;
export const sorted = view((state: State) => state.projects.get('a') ?? GbTree.empty());
true satisfies Gives<typeof sorted, Sorted<number, Task>>;
export const tasksIn = viewFamily((id: string) =>
  view((state: State) => state.projects.get(id) ?? Dict.empty()),
);
true satisfies Gives<ReturnType<typeof tasksIn>, Tasks>;
// @ts-expect-error A native Map.
view((state: State) => new Map(state.tasks));
// @ts-expect-error It may be absent.
view((state: State) => state.projects.get('a'));

export const sides = view((state: State) => state.shapes)
  .filter((shape): shape is Box => shape.kind === 'box')
  .map((box) => box.side);
true satisfies Gives<typeof sides, Dictionary<string, number>>;

// Sorting, grouping and flattening

const german = defineKey({ compare: new Intl.Collator('de').compare });
export const byStatus = tasks.sortBy((task) => task.status, reverseKey(german));
true satisfies Gives<typeof byStatus, Sorted<[Status, number], Task>>;
export const byOwner = tasks.sortBy((task) => task.owner, reverseKey(termKey));
true satisfies Gives<typeof byOwner, Sorted<[string | undefined, number], Task>>;
export const byBoth = tasks.sortBy((task) => [task.done, task.due]);
true satisfies Gives<typeof byBoth, Sorted<[[boolean, Date], number], Task>>;
// @ts-expect-error A collator sorts no numbers.
tasks.sortBy((task) => task.hours, german);

export const lanes = tasks.groupBy((task) => [task.owner, task.status]);
true satisfies Gives<typeof lanes, Sorted<[string | undefined, Status], Tasks>>;
export const byTag = tasks.indexBy((task) => (task.done ? [] : task.tags));
true satisfies Gives<typeof byTag, Sorted<string, Tasks>>;

export const steps = tasks.flatten((task) => task.steps ?? Dict.empty());
true satisfies Gives<typeof steps, Sorted<[number, number], string>>;
export const tags = view((state: State) => state.projects)
  .flatten((project) => project)
  .flatten((task) => (task.done ? HashSet.empty() : task.tags));
true satisfies Gives<typeof tags, Sorted<[[string, number], string], string>>;

// Joins

export const names = tasks.join(
  users,
  (task) => task.owner,
  (_, user) => user?.name,
);
true satisfies Gives<typeof names, Dictionary<number, string | undefined>>;
export const peers = tasks.join(
  lanes,
  (task) => [task.owner, 'open'],
  (_, lane) => lane?.size ?? 0,
);
true satisfies Gives<typeof peers, Dictionary<number, number>>;
export const marks = sorted.join(
  (state) => state.picked,
  (_, id) => id,
  (_, found) => found,
);
true satisfies Gives<typeof marks, Sorted<number, number | undefined>>;
export const colours = tasks.join(
  (state) => state.colours,
  () => 'open',
  (_, colour = 'grey') => colour,
);
true satisfies Gives<typeof colours, Dictionary<number, string>>;
tasks.join(
  users,
  // @ts-expect-error A key of another type.
  (task) => task.hours,
  () => 0,
);
users.join(
  // @ts-expect-error The state of `users` has no tasks.
  tasks,
  () => 1,
  () => 0,
);

// Aggregates

export const count = tasks.aggregate(
  (task) => (task.done ? 1 : 0),
  (a, b) => a + b,
  0,
);
true satisfies Gives<typeof count, number>;
export const allDone = tasks.aggregate(
  (task) => task.done,
  (a, b) => a && b,
  true,
);
true satisfies Gives<typeof allDone, boolean>;
export const first = tasks.aggregate(
  (task) => task.due,
  (a, b) => (!a || (b && b < a) ? b : a),
  undefined,
);
true satisfies Gives<typeof first, Date | undefined>;
export const totals = tasks.aggregate(
  (task) => ({ open: task.done ? 0 : 1, hours: task.hours }),
  (a, b) => ({ open: a.open + b.open, hours: a.hours + b.hours }),
  { open: 0, hours: 0 },
);
true satisfies Gives<typeof totals, { open: number; hours: number }>;
// @ts-expect-error `combine` gets `empty`, and would give NaN.
tasks.aggregate((task) => task.hours, Math.max, undefined);

// Each

export const longest = byTag.each((tagged) =>
  tagged
    .groupBy((task) => task.status)
    .each((lane) => lane.aggregate((task) => task.hours, Math.max, 0)),
);
true satisfies Gives<typeof longest, Sorted<string, Sorted<Status, number>>>;
export const next = byTag
  .each((tagged, tag) => tagged.filter((task) => task.title !== tag).sortBy((task) => task.due))
  .each((queue) => (state) => queue(state).at(0)?.[1].due ?? state.today);
true satisfies Gives<typeof next, Sorted<string, Date>>;
export const teams = users.map((user) => user.teams).each((own) => own.map((team) => `#${team}`));
true satisfies Gives<typeof teams, Sorted<string, Dictionary<number, string>>>;

// A function of any view

export const tally = <S, K, V>(all: View<S, K, V>) =>
  all.groupBy((value) => value).each((same) => (state) => same(state).size);
export const perName = tally(users.map((user) => user.name));
true satisfies Gives<typeof perName, Sorted<string, number>>;

export const { sortBy, join, flatten } = tasks;
