import { Dict, diffIn, mergeIn, patchIn } from 'ec-dictionary';
import type { Dictionary, Path, PathChange } from 'ec-dictionary';
import { expectError, expectType } from 'tsd';

interface Task {
  title: string;
  status: 'open' | 'closed';
  votes: Dictionary<string, number>;
}
interface State {
  tasks: Dictionary<number, Task>;
  limits: Dictionary<'soft' | 'hard', number>;
  counts: Record<string, number>;
  user: { name: string } | null;
  list: number[];
}
declare const state: State;
declare const task: Task;

expectType<PathChange[]>(diffIn(state, null));
expectType<State>(patchIn(state, diffIn(state, state)));
for (const { path } of diffIn(state, state)) expectType<Path>(path);
expectError(patchIn(state, state.tasks.diff([])));

expectType<State>(mergeIn(state, [], { user: null }));
expectType<State>(mergeIn(state, ['tasks', 1], { title: 'Prune', status: 'closed' }));
expectType<State>(mergeIn(state, ['tasks', 1], { votes: Dict.empty() }));
expectType<State>(mergeIn(state, ['tasks', 1, 'votes'], { ada: 1 }));
expectType<State>(mergeIn(state, ['tasks'], [[2, task]]));
expectType<State>(mergeIn(state, ['tasks'], state.tasks));
expectType<State>(mergeIn(state, ['limits'], { soft: 1 }));
expectType<State>(mergeIn(state, ['counts'], { pears: 1 }));
expectType<State>(mergeIn(state, ['user'], { name: 'Ada' }));
expectError(mergeIn(state, ['tasks', 1], { tilte: 'Prune' }));
expectError(mergeIn(state, ['tasks', 1], { status: 'lost' }));
expectError(mergeIn(state, ['tasks', 1, 'votes'], { ada: 'one' }));
expectError(mergeIn(state, ['tasks'], { 2: task }));
expectError(mergeIn(state, ['limits'], { firm: 1 }));
expectError(mergeIn(state, ['list'], { length: 0 }));
