// A state of two `MapDict`s, read by views or by plain functions.
import { load, type Dictionary } from '../builds.js';
import { answersOf, isOpen } from './plain.js';
import { SHOWN, type Answers, type Contender, type Owner, type Task } from './tasks.js';

type State = { tasks: Dictionary<string, Task>; owners: Dictionary<string, Owner> };
type Selectors = (joins: boolean) => (state: State) => Answers;

const onMapDict =
  (loadSelectors: () => Promise<Selectors>): Contender =>
  async (data) => {
    const { MapDict, updateIn } = await load('index');
    const selectors = await loadSelectors();
    let state: State = {
      tasks: MapDict.from(data.tasks.map((task) => [task.id, task])),
      owners: MapDict.from(data.owners.map((owner) => [owner.id, owner])),
    };
    return {
      write({ of, id, change }) {
        state = updateIn(state, [of as 'tasks', id], (row) => ({ ...row!, ...change }));
      },
      watch(joins) {
        const select = selectors(joins);
        return () => select(state);
      },
    };
  };

const add = (a: number, b: number) => a + b;

export const views = onMapDict(async () => {
  const { view } = await load('view');
  return (joins) => {
    const open = view((state: State) => state.tasks).filter(isOpen);
    const joined = open.join(
      (state) => state.owners,
      (task) => task.owner,
      ({ id, owner, due, hours, done }, found) => {
        return { id, owner, due, hours, done, name: found!.name, rate: found!.rate };
      },
    );
    const byDate = joins ? joined.sortBy((row) => row.due) : open.sortBy((task) => task.due);
    const counts = open.groupBy((task) => task.owner).map((tasks) => tasks.size);
    const total = joins
      ? joined.aggregate((row) => row.hours * row.rate, add, 0)
      : open.aggregate((task) => task.hours, add, 0);
    return (state) => ({
      next: Array.from(byDate(state).range({ limit: SHOWN }), ([, task]) => task),
      counts: counts(state),
      total: total(state),
    });
  };
});

export const plain = (firstOf: (open: Task[]) => Task[]) =>
  onMapDict(async () => (joins) => ({ tasks, owners }) => {
    const open: Task[] = [];
    tasks.forEach((task) => void (isOpen(task) && open.push(task)));
    return answersOf(open, joins ? (id) => owners.fetch(id) : undefined, firstOf);
  });
