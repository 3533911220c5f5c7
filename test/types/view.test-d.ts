import { expectError, expectType } from 'tsd';
import { reverseKey, termKey, type Dictionary, type SortedDictionary } from 'ec-dictionary';
import type { HashSet, SortedSet } from 'ec-dictionary/set';
import { view, viewFamily } from 'ec-dictionary/view';

interface Task {
  owner: string | undefined;
  due: Date;
  hours: number;
  tags: HashSet<string>;
}
interface State {
  tasks: Dictionary<number, Task>;
  users: SortedDictionary<string, { name: string }>;
  picked: SortedSet<number>;
}
declare const state: State;

const tasks = view((own: State) => own.tasks);
const users = view((own: State) => own.users);

expectType<Dictionary<number, Task>>(tasks(state));
expectType<SortedDictionary<string, string>>(users.map((user) => user.name)(state));
expectType<SortedDictionary<number, number>>(view((own: State) => own.picked)(state));

const owners = tasks.map((task) => task.owner).filter((owner): owner is string => !!owner);
expectType<Dictionary<number, string>>(owners(state));

const names = tasks.join(
  users,
  (task) => task.owner,
  (_, user, id) => user?.name ?? id,
);
expectType<Dictionary<number, string | number>>(names(state));
expectError(
  tasks.join(
    users,
    (task) => task.hours,
    () => 0,
  ),
);

const latest = tasks.sortBy((task) => task.due, reverseKey(termKey));
expectType<SortedDictionary<[Date, number], Task>>(latest(state));
declare function useSelector<R>(select: (state: State) => R): R;
expectType<SortedDictionary<[Date, number], Task>>(useSelector(latest));
expectType<SortedDictionary<[number, string], string>>(tasks.flatten((task) => task.tags)(state));

const byTag = tasks.indexBy((task) => task.tags);
const hours = byTag.each((own) =>
  own.aggregate(
    (task) => task.hours,
    (a, b) => a + b,
    0,
  ),
);
expectType<SortedDictionary<string, number>>(hours(state));
expectType<SortedDictionary<string, number>>(byTag.each((own) => (s) => own(s).size)(state));
expectType<SortedDictionary<number, SortedDictionary<[Date, number], Task>>>(
  latest.groupBy((task) => task.hours)(state),
);
expectError(tasks.indexBy(() => 'one tag'));
expectError(view((own: State) => own.tasks.size));

const tasksOf = viewFamily((owner: string) => tasks.filter((task) => task.owner === owner));
expectType<Dictionary<number, Task>>(tasksOf('al')(state));
