// Immutable states, read by memoised selectors. A rename runs only those that read the owners.
import { countsOf, firstBySorting, isOpen, named, totalOf } from './plain.js';
import type { Contender, Edit, Owner, Store, Task } from './tasks.js';

interface Shape<Tasks, Owners> {
  state: { tasks: Tasks; owners: Owners };
  edited(state: this['state'], edit: Edit): this['state'];
  openIn(tasks: Tasks): Task[];
  ownerIn(owners: Owners, id: string): Owner;
}

async function selecting<Tasks, Owners>(shape: Shape<Tasks, Owners>): Promise<Store> {
  const { createSelector } = await import('reselect');
  let { state } = shape;
  type State = typeof state;
  return {
    write: (edit) => void (state = shape.edited(state, edit)),
    watch(joins) {
      const open = createSelector([(state: State) => state.tasks], shape.openIn);
      const ownerOf = createSelector([(state: State) => state.owners], (owners) =>
        joins ? (id: string) => shape.ownerIn(owners, id) : undefined,
      );
      const next = createSelector([createSelector([open], firstBySorting), ownerOf], named);
      const counts = createSelector([open], countsOf);
      const total = createSelector([open, ownerOf], totalOf);
      return () => ({ next: next(state), counts: counts(state), total: total(state) });
    },
  };
}

const byId = <Row extends { id: string }>(rows: Row[]) => rows.map((row) => [row.id, row] as const);

export const overImmutable: Contender = async ({ tasks, owners }) => {
  const { Map } = await import('immutable');
  return selecting({
    state: { tasks: Map(byId(tasks)), owners: Map(byId(owners)) },
    edited: (state, { of, id, change }) => ({
      ...state,
      [of]: state[of as 'tasks'].update(id, (row) => ({ ...row!, ...change })),
    }),
    openIn: (tasks) => tasks.valueSeq().filter(isOpen).toArray(),
    ownerIn: (owners, id) => owners.get(id)!,
  });
};

async function loadProduce() {
  const { produce, setAutoFreeze } = await import('immer');
  setAutoFreeze(false);
  return produce;
}

export const overImmerObject: Contender = async ({ tasks, owners }) => {
  const produce = await loadProduce();
  return selecting({
    state: { tasks: Object.fromEntries(byId(tasks)), owners: Object.fromEntries(byId(owners)) },
    edited: (state, { of, id, change }) =>
      produce(state, (draft) => void Object.assign(draft[of][id], change)),
    openIn: (tasks) => Object.values(tasks).filter(isOpen),
    ownerIn: (owners, id) => owners[id],
  });
};

export const overImmerArray: Contender = async ({ tasks, owners }) => {
  const produce = await loadProduce();
  return selecting({
    state: { tasks, owners: Object.fromEntries(byId(owners)) },
    edited: (state, { of, id, index, change }) =>
      produce(state, (draft) => {
        Object.assign(of === 'tasks' ? draft.tasks[index] : draft.owners[id], change);
      }),
    openIn: (tasks) => tasks.filter(isOpen),
    ownerIn: (owners, id) => owners[id],
  });
};
