// Drives the page in headless Chromium, against the server that `npm start` runs.
/* global indexedDB, IDBObjectStore */
import assert from 'node:assert/strict';
import { execFileSync } from 'node:child_process';
import { after, afterEach, before, beforeEach } from 'node:test';
import { chromium } from 'playwright-core';
import { createServer } from 'vite';

let server, browser, context, errors;
export let page;

before(async () => {
  server = await createServer({ logLevel: 'warn', server: { host: '127.0.0.1', port: 0 } });
  await server.listen();
  const name = process.env.CHROMIUM || 'chromium';
  const executablePath = execFileSync('which', [name], { encoding: 'utf8' }).trim();
  browser = await chromium.launch({ executablePath });
  // It is still 10 March there, and already the 11th in UTC.
  context = await browser.newContext({ timezoneId: 'America/Los_Angeles' });
  await context.clock.setFixedTime('2027-03-11T02:00:00Z');
  context.setDefaultTimeout(20_000);
  context.on('weberror', (problem) => errors.push(problem.error().message));
  context.on('console', (message) => message.type() === 'error' && errors.push(message.text()));
  await context.addInitScript(countTraffic);
  page = await context.newPage();
});

after(() => Promise.all([browser?.close(), server?.close()]));

// One tab serves all tests, since it loads the page much faster than a new one.
beforeEach(async () => {
  errors = [];
  await page.setViewportSize({ width: 1100, height: 560 });
  await page.goto(server.resolvedUrls.local[0]);
  await saved();
});

afterEach(async () => {
  await Promise.all(context.pages().map((tab) => tab !== page && tab.close()));
  await page.evaluate(() => localStorage.clear());
  await deleteDatabase();
  assert.deepEqual(errors, []);
});

export async function openTab() {
  const tab = await context.newPage();
  await tab.goto(server.resolvedUrls.local[0]);
  await saved(tab);
  return tab;
}

export const saved = (tab = page) =>
  tab
    .getByRole('status')
    .getByText(/^Saved$/)
    .waitFor();
export const shown = (tab = page) => tab.locator('main, aside').allInnerTexts();
export const alertText = (tab = page) => tab.getByRole('alert').innerText();
export const region = (name) => page.getByRole('region', { name, exact: true });
export const button = (name, within = page) => within.getByRole('button', { name, exact: true });
export const task = (title, tab = page) => tab.locator('.task', { hasText: title });

export async function lines(name) {
  const items = await region(name).getByRole('listitem').allInnerTexts();
  return items.map((text) => text.replaceAll('\n', ' | '));
}

/** A tab in the background draws once a second, and a click would wait for that. */
export async function click(element) {
  await element.page().bringToFront();
  await element.click();
}

export async function enter(within, label, text) {
  const input = within.getByLabel(label);
  await input.page().bringToFront();
  await input.fill(text);
  await input.press('Enter');
  // React empties a form once its action has ended.
  await input
    .page()
    .waitForFunction((element) => element.value === '', await input.elementHandle());
}

export async function addTask(project, title, due) {
  await region(project).getByLabel('Due').fill(due);
  await enter(region(project), 'New task', title);
}

export async function reload() {
  await saved();
  await page.reload();
  await saved();
}

export const FIRST_PAGE = [
  'Fix the sign-up form | Mar 9',
  'Order seeds | Mar 11',
  'Write the pricing page | Mar 12',
  'Mend the fence | Mar 14',
];

export const projects = (tab = page) => tab.locator('main h2').allInnerTexts();
export const postpone = (title, tab = page) => click(button('Postpone by a day', task(title, tab)));

/** Presses a button many times, faster than any save. */
export const press = (name, times) =>
  button(name).evaluate((element, times) => {
    for (let i = 0; i < times; i++) element.click();
  }, times);

export const deleteDatabase = () =>
  page.evaluate(
    () =>
      new Promise(
        (resolve) => (indexedDB.deleteDatabase('task-board').onsuccess = () => resolve()),
      ),
  );

/** Counts the characters that go to and from IndexedDB. */
function countTraffic() {
  const traffic = (globalThis.traffic = { read: 0, written: 0 });
  const size = (value) => JSON.stringify(value ?? '').length;
  for (const name of ['get', 'getAll', 'put', 'add']) {
    const method = IDBObjectStore.prototype[name];
    IDBObjectStore.prototype[name] = function (...args) {
      const request = method.apply(this, args);
      if (!name.startsWith('get')) traffic.written += size(args[0]);
      else request.addEventListener('success', () => (traffic.read += size(request.result)));
      return request;
    };
  }
}

/** What was counted since the last call, or since the page was loaded. */
export const traffic = () =>
  page.evaluate(() => {
    const counted = { ...globalThis.traffic };
    Object.assign(globalThis.traffic, { read: 0, written: 0 });
    return counted;
  });
