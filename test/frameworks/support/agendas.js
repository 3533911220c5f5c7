// One story of edits, told to each recipe of "Derived data". page/agendas.js has the state.
import assert from 'node:assert/strict';
import { test } from 'node:test';

const SETTINGS = [
  ['React Redux', false],
  ['React Redux', true],
  ['Zustand', false],
  ['Zustand', true],
  ['Vue', false],
];

export function testAgendas(getPage) {
  for (const [framework, isStrict] of SETTINGS) {
    test(`views in ${framework}${isStrict ? ', under StrictMode' : ''}`, async (t) => {
      const page = getPage();
      const warnings = [];
      const listen = (message) => message.type() === 'warning' && warnings.push(message.text());
      page.on('console', listen);
      t.after(() => page.off('console', listen));
      const agenda = await page.evaluateHandle(
        (given) => globalThis.recipes.mountAgenda(...given),
        [framework, isStrict],
      );

      /** Takes a step, which must render exactly these rows: once, or twice under StrictMode. */
      async function rendering(rows, ...call) {
        const seen = await agenda.evaluate((own, [name, ...rest]) => own[name](...rest), call);
        const expected = rows.flatMap((row) => (isStrict ? [row, row] : [row]));
        assert.deepEqual(seen.rendered.rows, expected, call.join(' '));
        return seen;
      }

      const firstPage = Array.from({ length: 20 }, (_, i) => `t${i}`);
      let seen = await rendering(firstPage, 'today', '105');
      assert.deepEqual([seen.lines.slice(0, 2), seen.overdue], [['t0: Alma', 't1: Boris'], 5]);

      seen = await rendering(['new'], 'set', ['tasks', 't3', 'title'], 'new');
      assert.deepEqual([seen.lines[3], seen.mounted], ['new: Boris', 0]);

      seen = await rendering(['t0', 't10'], 'set', ['names', 'al'], 'Alba');
      assert.equal(seen.lines[10], 't10: Alba');

      seen = await rendering(['t7'], 'set', ['tasks', 't7', 'due'], '099');
      assert.deepEqual([seen.lines[0], seen.overdue, seen.mounted], ['t7: Boris', 6, 0]);

      // A row leaves the page, and so the next one enters it.
      seen = await rendering(['t20'], 'set', ['tasks', 't1', 'done'], true);
      assert.deepEqual([seen.lines.at(-1), seen.overdue, seen.mounted], ['t20: Alba', 5, 1]);

      seen = await rendering([], 'set', ['tasks', 't1', 'title'], 'done, and so in no view');
      assert.equal(seen.rendered.any, false);
      await rendering([], 'remove', ['tasks', 't400']);

      seen = await rendering([], 'today', '450');
      assert.deepEqual([seen.overdue, seen.rendered.any], [349, true]);

      await rendering(['t2'], 'set', ['tasks', 't2', 'owner'], 'al');
      seen = await rendering(['t2'], 'undo');
      assert.equal(seen.lines[2], 't2: Boris');

      await agenda.evaluate((own) => own.unmount());
      assert.deepEqual(warnings, []);
    });
  }
}
