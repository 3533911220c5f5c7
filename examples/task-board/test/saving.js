/* global IDBObjectStore */
import assert from 'node:assert/strict';
import { test } from 'node:test';
import {
  FIRST_PAGE,
  addTask,
  alertText,
  button,
  deleteDatabase,
  enter,
  lines,
  page,
  postpone,
  press,
  projects,
  region,
  reload,
  saved,
  shown,
  task,
  traffic,
} from './page.js';

test('the board and its steps survive a reload, and can be edited on', async () => {
  await addTask('Garden', 'Water the beans', '2027-03-01');
  await enter(task('Water the beans'), 'Add a tag', 'daily');
  await button('Remove Website').click();
  await button('Undo').click();
  const edited = await shown();

  await reload();
  assert.deepEqual(await shown(), edited);
  await button('Redo').click();
  await postpone('Water the beans');
  assert.deepEqual((await lines('Due next')).slice(0, 2), [
    'Water the beans | Mar 2',
    'Order seeds | Mar 11',
  ]);
  for (let step = 0; step < 4; step++) await button('Undo').click();
  assert.deepEqual(await lines('Due next'), FIRST_PAGE);
});

/** Postpones the seven tasks in turn. */
const postponeOften = (times) =>
  page.evaluate(async (times) => {
    const [{ perform, sync, useStore }, { postponeTask }] = await Promise.all([
      import('/src/store.ts'),
      import('/src/board.ts'),
    ]);
    const paths = [...useStore.getState().timeline.board].flatMap(([project, { tasks }]) =>
      Array.from(tasks.keys(), (id) => [project, 'tasks', id]),
    );
    for (let step = 1; step <= times; step++) {
      perform(postponeTask(paths[(step - 1) % 7]));
      if (step % 25 === 0) await sync();
    }
  }, times);

test('opening reads few of a thousand steps, and all can be undone and redone', async () => {
  await postponeOften(1001);
  await saved();
  const { written } = await traffic();
  await reload();
  const { read } = await traffic();
  assert.ok(written < 1001 * 600 && read < 32_000, `${written} written, ${read} read`);
  assert.equal((await lines('Changes'))[0], 'Moved “Prune the pear tree” to Aug 9');

  await press('Undo', 1001);
  await reload();
  assert.deepEqual(await lines('Due next'), FIRST_PAGE);
  assert.ok(await button('Undo').isDisabled());
  await press('Redo', 50);
  await saved();
  assert.match(await region('Changes').innerText(), /\b50 of 1,001/);
  assert.match(await task('Order seeds').innerText(), /Mar 18/);
});

test('a save that fails is shown, and its edits wait for the next try', async () => {
  await page.evaluate(() => {
    const { put } = IDBObjectStore.prototype;
    globalThis.isFull = true;
    IDBObjectStore.prototype.put = function (...args) {
      const request = put.apply(this, args);
      // A full disk shows itself like this: the write succeeds, and its transaction does not.
      if (globalThis.isFull && this.name === 'head')
        request.addEventListener('success', () => this.transaction.abort());
      return request;
    };
  });
  await button('Remove Order seeds').click();
  await button('Remove Website').click();
  await button('Remove Garden').click();
  await button('Undo').click();
  assert.match(await alertText(), /could not be saved/);
  assert.equal(await page.getByRole('status').innerText(), 'Not saved');
  const edited = await shown();
  assert.doesNotMatch(edited[0], /Order seeds|Website/);

  await page.evaluate(() => (globalThis.isFull = false));
  await button('Try again').dispatchEvent('click');
  await reload();
  assert.deepEqual(await shown(), edited);
});

test('a board whose database is deleted is saved afresh, with the steps at hand', async () => {
  await postponeOften(30);
  await reload();
  await deleteDatabase();
  await button('Remove Website').click();
  await reload();
  assert.deepEqual(await projects(), ['Garden']);

  await press('Undo', 21);
  await saved();
  assert.match(await region('Changes').innerText(), /\b0 of 21/);
  assert.match(await task('Order seeds').innerText(), /Mar 12/);
  assert.deepEqual(await projects(), ['Website', 'Garden']);
});
