// Each block of docs/application.md is written to the file that its first line names. The files are
// then type-checked, and run in headless Chromium.
import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { after, afterEach, before, describe, test } from 'node:test';
import { MapDict } from 'ec-dictionary';
import { SuperJSON } from 'superjson';
import { createServer } from 'vite';
import { testAgendas } from './support/agendas.js';
import { launchChromium } from './support/browser.js';
import { compile, generate } from './support/generated.js';

const manual = readFileSync('../../docs/application.md', 'utf8');
const blocks = Array.from(manual.matchAll(/^```\w+\n([^]*?)^```/gm), ([, code]) => code);
const files = Object.fromEntries(blocks.map((code) => [/^\/\/ ([\w.]+)\n/.exec(code)[1], code]));
generate('recipes', { ...files, 'types.ts': readFileSync('types.ts') });

test('every block is one that is run below', () => {
  const run = [
    'basket.tsx',
    'todos.ts',
    'visits.ts',
    'stock.ts',
    'tasks.ts',
    'agenda.tsx',
    'planner.tsx',
    'useAgenda.ts',
    'mirror.ts',
    'mirror.worker.ts',
    'serialisers.ts',
    'debug.ts',
  ];
  assert.deepEqual(Object.keys(files), run);
});

test('the recipes and types.ts type-check', () => compile('recipes', '--outDir', 'build/compiled'));

test('Zustand on a server, which has no localStorage', async (t) => {
  const warn = t.mock.method(console, 'warn', () => {});
  const { useVisits } = await import('./build/compiled/visits.js');
  useVisits.getState().visit(new Date(0), '/');
  assert.deepEqual(useVisits.getState().visits.toList(), [[new Date(0), '/']]);
  assert.match(warn.mock.calls[0].arguments[0], /storage is currently unavailable/);
});

test('a dictionary cannot cross as a message, and patch does not keep an order', () => {
  const old = MapDict.fromObject({ a: 1, b: 2 });
  assert.throws(() => structuredClone(old), { name: 'DataCloneError' });
  assert.deepEqual(old.patch(old.diff(old.remove('a').set('a', 1))).first(), ['a', 1]);
});

test('superjson gives an array unless it is taught', () => {
  const plain = new SuperJSON();
  assert.deepEqual(plain.parse(plain.stringify(MapDict.fromObject({ a: 1 }))), [['a', 1]]);
});

describe('in a browser', () => {
  let server, browser, page;
  const errors = [];

  before(async () => {
    // In development, as here, the frameworks run their own checks.
    server = await createServer({ logLevel: 'warn', server: { host: '127.0.0.1', port: 0 } });
    await server.listen();
    browser = await launchChromium();
    page = await browser.newPage();
    page.on('pageerror', (error) => errors.push(error.message));
    page.on('console', (message) => message.type() === 'error' && errors.push(message.text()));
    await page.goto(`${server.resolvedUrls.local[0]}page/`);
  });

  afterEach(() => assert.deepEqual(errors.splice(0), []));
  after(() => Promise.all([browser?.close(), server?.close()]));

  /** Calls `fn` in the page, with what page/main.js hands over. */
  const inPage = async (fn, extra) => (await page.evaluateHandle('recipes')).evaluate(fn, extra);

  test('React', async () => {
    const buttons = page.locator('#react button');
    await buttons.nth(1).dblclick();
    assert.deepEqual(await buttons.allInnerTexts(), ['0 pears', '2 plums']);
  });

  test('Redux Toolkit', async () => {
    const [earlier, later] = await inPage(({ store, actions }) => {
      store.dispatch(actions.added({ id: 'a', done: false }));
      store.dispatch(actions.added({ id: 'b', done: false }));
      const { todos } = store.getState();
      store.dispatch(actions.toggled('b'));
      return [todos, store.getState().todos].map((all) => all.map(({ done }) => done).toObject());
    });
    assert.deepEqual(earlier, { a: false, b: false });
    assert.deepEqual(later, { a: false, b: true });
  });

  test("Redux Toolkit's check passes dictionaries and sets, and looks inside them", async () => {
    await inPage(({ store, actions, Dict, HashSet }) => {
      store.dispatch(actions.added({ id: 'c', notes: Dict.from([[[1], HashSet.from(['x'])]]) }));
    });
    assert.deepEqual(errors, []);
    await inPage(({ store, actions }) => void store.dispatch(actions.added({ id: 'd', fn() {} })));
    assert.match(errors.splice(0).join(), /non-serializable value was detected in the state/);
  });

  test('Zustand', async () => {
    await inPage(({ useVisits }) => {
      useVisits.getState().visit(new Date(3000), '/last');
      useVisits.getState().visit(new Date(1000), '/first');
    });
    await page.reload();
    const visits = await inPage(({ useVisits }) => {
      useVisits.getState().visit(new Date(2000), '/between');
      return [...useVisits.getState().visits.range({ to: new Date(3000) })];
    });
    assert.deepEqual(visits, [
      [new Date(1000), '/first'],
      [new Date(2000), '/between'],
    ]);
  });

  test('Vue', async () => {
    const root = page.locator('#vue');
    assert.equal(await root.locator('output').innerText(), '3');
    await root.getByText('1 plums').click();
    await root.getByText('2 pears').click();
    assert.deepEqual(await root.locator('button, output').allInnerTexts(), ['1 pears', '1']);
  });

  testAgendas(() => page);

  test('a worker stays in step, in order too', async () => {
    const heads = await inPage(async ({ send, worker, MapDict }) => {
      const first = MapDict.fromObject({ a: 1, b: 2 });
      const requeued = first.remove('a').set('a', 1);
      const answers = [];
      for (const queue of [first, requeued, requeued.set('b', 3), first]) {
        send({ queue });
        answers.push(await new Promise((resolve) => (worker.onmessage = (e) => resolve(e.data))));
      }
      return answers.join(' ');
    });
    assert.equal(heads, 'a,1 b,2 b,3 a,1');
  });

  for (const name of ['superjson', 'devalue']) {
    test(name, async () => {
      const [changes, text] = await inPage(({ serialisers, diffIn, HashSet, MapDict }, which) => {
        const { parse, stringify } = serialisers[which];
        const visits = MapDict.from([[new Date(5), HashSet.from([1n])]]);
        const state = {
          at: new Date(0),
          visits,
          all: [HashSet.from(['x'])],
          none: MapDict.empty(),
        };
        const copy = parse(stringify(state));
        return [diffIn(state, copy).length, String(copy.visits.get(new Date(5)))];
      }, name);
      assert.deepEqual([changes, text], [0, 'HashSet(1) {1n}']);
    });
  }

  test("the formatter, beside Vue's", async () => {
    const headers = await inPage(({ MapDict }) =>
      globalThis.devtoolsFormatters.map((each) => each.header(MapDict.empty())).filter(Boolean),
    );
    assert.deepEqual(headers, [['span', {}, 'MapDict(0)']]);
  });
});
