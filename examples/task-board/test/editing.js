import assert from 'node:assert/strict';
import { test } from 'node:test';
import {
  FIRST_PAGE,
  addTask,
  button,
  enter,
  lines,
  page,
  postpone,
  region,
  saved,
  shown,
  task,
  traffic,
} from './page.js';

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
  await postpone('Order seeds');
  await button('Remove Mend the fence').click();

  assert.deepEqual(await lines('Due next'), [
    'Book the train | Mar 10',
    'Order seeds | Mar 12',
    'Write the pricing page | Mar 12',
    'Compress the images | Mar 16',
  ]);
  await page.getByLabel('Fix the sign-up form', { exact: true }).uncheck();
  await button('Remove Trip').click();
  assert.equal((await lines('Due next'))[0], FIRST_PAGE[0]);
  assert.deepEqual(await lines('Changes'), [
    'Removed the project Trip, with 1 task',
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

const tags = () => page.getByRole('navigation').getByRole('button').allInnerTexts();
const choose = (tag) => page.getByRole('navigation').getByText(tag).click();
const counts = () => page.locator('h2 + small').allInnerTexts();
const titles = (within = page) => within.locator('.task label').allInnerTexts();

test('a tag filters the tasks, their counts and "Due next", and follows edits', async () => {
  await choose('#copy');
  assert.deepEqual(await titles(), ['Write the pricing page', 'Announce the launch']);
  await page.getByLabel('Write the pricing page', { exact: true }).check();
  await addTask('Garden', 'Label the beds', '2027-03-12');
  assert.deepEqual(await lines('Due next'), [
    'Label the beds | Mar 12',
    'Announce the launch | Mar 22',
  ]);
  assert.deepEqual(await counts(), ['1 of 2 done', '0 of 1 done', '2 open', '2 of 2']);
  assert.deepEqual((await tags()).slice(0, 3), ['All tasks', '#bug 1', '#copy 3']);

  await choose('#bug');
  await button('#bug', task('Fix the sign-up form')).click();
  assert.equal((await tags())[1], '#copy 3');
  assert.deepEqual(await counts(), ['1 of 4 done', '0 of 4 done', '7 open', '3 of 3']);
});

/** What React rendered anew during `act`. It keeps an element's last props on the element. */
async function rendered(act) {
  const props = await page.evaluateHandle(() => {
    const read = (element) =>
      element[Object.keys(element).find((key) => /^__reactProps/.test(key))];
    const all = Array.from(globalThis.document.querySelectorAll('main section, .task'));
    return { all, read, before: all.map(read) };
  });
  await act();
  await saved();
  return props.evaluate(({ all, read, before }) =>
    all
      .filter((element, i) => read(element) !== before[i])
      .map((element) => element.querySelector('h2, label').textContent),
  );
}

test('among 20,000 tasks, a page is shown, and a tick renders one row and saves its change', async () => {
  await button('Add 20,000 sample tasks').click();
  await saved();
  assert.equal((await titles()).length, 7 + 4 * 6);

  const library = region('Library');
  await traffic();
  const tick = () => page.getByLabel('Measure clock 17', { exact: true }).check();
  assert.deepEqual(await rendered(tick), ['Library', 'Measure clock 17']);
  assert.deepEqual(await rendered(() => button('Undo').click()), ['Library', 'Measure clock 17']);
  const { read, written } = await traffic();
  assert.ok(read < 1000 && written < 2000, `${read} read, ${written} written`);

  await addTask('Library', 'Dust', '2027-03-01');
  assert.deepEqual(await titles(library), ['Check window 19993', 'Paint clock 19997', 'Dust']);
  assert.match(await library.innerText(), /0 of 5,001 done[^]*834 of 834/);
  assert.match(await region('Due next').innerText(), /20,008 open\s+Dust/);
  await choose('#shop');
  assert.match(await library.innerText(), /0 of 1,000 done[^]*1 of 167/);

  await page.setViewportSize({ width: 360, height: 700 });
  assert.equal(await page.locator('html').evaluate((html) => html.scrollWidth), 360);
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
