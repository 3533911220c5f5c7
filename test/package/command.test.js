// The command from the packed tarball: on TypeScript, on two Nodes, Bun and Yarn, and beside each fast-check.
import assert from 'node:assert/strict';
import { spawnSync } from 'node:child_process';
import { copyFileSync, mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, test } from 'node:test';
import { ROOT, consumer, run, scratch, tarball, tool } from './support.js';

// A URL would have to escape each of these.
const withTsx = consumer('with tsx #1 é', tarball, 'fast-check@4', 'tsx@4');
const bare = consumer('bare', tarball);
const oldest = consumer('oldest-fast-check', tarball, 'fast-check@3.23.0');

/** A backend in two TypeScript files, which Node's own stripping of types cannot load. */
function project(folder, type) {
  mkdirSync(join(folder, type));
  writeFileSync(join(folder, type, 'package.json'), JSON.stringify({ type }));
  copyFileSync(join(ROOT, 'examples/backends/string-trie.ts'), join(folder, type, 'trie.ts'));
  writeFileSync(
    join(folder, type, 'backend.ts'),
    "export { StringTrie as default, keys } from './trie.js';",
  );
  return join(type, 'backend.ts');
}

function command(engine, cwd, args, variables) {
  const env = { ...process.env, DO_NOT_TRACK: '1', ...variables };
  const options = { cwd, env, encoding: 'utf8', timeout: 120_000 };
  return spawnSync(engine, ['node_modules/.bin/ec-dictionary', ...args], options);
}

const check = (engine, cwd, ...args) => command(engine, cwd, ['check', ...args]);

/** For both commands. Only two backends have `floor`, which keeps the race short. */
const TYPED = `export { MapDict } from 'ec-dictionary';
  enum Level { Low }
  export const workloads = { floor: (M: any) => M.empty().floor(Level.Low) };`;
const PASSED = /MapDict: \d+ passed, 0 failed/;
const RANKED = /^floor(\n.*×.*){2}\n/;

const files = ['module', 'commonjs'].map((type) => project(withTsx, type));
const withoutTsx = project(oldest, 'module');
writeFileSync(join(withTsx, 'typed.mts'), TYPED);
writeFileSync(
  join(withTsx, 'loops.mts'),
  `import { defineBackend } from 'ec-dictionary';
  export const Loops = defineBackend({ name: 'Loops', order: 'insertion', create: () => ({
    empty: () => [], size: () => 0, get: (s, k, fallback) => fallback, entries: () => [],
    remove: (s: unknown) => s, set() { for (;;); },
  }) });`,
);

for (const [name, node] of [
  ['this Node', process.execPath],
  ['Node 24', tool('node')],
]) {
  for (const file of files) {
    test(`${file} on ${name}`, () => {
      const { status, stdout, stderr } = check(node, withTsx, file, '--runs', '2', '--seed', '-5');
      assert.equal(status, 0, stdout + stderr);
      assert.match(stdout, /StringTrie: \d+ passed, 0 failed, \d+ skipped \(seed -5\)/);
    });
  }

  test(`a loop in TypeScript on ${name}`, () => {
    const { status, stdout } = check(node, withTsx, 'loops.mts', '--timeout', '1');
    assert.equal(status, 1);
    assert.match(stdout, /Broken law: get finds[^]*\.set\(.*\n.*\n.*did not end within 1 s/);
  });

  test(`without tsx ${name} asks for it`, () => {
    const { status, stderr } = check(node, oldest, withoutTsx);
    assert.equal(status, 2);
    assert.match(stderr, /cannot load .*backend\.ts: compile it .*npm install --save-dev tsx/);
  });
}

test('both commands run under Bun, which needs no tsx', () => {
  const bun = (...args) => run(withTsx, tool('bun'), 'node_modules/.bin/ec-dictionary', ...args);
  assert.match(bun('check', 'typed.mts', '--runs', '1'), PASSED);
  assert.match(bun('bench', 'typed.mts'), RANKED);
  const { stdout } = check(tool('bun'), withTsx, 'loops.mts', '--timeout', '0.5');
  assert.match(stdout, /\.set\(.*\n.*\n.*did not end within 0.5 s/);
});

test("both commands run under Yarn's Plug'n'Play", () => {
  const folder = join(scratch, 'plug and play');
  const settings = {
    npmRegistryServer: run(ROOT, 'npm', 'config', 'get', 'registry'),
    globalFolder: join(scratch, 'yarn'),
    enableTelemetry: false,
  };
  mkdirSync(folder);
  writeFileSync(join(folder, 'package.json'), '{}');
  writeFileSync(join(folder, '.yarnrc.yml'), JSON.stringify(settings));
  writeFileSync(join(folder, 'typed.mts'), TYPED);
  const yarn = (...args) => run(folder, tool('yarn'), ...args);
  yarn('add', `ec-dictionary@file:${tarball}`, 'tsx@4');
  assert.match(yarn('ec-dictionary', 'bench', 'typed.mts'), RANKED);
  assert.throws(() => yarn('ec-dictionary', 'check', 'typed.mts'), /fast-check is not installed/);
  yarn('add', 'fast-check@4');
  assert.match(yarn('ec-dictionary', 'check', 'typed.mts', '--runs', '1'), PASSED);
});

test('tsx is added to a loader that is there already, unless that one reads the file', () => {
  const loader = `export const load = (url, context, next) => url.endsWith('own.mts')
    ? { format: 'module', shortCircuit: true, source: "export { Dict } from 'ec-dictionary';" }
    : next(url, context);`;
  writeFileSync(join(withTsx, 'loader.mjs'), loader);
  writeFileSync(join(withTsx, 'own.mts'), 'not for tsx');
  const variables = { NODE_OPTIONS: '--experimental-loader ./loader.mjs' };
  for (const [file, passed] of [
    ['typed.mts', PASSED],
    ['own.mts', /^Dict: \d+ passed/m],
  ]) {
    const { stdout, stderr } = command(
      process.execPath,
      withTsx,
      ['check', file, '--runs', '1'],
      variables,
    );
    assert.match(stdout, passed, stderr);
  }
});

const KEYS = `import * as fc from 'fast-check';
  export { MapDict } from 'ec-dictionary';
  export const keys = fc.nat(9);`;

/** What each command says, in its one line, of a file that needs fast-check. */
function refusals(folder) {
  writeFileSync(join(folder, 'keys.mjs'), KEYS);
  return ['check', 'bench'].map((verb) => {
    const { status, stderr } = command(process.execPath, folder, [verb, 'keys.mjs']);
    assert.deepEqual([status, stderr.trimEnd().split('\n').length], [2, 1], stderr);
    return stderr;
  });
}

test('a missing fast-check is called missing', () => {
  const [ofCheck, ofBench] = refusals(bare);
  assert.match(ofCheck, /fast-check is not installed: run "npm install/);
  assert.match(ofBench, /Cannot find package 'fast-check'/);
});

test('one that is too old is named with its version', () => {
  const folder = consumer('too-old', tarball, 'fast-check@2.25.0', '--legacy-peer-deps');
  for (const refusal of refusals(folder)) {
    assert.match(refusal, /fast-check 2\.25\.0 is installed, but does not work .*too old/);
  }
});

test('so is a next major that breaks, with the cause', () => {
  const folder = consumer('next-major', tarball, 'fast-check@4');
  const inside = (name) => join(folder, 'node_modules/fast-check', name);
  const manifest = JSON.parse(readFileSync(inside('package.json'), 'utf8'));
  writeFileSync(
    inside('package.json'),
    JSON.stringify({ ...manifest, version: '99.0.0', exports: './next.js' }),
  );
  writeFileSync(
    inside('next.js'),
    "export * from './lib/fast-check.js'; export const property = 0;",
  );
  for (const refusal of refusals(folder)) {
    assert.match(
      refusal,
      /fast-check 99\.0\.0 is installed, but does not work .*property is not a function/,
    );
  }
});

describe('fast-check 5', () => {
  const folder = consumer('fast-check-5', tarball, 'fast-check@5');

  test('serves both commands on Node 24', () => {
    writeFileSync(join(folder, 'keys.mjs'), KEYS);
    assert.match(check(tool('node'), folder, 'keys.mjs', '--runs', '1').stdout, PASSED);
    assert.match(command(tool('node'), folder, ['bench', 'keys.mjs']).stdout, /^get, 10 entries$/m);
  });

  test(
    'says on Node 20 that it needs a later one',
    { skip: parseInt(process.versions.node) > 20 },
    () => {
      for (const refusal of refusals(folder)) {
        assert.match(refusal, /fast-check 5\.\S+ is installed, but needs Node 22.* this is 20/);
      }
    },
  );
});

test('the oldest fast-check passes a sound backend and fails a broken one', () => {
  copyFileSync(join(ROOT, 'test/support/minimal.js'), join(oldest, 'minimal.mjs'));
  writeFileSync(
    join(oldest, 'check.mjs'),
    `import { GbTree } from 'ec-dictionary';
    import { arbitraryDictionary, checkBackend } from 'ec-dictionary/testing';
    import * as fc from 'fast-check';
    import { listBackend } from './minimal.mjs';
    fc.assert(fc.property(arbitraryDictionary(GbTree, fc.nat(), fc.nat()), (d) => d.merge(d) === d));
    fc.configureGlobal({ path: '0:1' });
    const options = { seed: 1, runs: 5 };
    const given = { ...options, keys: fc.string(), values: fc.nat() };
    const Broken = listBackend('sorted', () => ({ size: () => 0 }));
    const reports = [checkBackend(GbTree, options), checkBackend(GbTree, given), checkBackend(Broken, given)];
    console.log(reports.map((report) => report.ok).join());`,
  );
  assert.equal(run(oldest, 'node', 'check.mjs'), 'true,true,false');
});

test('bench races a program in TypeScript', () => {
  copyFileSync(join(ROOT, 'examples/order-book.ts'), join(withTsx, 'order-book.ts'));
  const report = run(withTsx, 'npx', 'ec-dictionary', 'bench', 'order-book.ts');
  assert.match(report, /^replay a day(\n.*×.*retains.*kB.*){4}\n/);
  assert.match(report, /quote the ten best prices(\n.*×.*){2}\n +Dict +lacks the method range/);
});

test('bench races an O(n) backend on the standard workloads, with no fast-check', () => {
  copyFileSync(join(ROOT, 'test/support/minimal.js'), join(bare, 'minimal.mjs'));
  writeFileSync(
    join(bare, 'list.mjs'),
    "import { listBackend } from './minimal.mjs'; export default listBackend('insertion');",
  );
  const all = JSON.parse(run(bare, 'npx', 'ec-dictionary', 'bench', 'list.mjs', '--json'));
  assert.equal(all.length, 18);
  const { ranking } = all.find(({ workload }) => workload === 'get, 1,000 entries');
  assert.deepEqual([ranking.length, ranking.at(-1).backend], [5, 'Mine']);
});

test('the matchers load without fast-check', () => {
  const names = 'console.log(Object.keys(matchers).join())';
  for (const load of ["require('ec-dictionary/matchers')", "import('ec-dictionary/matchers')"]) {
    const code = `Promise.resolve(${load}).then((matchers) => ${names})`;
    assert.equal(run(bare, 'node', '-e', code), 'dictionaryEquality,dictionarySerializer');
  }
});
