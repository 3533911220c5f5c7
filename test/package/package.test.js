// The packed package, installed in other folders and used as others would use it.
import assert from 'node:assert/strict';
import { spawnSync } from 'node:child_process';
import { copyFileSync, existsSync, readFileSync, readdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { test } from 'node:test';
import { pathToFileURL } from 'node:url';
import { gzipSync } from 'node:zlib';
import { buildSync, transformSync } from 'esbuild';
import { ROOT, consumer, here, peers, run, scratch, tarball, tool } from './support.js';

const OK = 'ok ok,1 a,b';

const bare = consumer('bare', tarball);
const full = consumer('full', tarball, ...peers);

function bundle(contents, format = 'esm') {
  return buildSync({
    stdin: { contents, resolveDir: bare },
    bundle: true,
    minify: true,
    platform: 'browser',
    format,
    write: false,
  }).outputFiles[0].text;
}

test('publint', () => void run(ROOT, tool('publint'), 'run', tarball, '--strict'));

test('Are the Types Wrong', () => void run(ROOT, tool('attw'), tarball, '--no-definitely-typed'));

test('from the tarball, by import and by require, with nothing else installed', () => {
  assert.equal(run(bare, 'npm', 'ls', '--all', '--parseable').split('\n').length, 2);
  for (const file of ['import.mjs', 'require.cjs']) assert.equal(run(bare, 'node', file), OK);
});

test("every link in the tarball's docs leads to a file in it", () => {
  const installed = join(bare, 'node_modules/ec-dictionary');
  const docs = readdirSync(join(installed, 'docs')).filter((name) => name.endsWith('.md'));
  for (const page of ['README.md', ...docs.map((name) => `docs/${name}`)]) {
    const text = readFileSync(join(installed, page), 'utf8');
    for (const [, file] of text.matchAll(/\]\(([\w./-]+)[#)]/g)) {
      assert.ok(existsSync(join(installed, page, '..', file)), `${page} links to ${file}`);
    }
  }
});

test('on Node 24, by import and by require', () => {
  assert.match(run(bare, tool('node'), '--version'), /^v24\./);
  for (const file of ['import.mjs', 'require.cjs']) assert.equal(run(bare, tool('node'), file), OK);
});

test('from a git URL, by import and by require', () => {
  const folder = consumer('git', `git+${pathToFileURL(ROOT)}`);
  for (const file of ['import.mjs', 'require.cjs']) assert.equal(run(folder, 'node', file), OK);
});

test('the entry points that need a peer', () => {
  assert.equal(run(full, 'node', 'peers.mjs'), 'true,true\ntrue,true');
});

test('the command, with and without fast-check', () => {
  const file = 'assoc-list.mjs';
  const source = readFileSync(join(ROOT, 'examples/backends/assoc-list.ts'), 'utf8');
  const { code } = transformSync(source, { loader: 'ts' });
  for (const folder of [bare, full]) writeFileSync(join(folder, file), code);
  const command = 'node_modules/.bin/ec-dictionary';
  assert.match(run(full, command, 'check', file, '--runs', '2'), /AssocList: \d+ passed, 0 failed/);
  const { status, stderr } = spawnSync(command, ['check', file], { cwd: bare, encoding: 'utf8' });
  assert.equal(status, 2);
  assert.match(stderr, /^ec-dictionary: fast-check is not installed: run .*\n$/);
});

for (const version of ['oldest', 'five', 'newest']) {
  test(`types under the ${version} TypeScript, with skipLibCheck off`, () => {
    const check = (folder, ...args) =>
      run(
        folder,
        'node',
        here(`node_modules/typescript-${version}/bin/tsc`),
        '--declaration',
        '--outDir',
        join(scratch, 'out'),
        '--strict',
        '--skipDefaultLibCheck',
        ...args,
      );
    const kinds = ['types.mts', 'types.cts'];
    for (const file of kinds) copyFileSync(join(bare, 'types.ts'), join(bare, file));
    check(bare, ...kinds, '--module', 'nodenext', '--target', 'es2020');
    check(
      bare,
      'types.ts',
      '--module',
      'esnext',
      '--moduleResolution',
      'bundler',
      '--target',
      'esnext',
    );
    if (version === 'newest')
      check(bare, 'exact-types.ts', '--module', 'nodenext', '--exactOptionalPropertyTypes');
    if (version !== 'oldest')
      check(full, 'peer-types.ts', '--module', 'nodenext', '--target', 'es2022');
  });
}

test('a browser bundle of Dict is at most 12,000 bytes, and holds no other backend', (t) => {
  const code = bundle(
    "import { Dict } from 'ec-dictionary'; console.log(Dict.from([['a', 1]]).set('b', 2).get('a'));",
  );
  const bytes = gzipSync(code).length;
  t.diagnostic(`${bytes} bytes minified and gzipped`);
  assert.ok(bytes <= 12_000, `${bytes} bytes`);
  assert.doesNotMatch(code, /GbTree|OrdDict|MapDict|Digraph|hints|nextLeaf|radix|ceiling/);
  assert.doesNotMatch(code, /path|precedes|HashSet|isSubsetOf|base64|decode/);
});

test('a program that imports no view has none of its code', (t) => {
  const others = ['', '/set', '/json', '/graph', '/erlang', '/devtools', '/matchers']
    .map((name, i) => `export * as all${i} from 'ec-dictionary${name}';`)
    .join('');
  const without = bundle(others);
  const withViews = bundle(`${others} export * from 'ec-dictionary/view';`);
  t.diagnostic(`views add ${gzipSync(withViews).length - gzipSync(without).length} bytes`);
  for (const word of ['viewFamily', 'indexBy', 'aggregate', 'needsPlace', 'recall']) {
    assert.deepEqual([without.includes(word), withViews.includes(word)], [false, true], word);
  }
  // An import that is never used, as through a file of re-exports, leaves nothing behind either.
  const unused = bundle(`${others} import { view } from 'ec-dictionary/view';`);
  assert.equal(unused.length, without.length);
});

test('a stack trace shows the source', () => {
  const code =
    "try { require('ec-dictionary').Dict.empty().fetch(1) } catch (e) { console.log(e.stack) }";
  assert.match(
    run(bare, 'node', '--enable-source-maps', '-e', code),
    /src.dictionary.version\.ts:\d+/,
  );
  const map = JSON.parse(
    readFileSync(join(bare, 'node_modules/ec-dictionary/dist/index.js.map'), 'utf8'),
  );
  assert.match(map.sourcesContent.join(), /export class Version<K, V>/);
});

test('a worker thread, there and back', () => {
  assert.equal(run(bare, 'node', 'worker.mjs'), '[{"type":"added","key":"from","after":"worker"}]');
});

test('Bun', () => assert.equal(run(bare, tool('bun'), '--no-install', 'import.mjs'), OK));

test('Deno', () =>
  assert.equal(run(bare, tool('deno'), 'run', '--cached-only', '--allow-read', 'import.mjs'), OK));

test('Jest', () => void run(full, tool('jest'), '--rootDir', full, '--testMatch', '**/*.spec.cjs'));

test('headless Chromium', () => {
  const page = join(bare, 'page.html');
  writeFileSync(join(bare, 'page.js'), bundle("import './import.mjs';", 'iife'));
  writeFileSync(
    page,
    '<meta charset="utf-8"><body><script>console.log = (text) => (document.title = text)</script><script src="page.js"></script>',
  );
  const flags = [
    'headless',
    'disable-gpu',
    'disable-quic',
    'no-first-run',
    'disable-background-networking',
    'disable-component-update',
    'disable-sync',
    `user-data-dir=${join(scratch, 'profile')}`,
    'dump-dom',
  ];
  if (process.getuid?.() === 0) flags.push('no-sandbox');
  const dom = run(
    bare,
    process.env.CHROMIUM ?? 'chromium',
    ...flags.map((flag) => `--${flag}`),
    pathToFileURL(page).href,
  );
  assert.match(dom, new RegExp(`<title>${OK}</title>`));
});
