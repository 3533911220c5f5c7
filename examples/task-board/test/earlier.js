// Each of the two files was saved by the released page of its time. Beside the journal's records
// stands the text that that page showed at each step.
/* global indexedDB */
import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { test } from 'node:test';
import { encode } from 'ec-dictionary/json';
import {
  FIRST_PAGE,
  alertText,
  button,
  deleteDatabase,
  lines,
  page,
  press,
  projects,
  reload,
  saved,
} from './page.js';

const localStorageV1 = readFileSync('local-storage-v1.json', 'utf8');
const journalV1 = JSON.parse(readFileSync('journal-v1.json', 'utf8'));

/** Visits as one who has only this text in localStorage, and these records in a journal. */
async function visitWith(text, records) {
  await deleteDatabase();
  await page.evaluate(
    async ([text, records]) => {
      localStorage.clear();
      if (text) localStorage.setItem('task-board', text);
      if (!records) return;
      const request = indexedDB.open('task-board', 1);
      request.onupgradeneeded = () => {
        const journal = request.result.createObjectStore('journal');
        records.forEach((record, i) => journal.add(record, i));
      };
      await new Promise((resolve) => (request.onsuccess = resolve));
      request.result.close();
    },
    [text, records],
  );
  await reload();
}

test('a board in localStorage opens, with its past and its future', async () => {
  await visitWith(localStorageV1);
  assert.deepEqual(await lines('Changes'), [
    'Removed “Fix the sign-up form”',
    'Tagged “Book the train” #soon',
    'Added “Book the train”',
    'Added the project Trip',
    'Removed the project Garden, with 3 tasks',
  ]);
  assert.equal(await page.locator('.undone').count(), 2);

  for (let step = 0; step < 2; step++) await button('Redo').click();
  await reload();
  assert.equal((await lines('Due next'))[0], 'Book the train | Mar 10');
  for (let step = 0; step < 5; step++) await button('Undo').click();
  assert.deepEqual(await lines('Due next'), FIRST_PAGE);
});

test('a journal opens with every step, and a tab that still writes one is locked out', async () => {
  const { records, current, shown } = journalV1;
  const text = async () => (await page.locator('main').innerText()).replace(/\s+/g, ' ');
  await visitWith(localStorageV1, records);
  assert.equal(await text(), shown[current]);

  await reload();
  await press('Undo', current);
  await saved();
  assert.ok(await button('Undo').isDisabled());
  for (const expected of shown) {
    assert.equal(await text(), expected);
    await press('Redo', 1);
  }
  assert.ok(await button('Redo').isDisabled());

  // That page opens version 1 for each save, and shows "Not saved" if it cannot.
  const refusal = await page.evaluate(async () => {
    const request = indexedDB.open('task-board', 1);
    await new Promise((resolve) => (request.onsuccess = request.onerror = resolve));
    return request.error?.name;
  });
  assert.equal(refusal, 'VersionError');
});

test('localStorage that cannot be read is reported and kept', async () => {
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

test('a journal that has lost its beginning is reported and kept', async () => {
  const records = journalV1.records.slice(-3);
  await visitWith(undefined, records);
  assert.match(await alertText(), /unreadable. It is kept in IndexedDB/);
  await button('Remove Garden').click();
  await reload();
  assert.deepEqual(await projects(), ['Website']);

  const kept = await page.evaluate(async () => {
    const result = (request) =>
      new Promise((resolve) => (request.onsuccess = () => resolve(request.result)));
    const db = await result(indexedDB.open('task-board'));
    const request = db.transaction('journal').objectStore('journal').getAll();
    db.close();
    return result(request);
  });
  assert.deepEqual(kept, records);
});
