/* global indexedDB */
import assert from 'node:assert/strict';
import { test } from 'node:test';
import { setTimeout } from 'node:timers/promises';
import { isDeepStrictEqual } from 'node:util';
import {
  FIRST_PAGE,
  addTask,
  alertText,
  button,
  click,
  deleteDatabase,
  enter,
  lines,
  openTab,
  page,
  postpone,
  projects,
  region,
  reload,
  saved,
  shown,
  task,
} from './page.js';

/** Keeps the database locked while `edit` runs, so that neither tab hears of the other's edits. */
async function atOnce(other, edit) {
  await page.evaluate(async () => {
    const request = indexedDB.open('task-board');
    await new Promise((resolve) => (request.onsuccess = resolve));
    const store = request.result.transaction('head', 'readwrite').objectStore('head');
    const hold = () => globalThis.isLocked && (store.count().onsuccess = hold);
    globalThis.isLocked = true;
    hold();
    request.result.close();
  });
  await edit();
  await page.evaluate(() => (globalThis.isLocked = false));
  await inStep(other);
}

async function inStep(other) {
  await Promise.all([saved(), saved(other)]);
  for (let tries = 0; tries < 100; tries++) {
    if (isDeepStrictEqual(await shown(), await shown(other))) return;
    await setTimeout(50);
  }
  assert.deepEqual(await shown(), await shown(other));
}

test('two tabs show one board, and one history', async () => {
  const other = await openTab();
  await click(button('Remove Order seeds'));
  await inStep(other);
  await click(button('Undo', other));
  await inStep(other);
  assert.deepEqual(await lines('Due next'), FIRST_PAGE);
  await click(button('Redo'));
  await inStep(other);
  assert.deepEqual(await lines('Changes'), ['Removed “Order seeds”']);

  // This is too much for the log, so the other tab finds a new one.
  await enter(page, 'New project', 'long '.repeat(5000));
  await inStep(other);
  assert.equal((await projects(other)).length, 3);
});

test('edits that two tabs make at once are all kept', async () => {
  const other = await openTab();
  await atOnce(other, async () => {
    for (const [tab, name] of [
      [page, 'one'],
      [other, 'two'],
    ]) {
      await enter(tab, 'New project', name);
      await enter(task('Order seeds', tab), 'Add a tag', name);
      await postpone('Order seeds', tab);
      await click(tab.getByLabel('Mend the fence', { exact: true }));
    }
  });
  await reload();
  assert.deepEqual(await shown(), await shown(other));
  assert.deepEqual(await projects(), ['Website', 'Garden', 'one', 'two']);
  assert.match(await task('Order seeds').innerText(), /Mar 13[^]*#one\s+#shop\s+#two/);
  assert.ok(await page.getByLabel('Mend the fence', { exact: true }).isChecked());
});

for (const order of ['before', 'after']) {
  test(`an undo or a redo just ${order} another tab's edit leaves that edit alone`, async () => {
    const other = await openTab();
    const race = (name, removed) =>
      atOnce(other, async () => {
        const buttons = [button(name), button(`Remove ${removed}`, other)];
        for (const each of order === 'before' ? buttons : buttons.reverse()) await click(each);
      });
    const garden = () => region('Garden').locator('label').allInnerTexts();
    await click(button('Remove Order seeds'));
    await inStep(other);
    await race('Undo', 'Prune the pear tree');
    assert.deepEqual(await garden(), ['Order seeds', 'Mend the fence']);

    await click(button('Remove Order seeds'));
    await click(button('Undo'));
    await inStep(other);
    await race('Redo', 'Mend the fence');
    assert.deepEqual(await garden(), []);
  });
}

test('two tabs that undo one step at once undo only that', async () => {
  const other = await openTab();
  await click(button('Remove Website'));
  await click(button('Remove Garden'));
  await inStep(other);
  await atOnce(other, async () => {
    for (const tab of [page, other]) await click(button('Undo', tab));
  });
  assert.deepEqual(await projects(), ['Garden']);
});

test('an edit of what another tab has just removed is reported', async () => {
  const other = await openTab();
  await atOnce(other, async () => {
    await click(button('Remove Garden', other));
    await addTask('Garden', 'Water the beans', '2027-03-01');
    await click(button('Remove Compress the images'));
  });
  assert.match(await alertText(), /An edit was left out/);
  assert.equal((await lines('Changes'))[0], 'Removed “Compress the images”');
  await click(button('Dismiss'));
  assert.equal(await page.getByRole('alert').count(), 0);
});

/** From now on the first tab misses every message. */
const missMessages = () =>
  page.evaluate(async () => void ((await import('/src/database.ts')).otherTabs.onmessage = null));

test('an undo, a redo or a removal of what another tab changed unheard is reported', async () => {
  const other = await openTab();
  await missMessages();
  async function refuse(name, theirEdit, conflict) {
    await saved();
    await other.evaluate(async () => (await import('/src/store.ts')).sync());
    await theirEdit();
    await saved(other);
    const theirs = await shown(other);
    await click(button(name));
    assert.match(await alertText(), new RegExp(`^Another tab changed “${conflict}” first`));
    await saved();
    assert.deepEqual(await shown(), theirs);
    await click(button('Dismiss'));
  }

  await postpone('Order seeds');
  await refuse('Undo', () => postpone('Order seeds', other), 'Order seeds');
  assert.match(await task('Order seeds').innerText(), /Mar 13/);
  await click(button('Undo'));
  await refuse('Redo', () => click(button('Remove Order seeds', other)), 'Order seeds');
  await enter(page, 'New project', 'Trip');
  await refuse(
    'Undo',
    () => enter(other.getByLabel('Trip', { exact: true }), 'New task', 'Pack'),
    'Trip',
  );
  await refuse('Remove Mend the fence', () => postpone('Mend the fence', other), 'Mend the fence');
  await refuse('Remove Garden', () => postpone('Mend the fence', other), 'Garden');
});

test('an undo keeps what another tab changed unheard in the same task, and can be undone', async () => {
  const other = await openTab();
  await enter(task('Order seeds'), 'Add a tag', 'mine');
  await inStep(other);
  await missMessages();
  await enter(task('Order seeds', other), 'Add a tag', 'theirs');
  await saved(other);
  await click(button('Undo'));
  await inStep(other);
  const tags = () => task('Order seeds').locator('.tags button').allInnerTexts();
  assert.deepEqual(await tags(), ['#shop', '#theirs']);

  await click(button('Undo', other));
  await saved(other);
  await page.evaluate(() => globalThis.dispatchEvent(new Event('focus')));
  await inStep(other);
  assert.deepEqual(await tags(), ['#mine', '#shop', '#theirs']);
});

test('a board is kept if its database is deleted, and another tab begins a new one', async () => {
  await enter(page, 'New project', 'Trip');
  await click(button('Remove Order seeds'));
  await saved();
  await deleteDatabase();
  const other = await openTab();
  await inStep(other);
  assert.deepEqual(await projects(other), ['Website', 'Garden', 'Trip']);
  assert.equal(await task('Order seeds', other).count(), 0);
});
