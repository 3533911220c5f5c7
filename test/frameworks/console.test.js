// What Chromium's console is told of a logged state, read through the inspector's own protocol,
// and what Firefox's draws.
import assert from 'node:assert/strict';
import { once } from 'node:events';
import { createRequire } from 'node:module';
import { after, before, describe, test } from 'node:test';
import { installDevtools } from 'ec-dictionary/devtools';
import { build } from 'vite';
import { launchChromium } from './support/browser.js';
import { shownByFirefox } from './support/firefox.js';

const MARKUP = '<img src=x onerror=alert(1)>';
const STATE = `MapDict.from([
  ['stock', Dict.fromObject({ pear: 3 })],
  ['tags', SortedSet.from(['b', 'a'])],
  ['${MARKUP}', ['span', { style: 'color: red' }, 'text']],
  [undefined, null],
  [0, false],
  ['', GbTree.empty()],
])`;

let browser, script;

before(async () => {
  const lib = { entry: 'page/library.js', formats: ['iife'], name: 'library' };
  const [{ output }] = await build({ logLevel: 'warn', build: { lib, write: false } });
  script = `${output[0].code}; Object.assign(globalThis, library);`;
  browser = await launchChromium();
});

after(() => browser?.close());

async function openConsole() {
  const page = await browser.newPage();
  await page.addScriptTag({ content: script });
  const session = await page.context().newCDPSession(page);
  const send = (method, params) => session.send(`Runtime.${method}`, params);
  await send('enable');
  await send('setCustomObjectFormatterEnabled', { enabled: true });
  return {
    send,
    /** The first thing that the console hears, which would be a formatter's failure if it failed. */
    async log(code) {
      const heard = once(session, 'Runtime.consoleAPICalled');
      await send('evaluate', { expression: `console.log(${code})` });
      const [{ type, args }] = await heard;
      assert.equal(type, 'log', args[0].value);
      return args[0];
    },
  };
}

test('with no set-up, a dictionary is called one, even after minifying', async () => {
  const { log } = await openConsole();
  for (const module of ['Dict', 'GbTree', 'MapDict']) {
    assert.equal((await log(`${module}.empty().set(1, 2)`)).description, 'Dictionary');
  }
});

test('with no set-up, one click leads to the entries, and text stays text', async () => {
  const { send, log } = await openConsole();

  /** Clicks the `contents: (...)` that a console lists, and gives the entries that it then shows. */
  async function open({ objectId }) {
    const accessors = await send('getProperties', { objectId, accessorPropertiesOnly: true });
    const { get } = accessors.result.find(({ name }) => name === 'contents');
    const { result } = await send('callFunctionOn', {
      objectId,
      functionDeclaration: 'function (getter) { return getter.call(this); }',
      arguments: [{ objectId: get.objectId }],
    });
    const { internalProperties } = await propertiesOf(result);
    const list = internalProperties.find(({ name }) => name === '[[Entries]]').value;
    const entries = (await propertiesOf(list)).result.filter(({ enumerable }) => enumerable);
    return { title: result.description, entries: entries.map(({ value }) => value) };
  }
  const propertiesOf = ({ objectId }) => send('getProperties', { objectId, ownProperties: true });
  const valueOf = async (entry) =>
    (await propertiesOf(entry)).result.find(({ name }) => name === 'value').value;
  const textOf = ({ title, entries }) => [title, ...entries.map((entry) => entry.description)];

  const state = await open(await log(STATE));
  assert.equal(state.title, 'MapDict(6)');
  assert.equal(state.entries[2].description, `{"${MARKUP}" => Array(3)}`);
  assert.deepEqual(textOf(await open(await valueOf(state.entries[0]))), [
    'Dict(1)',
    '{"pear" => 3}',
  ]);
  assert.deepEqual(textOf(await open(await valueOf(state.entries[1]))), [
    'SortedSet(2)',
    '"a"',
    '"b"',
  ]);
});

describe('with the formatter', () => {
  let tools;
  before(async () => {
    tools = await openConsole();
    await tools.send('evaluate', { expression: 'installDevtools(); installDevtools()' });
  });

  /** The text that a console draws for JsonML. */
  function textOf(markup) {
    if (typeof markup === 'string') return markup;
    const [tag, attributes, ...children] = markup;
    return tag === 'object' ? titleOf(attributes) : children.map(textOf).join('');
  }
  const titleOf = ({ customPreview, description, value }) =>
    customPreview
      ? textOf(JSON.parse(customPreview.header))
      : (description ?? JSON.stringify(value));

  /** Clicks, and gives each line's text and the last object in it. */
  async function open({ objectId, customPreview }) {
    const { result } = await tools.send('callFunctionOn', {
      objectId,
      functionDeclaration: '(getBody) => getBody()',
      arguments: [{ objectId: customPreview.bodyGetterId }],
      returnByValue: true,
    });
    return result.value.slice(2).map((line) => ({ text: textOf(line), object: line.at(-1)[1] }));
  }
  const texts = (lines) => lines.map(({ text }) => text);

  test('a nested state shows names, sizes and entries, and text stays text', async () => {
    const state = await tools.log(STATE);
    assert.equal(titleOf(state), 'MapDict(6)');
    const lines = await open(state);
    assert.deepEqual(texts(lines), [
      '"stock" => Dict(1)',
      '"tags" => SortedSet(2)',
      `"${MARKUP}" => Array(3)`,
      'undefined => null',
      '0 => false',
      '"" => GbTree(0)',
    ]);
    assert.deepEqual(texts(await open(lines[0].object)), ['"pear" => 3']);
    assert.deepEqual(texts(await open(lines[1].object)), ['"a"', '"b"']);
    assert.equal(lines[5].object.customPreview.bodyGetterId, undefined);
  });

  test('many entries come in pages, and many pages too', async () => {
    const numbers = (length) => `SortedSet.from(Array(${length}).keys())`;
    assert.equal((await open(await tools.log(numbers(100)))).at(-1).text, '99');
    const volumes = await open(await tools.log(numbers(10_102)));
    assert.deepEqual(texts(volumes), ['[0 … 9999]', '[10000 … 10101]']);
    assert.equal((await open(volumes[0].object)).length, 100);
    const pages = await open(volumes[1].object);
    assert.deepEqual(texts(pages), ['[10000 … 10099]', '[10100 … 10101]']);
    assert.deepEqual(texts(await open(pages[1].object)), ['10100', '10101']);
  });

  test('a cycle opens one level at a time', async () => {
    const tree = '(() => { const list = []; return (list[0] = Dict.from([[1n, list]])); })()';
    assert.deepEqual(texts(await open(await tools.log(tree))), ['1n => Array(1)']);
  });

  test('other objects are left to the console', async () => {
    for (const code of [
      'new Map([[1, 2]])',
      'Object.create(null)',
      'Object.getPrototypeOf(GbTree.empty())',
      'Object.getPrototypeOf(SortedSet.empty())',
    ]) {
      assert.equal((await tools.log(code)).customPreview, undefined, code);
    }
  });
});

test("Firefox's console draws each kind of value, and no two alike", async () => {
  const primitives = [
    ...['true', 'false', '"true"', '""', '" "', '"  "', '"a\\nb"', '1', '"1"', '1n', '0', '-0'],
    ...['NaN', 'null', 'undefined', `"${MARKUP}"`],
  ];
  const values = [...primitives, 'Symbol("a")', 'SortedSet.from([1])', '["span", {}, "text"]'];
  const state = `MapDict.from([${values}].entries()).set('', false)`;
  const texts = [...primitives, 'Symbol(a)', '\nSortedSet(1)', '\nArray(3) [ "span", {}, "text" ]'];
  assert.deepEqual(await shownByFirefox(`${script}; installDevtools(); console.log(${state})`), [
    'MapDict(20)',
    ...texts.map((text, i) => `${i} => ${text}`),
    '"" => false',
  ]);
});

test('without a browser, two copies install one formatter, beside those of others', () => {
  const theirs = { header: () => null };
  globalThis.devtoolsFormatters = [theirs];
  installDevtools();
  createRequire(import.meta.url)('ec-dictionary/devtools').installDevtools();
  assert.equal(globalThis.devtoolsFormatters.length, 2);
  assert.equal(globalThis.devtoolsFormatters[0], theirs);
});
