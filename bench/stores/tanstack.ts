// Live queries. Writes come by the sync channel, which spares them an optimistic transaction.
import assert from 'node:assert/strict';
import type { SyncConfig } from '@tanstack/db';
import { SHOWN, type Contender } from './tasks.js';

type TanStack = typeof import('@tanstack/db');

function synced<Row extends { id: string }>(db: TanStack, rows: Row[]) {
  let channel: Parameters<SyncConfig<Row, string>['sync']>[0];
  function send(type: 'insert' | 'update', values: Row[]): void {
    channel.begin();
    for (const value of values) channel.write({ type, value });
    channel.commit();
  }
  const collection = db.createCollection<Row, string>({
    getKey: (row) => row.id,
    startSync: true,
    gcTime: 0,
    defaultIndexType: db.BTreeIndex,
    // Its default is the locale's order, which is slower, and which no other contender uses.
    defaultStringCollation: { stringSort: 'lexical' },
    sync: {
      rowUpdateMode: 'partial',
      sync(given) {
        channel = given;
        send('insert', rows);
        channel.markReady();
      },
    },
  });
  const update = (id: string, change: Partial<Row>) => send('update', [{ id, ...change } as Row]);
  return { collection, update };
}

export const tanStack: Contender = async (data) => {
  const db = await import('@tanstack/db');
  const { count, createLiveQueryCollection: live, eq, multiply, sum } = db;
  const [tasks, owners] = [synced(db, data.tasks), synced(db, data.owners)];
  // It warns of a query that lacks an index, and then scans.
  console.warn = (warning) => assert.fail(warning);

  const open = new db.Query()
    .from({ task: tasks.collection })
    .where(({ task }) => eq(task.done, false));
  // Ties go by the key.
  const first = open.orderBy(({ task }) => task.due).limit(SHOWN);
  const perOwner = open
    .groupBy(({ task }) => task.owner)
    .select(({ task }) => ({ owner: task.owner, count: count(task.id) }));
  const eager = { startSync: true, gcTime: 0 };

  function alone() {
    const hours = open.select(({ task }) => ({ total: sum(task.hours) }));
    return { next: live({ ...eager, query: first }), total: live({ ...eager, query: hours }) };
  }
  function joined() {
    owners.collection.createIndex((owner) => owner.id);
    const withOwner = { owner: owners.collection };
    // Only the tasks that are shown are joined to their names.
    const named = new db.Query()
      .from({ shown: first })
      .leftJoin(withOwner, ({ shown, owner }) => eq(shown.owner, owner.id))
      .orderBy(({ shown }) => shown.due)
      .orderBy(({ shown }) => shown.id)
      .select(({ shown, owner }) => ({ ...shown, name: owner.name }));
    const cost = open
      .leftJoin(withOwner, ({ task, owner }) => eq(task.owner, owner.id))
      .select(({ task, owner }) => ({ total: sum(multiply(task.hours, owner.rate)) }));
    return { next: live({ ...eager, query: named }), total: live({ ...eager, query: cost }) };
  }

  return {
    write: ({ of, id, change }) => (of === 'tasks' ? tasks : owners).update(id, change),
    watch(joins) {
      tasks.collection.createIndex((task) => task.due);
      const { next, total } = joins ? joined() : alone();
      const groups = live({ ...eager, query: perOwner });
      const counts = {
        [Symbol.iterator]: () => groups.map((row) => [row.owner, row.count] as const).values(),
      };
      return () => ({ next: next.toArray, counts, total: total.toArray[0].total });
    },
  };
};
