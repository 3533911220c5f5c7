// Drives the page in headless Chromium, against the server that `npm start` runs.
/* global indexedDB, IDBObjectStore */
import assert from 'node:assert/strict';
import { execFileSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { after, afterEach, before, beforeEach, test } from 'node:test';
import { setTimeout } from 'node:timers/promises';
import { isDeepStrictEqual } from 'node:util';
import { encode } from 'ec-dictionary/json';
import { chromium } from 'playwright-core';
import { createServer } from 'vite';

let server, browser, context, page, errors;

before(async () => {
  server = await createServer({ logLevel: 'warn', server: { host: '127.0.0.1', port: 0 } });
  await server.listen();
  const name = process.env.CHROMIUM || 'chromium';
  const executablePath = execFileSync('which', [name], { encoding: 'utf8' }).trim();
  browser = await chromium.launch({ executablePath });
});

after(() => Promise.all([browser?.close(), server?.close()]));

beforeEach(async () => {
  // It is still 10 March there, and already the 11th in UTC.
  context = await browser.newContext({
    timezoneId: 'America/Los_Angeles',
    viewport: { width: 1100, height: 490 },
  });
  await context.clock.setFixedTime('2027-03-11T02:00:00Z');
  context.setDefaultTimeout(20_000);
  errors = [];
  context.on('weberror', (problem) => errors.push(problem.error().message));
  context.on('console', (message) => message.type() === 'error' && errors.push(message.text()));
  page = await openTab();
});

afterEach(async () => {
  await context.close();
  assert.deepEqual(errors, []);
});

async function openTab() {
  const tab = await context.newPage();
  await tab.goto(server.resolvedUrls.local[0]);
  await saved(tab);
  return tab;
}

const saved = (tab = page) =>
  tab
    .getByRole('status')
    .getByText(/^Saved$/)
    .waitFor();
const shown = (tab = page) => tab.locator('main, aside').allInnerTexts();
const alertText = (tab = page) => tab.getByRole('alert').innerText();
const region = (name) => page.getByRole('region', { name, exact: true });
const button = (name, within = page) => within.getByRole('button', { name, exact: true });
const task = (title, tab = page) => tab.locator('.task', { hasText: title });

async function lines(name) {
  const items = await region(name).getByRole('listitem').allInnerTexts();
  return items.map((text) => text.replaceAll('\n', ' | '));
}

async function enter(within, label, text) {
  const input = within.getByLabel(label);
  await input.fill(text);
  await input.press('Enter');
  // React empties a form once its action has ended.
  await input
    .page()
    .waitForFunction((element) => element.value === '', await input.elementHandle());
}

async function addTask(project, title, due) {
  await region(project).getByLabel('Due').fill(due);
  await enter(region(project), 'New task', title);
}

async function reload() {
  await saved();
  await page.reload();
  await saved();
}

const FIRST_PAGE = [
  'Fix the sign-up form | Mar 9',
  'Order seeds | Mar 11',
  'Write the pricing page | Mar 12',
  'Mend the fence | Mar 14',
];

test('"Due next" pages through the open tasks of all projects, soonest first', async () => {
  assert.deepEqual(await lines('Due next'), FIRST_PAGE);
  assert.deepEqual(await page.locator('.late').allInnerTexts(), ['Mar 9']);
  assert.ok(await button('Previous page').isDisabled());

  await button('Next page').click();
  assert.deepEqual(await lines('Due next'), [
    'Compress the images | Mar 16',
    'Prune the pear tree | Mar 19',
    'Announce the launch | Mar 22',
  ]);
  assert.ok(await button('Next page').isDisabled());

  await button('Remove Website').click();
  assert.deepEqual(await lines('Due next'), [
    'Order seeds | Mar 11',
    'Mend the fence | Mar 14',
    'Prune the pear tree | Mar 19',
  ]);
  await button('Remove Garden').click();
  assert.ok(await page.getByText('Nothing is due.').isVisible());
});

test('each edit moves "Due next", and is told in "Changes"', async () => {
  await enter(page, 'New project', 'Trip');
  await addTask('Trip', 'Book the train', '2027-03-10');
  await page.getByLabel('Fix the sign-up form', { exact: true }).check();
  await button('Postpone by a day', task('Order seeds')).click();
  await button('Remove Mend the fence').click();

  assert.deepEqual(await lines('Due next'), [
    'Book the train | Mar 10',
    'Write the pricing page | Mar 12',
    'Order seeds | Mar 12',
    'Compress the images | Mar 16',
  ]);
  await page.getByLabel('Fix the sign-up form', { exact: true }).uncheck();
  await button('Remove Trip').click();
  assert.equal((await lines('Due next'))[0], FIRST_PAGE[0]);
  assert.deepEqual(await lines('Changes'), [
    'Removed the project Trip | Removed “Book the train”',
    'Reopened “Fix the sign-up form”',
    'Removed “Mend the fence”',
    'Moved “Order seeds” to Mar 12',
    'Finished “Fix the sign-up form”',
    'Added “Book the train”',
    'Added the project Trip',
  ]);
});

test('tags are a sorted set, and an edit that changes nothing is no step', async () => {
  const seeds = task('Order seeds');
  for (const tag of ['spring', 'cheap', 'spring', '  ']) await enter(seeds, 'Add a tag', tag);
  await button('#shop', seeds).click();

  assert.deepEqual(await seeds.locator('.tags button').allInnerTexts(), ['#cheap', '#spring']);
  assert.deepEqual(await lines('Changes'), [
    'Took #shop off “Order seeds”',
    'Tagged “Order seeds” #cheap',
    'Tagged “Order seeds” #spring',
  ]);
});

test('undo and redo walk the steps, and a new edit drops those undone', async () => {
  assert.ok(await button('Undo').isDisabled());
  await button('Remove Order seeds').click();
  await button('Remove Website').click();
  const edited = await shown();

  await button('Undo').click();
  await button('Undo').click();
  assert.deepEqual(await lines('Due next'), FIRST_PAGE);
  assert.equal(await page.locator('.undone').count(), 2);
  await button('Redo').click();
  await button('Redo').click();
  assert.deepEqual(await shown(), edited);

  await button('Undo').click();
  await button('Remove Mend the fence').click();
  assert.ok(await button('Redo').isDisabled());
  assert.deepEqual(await lines('Changes'), ['Removed “Mend the fence”', 'Removed “Order seeds”']);
});

test('the board and its steps survive a reload, and can be edited on', async () => {
  await addTask('Garden', 'Water the beans', '2027-03-01');
  await enter(task('Water the beans'), 'Add a tag', 'daily');
  await button('Remove Website').click();
  await button('Undo').click();
  const edited = await shown();

  await reload();
  assert.deepEqual(await shown(), edited);
  await button('Redo').click();
  await button('Postpone by a day', task('Water the beans')).click();
  assert.deepEqual((await lines('Due next')).slice(0, 2), [
    'Water the beans | Mar 2',
    'Order seeds | Mar 11',
  ]);
  for (let step = 0; step < 4; step++) await button('Undo').click();
  assert.deepEqual(await lines('Due next'), FIRST_PAGE);
});

test('a thousand steps are saved as their changes, and undone after a reload', async () => {
  await page.evaluate(async () => {
    const [{ perform, sync }, { postponeTask }] = await Promise.all([
      import('/src/store.ts'),
      import('/src/board.ts'),
    ]);
    for (let step = 1; step <= 1001; step++) {
      perform(postponeTask(['garden', 'tasks', 'seeds']));
      if (step % 50 === 0) await sync();
    }
  });
  await reload();
  assert.equal((await lines('Changes'))[0], 'Moved “Order seeds” to Dec 6');

  const bytes = await page.evaluate(async () => {
    const result = (request) =>
      new Promise((resolve) => (request.onsuccess = () => resolve(request.result)));
    const db = await result(indexedDB.open('task-board'));
    const records = await result(db.transaction('journal').objectStore('journal').getAll());
    return JSON.stringify(records).length;
  });
  assert.ok(bytes < 1001 * 250, `${bytes} bytes`);

  await button('Undo').evaluate((undo) => {
    for (let step = 0; step < 1001; step++) undo.click();
  });
  await reload();
  assert.deepEqual(await lines('Due next'), FIRST_PAGE);
  assert.ok(await button('Undo').isDisabled());
  assert.match(await region('Changes').innerText(), /0 of 1001/);
});

/** Keeps the journal locked while `edit` runs, so that neither tab hears of the other's edits. */
async function atOnce(other, edit) {
  await page.evaluate(async () => {
    const request = indexedDB.open('task-board');
    await new Promise((resolve) => (request.onsuccess = resolve));
    const store = request.result.transaction('journal', 'readwrite').objectStore('journal');
    const hold = () => globalThis.isLocked && (store.count().onsuccess = hold);
    globalThis.isLocked = true;
    hold();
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
  await button('Remove Order seeds').click();
  await inStep(other);
  await button('Undo', other).click();
  await inStep(other);
  assert.deepEqual(await lines('Due next'), FIRST_PAGE);
  await button('Redo').click();
  await inStep(other);
  assert.deepEqual(await lines('Changes'), ['Removed “Order seeds”']);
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
      await button('Postpone by a day', task('Order seeds', tab)).click();
      await tab.getByLabel('Mend the fence', { exact: true }).check();
    }
  });
  await reload();
  assert.deepEqual(await shown(), await shown(other));
  assert.deepEqual(await page.locator('main h2').allInnerTexts(), [
    'Website',
    'Garden',
    'one',
    'two',
  ]);
  assert.match(await task('Order seeds').innerText(), /Mar 13[^]*#one\s+#shop\s+#two/);
  assert.ok(await page.getByLabel('Mend the fence', { exact: true }).isChecked());
});

for (const order of ['before', 'after']) {
  test(`an undo or a redo just ${order} another tab's edit leaves that edit alone`, async () => {
    const other = await openTab();
    const race = (name, removed) =>
      atOnce(other, async () => {
        const buttons = [button(name), button(`Remove ${removed}`, other)];
        for (const each of order === 'before' ? buttons : buttons.reverse()) await each.click();
      });
    const garden = () => region('Garden').locator('label').allInnerTexts();
    await button('Remove Order seeds').click();
    await inStep(other);
    await race('Undo', 'Prune the pear tree');
    assert.deepEqual(await garden(), ['Order seeds', 'Mend the fence']);

    await button('Remove Order seeds').click();
    await button('Undo').click();
    await inStep(other);
    await race('Redo', 'Mend the fence');
    assert.deepEqual(await garden(), []);
  });
}

test('two tabs that undo one step at once undo only that', async () => {
  const other = await openTab();
  await button('Remove Website').click();
  await button('Remove Garden').click();
  await inStep(other);
  await atOnce(other, () => Promise.all([page, other].map((tab) => button('Undo', tab).click())));
  assert.deepEqual(await page.locator('main h2').allInnerTexts(), ['Garden']);
});

test('an edit of what another tab has just removed is reported', async () => {
  const other = await openTab();
  await atOnce(other, async () => {
    await button('Remove Garden', other).click();
    await addTask('Garden', 'Water the beans', '2027-03-01');
    await button('Remove Compress the images').click();
  });
  assert.match(await alertText(), /An edit was left out/);
  assert.equal((await lines('Changes'))[0], 'Removed “Compress the images”');
  await button('Dismiss').click();
  assert.equal(await page.getByRole('alert').count(), 0);
});

test('a save that fails is shown, and its edits wait for the next try', async () => {
  await page.evaluate(() => {
    const { add } = IDBObjectStore.prototype;
    globalThis.isFull = true;
    IDBObjectStore.prototype.add = function (...args) {
      const request = add.apply(this, args);
      // A full disk shows itself like this: the write succeeds, and its transaction does not.
      if (globalThis.isFull) request.addEventListener('success', () => this.transaction.abort());
      return request;
    };
  });
  await button('Remove Order seeds').click();
  await button('Remove Website').click();
  assert.match(await alertText(), /could not be saved/);
  assert.equal(await page.getByRole('status').innerText(), 'Not saved');
  const edited = await shown();
  assert.doesNotMatch(edited[0], /Order seeds|Website/);

  await page.evaluate(() => (globalThis.isFull = false));
  await button('Try again').dispatchEvent('click');
  await reload();
  assert.deepEqual(await shown(), edited);
});

/** Visits as one who has only this in localStorage. */
async function visitWith(text) {
  await page.evaluate((stored) => {
    localStorage.setItem('task-board', stored);
    indexedDB.deleteDatabase('task-board');
  }, text);
  await reload();
}

test('a board that the earlier page saved opens, with its past and its future', async () => {
  await visitWith(readFileSync('local-storage-v1.json', 'utf8'));
  assert.deepEqual(await lines('Changes'), [
    'Removed “Fix the sign-up form”',
    'Tagged “Book the train” #soon',
    'Added “Book the train”',
    'Added the project Trip',
    'Removed the project Garden | Removed “Order seeds” | Removed “Mend the fence” | Removed “Prune the pear tree”',
  ]);
  assert.equal(await page.locator('.undone').count(), 2);

  for (let step = 0; step < 2; step++) await button('Redo').click();
  await reload();
  assert.equal((await lines('Due next'))[0], 'Book the train | Mar 10');
  for (let step = 0; step < 5; step++) await button('Undo').click();
  assert.deepEqual(await lines('Due next'), FIRST_PAGE);
});

test('one that cannot be read is reported and kept', async () => {
  for (const text of [
    '{"cut off',
    JSON.stringify(encode({ state: { past: [], board: {}, future: [] } })),
  ]) {
    await visitWith(text);
    assert.match(await alertText(), /unreadable/);
    await button('Remove Garden').click();
    await saved();
    assert.equal(await page.evaluate(() => localStorage.getItem('task-board')), text);
  }
});

test('the page fits a phone and a desk', async () => {
  await page.getByLabel('Write the pricing page', { exact: true }).check();
  await enter(task('Mend the fence'), 'Add a tag', 'tools');
  await button('Remove Order seeds').click();
  await button('Undo').click();
  await saved();
  // `PICTURE=../../docs/task-board.png npm test` draws the picture in the docs.
  if (process.env.PICTURE) await page.screenshot({ path: process.env.PICTURE });

  await addTask('Garden', 'long'.repeat(40), '2027-03-01');
  await enter(task('Mend the fence'), 'Add a tag', 'long'.repeat(40));
  for (const width of [1100, 360]) {
    await page.setViewportSize({ width, height: 700 });
    assert.equal(await page.locator('html').evaluate((html) => html.scrollWidth), width);
  }
});
