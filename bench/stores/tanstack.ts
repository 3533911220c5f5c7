// Live queries. Writes come by the sync channel, which spares them an optimistic transaction.
import assert from 'node:assert/strict';
import type { BTreeIndex, SyncConfig } from '@tanstack/db';
import { SHOWN, type Contender } from './tasks.js';

type TanStack = typeof import('@tanstack/db');

/** An index serves only a query that compares as it does. */
const BY_CODE = { direction: 'asc', nulls: 'first', stringSort: 'lexical' };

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

  // A production build scans in silence when no index suits a query.
  const used = new Set<string | undefined>();
  class Index extends db.BTreeIndex<string> {
    override lookup(...args: Parameters<BTreeIndex<string>['lookup']>) {
      used.add(this.name);
      return super.lookup(...args);
    }
  }
  const index = (name: string) => ({
    name,
    indexType: Index,
    options: { compareOptions: BY_CODE },
  });

  const open = new db.Query()
    .from({ task: tasks.collection })
    .where(({ task }) => eq(task.done, false));
  // Ties go by the key.
  const first = open.orderBy(({ task }) => task.due).limit(SHOWN);
  const perOwner = open.groupBy(({ task }) => task.owner);
  const eager = { startSync: true, gcTime: 0 };

  function alone() {
    const counts = perOwner.select(({ task }) => ({ owner: task.owner, count: count(task.id) }));
    const hours = open.select(({ task }) => ({ total: sum(task.hours) }));
    return {
      next: live({ ...eager, query: first }),
      groups: live({ ...eager, query: counts }),
      total: live({ ...eager, query: hours }),
    };
  }

  /** It is faster to join what is shown and what is summed than to join every task. */
  function joined() {
    owners.collection.createIndex((owner) => owner.id, index('id'));
    const withOwner = { owner: owners.collection };
    const named = new db.Query()
      .from({ shown: first })
      .leftJoin(withOwner, ({ shown, owner }) => eq(shown.owner, owner.id))
      .orderBy(({ shown }) => shown.due)
      .orderBy(({ shown }) => shown.id)
      .select(({ shown, owner }) => ({ ...shown, name: owner.name }));
    const sums = perOwner.select(({ task }) => {
      return { owner: task.owner, count: count(task.id), hours: sum(task.hours) };
    });
    const groups = live({ ...eager, query: sums });
    const cost = new db.Query()
      .from({ group: groups })
      .leftJoin(withOwner, ({ group, owner }) => eq(group.owner, owner.id))
      .select(({ group, owner }) => ({ total: sum(multiply(group.hours, owner.rate)) }));
    return {
      next: live({ ...eager, query: named }),
      groups,
      total: live({ ...eager, query: cost }),
    };
  }

  return {
    write: ({ of, id, change }) => (of === 'tasks' ? tasks : owners).update(id, change),
    watch(joins) {
      tasks.collection.createIndex((task) => task.due, index('due'));
      const { next, groups, total } = joins ? joined() : alone();
      assert.deepEqual(used, new Set(joins ? ['due', 'id'] : ['due']), 'An index was not used');
      const counts = {
        [Symbol.iterator]: () => groups.map((row) => [row.owner, row.count] as const).values(),
      };
      return () => ({ next: next.toArray, counts, total: total.toArray[0].total });
    },
  };
};
