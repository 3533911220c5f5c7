// Computeds, kept alive as a component would keep them.
import { countsOf, firstBySorting, isOpen, named, totalOf } from './plain.js';
import type { Contender, Task } from './tasks.js';

/**
 * With observable fields, an edit runs only the computeds that read its field. With plain records
 * in a shallow array it runs them all, but they have far less to track.
 */
export const mobx =
  (observes: 'fields' | 'records'): Contender =>
  async (data) => {
    const { action, computed, observable } = await import('mobx');
    const deep = observes === 'fields';
    const tasks = observable.array<Task>(data.tasks, { deep });
    const owners = new Map(data.owners.map((owner) => [owner.id, observable(owner)]));
    const kept = <T>(compute: () => T) => computed(compute, { keepAlive: true });
    return {
      write: action(({ of, id, index, change }) => {
        if (of === 'owners') Object.assign(owners.get(id)!, change);
        else if (deep) Object.assign(tasks[index], change);
        else tasks[index] = { ...tasks[index], ...change };
      }),
      watch(joins) {
        const ownerOf = joins ? (id: string) => owners.get(id)! : undefined;
        const open = kept(() => tasks.filter(isOpen));
        const first = kept(() => firstBySorting(open.get()));
        const next = kept(() => named(first.get(), ownerOf));
        const counts = kept(() => countsOf(open.get()));
        const total = kept(() => totalOf(open.get(), ownerOf));
        return () => ({ next: next.get(), counts: counts.get(), total: total.get() });
      },
    };
  };
