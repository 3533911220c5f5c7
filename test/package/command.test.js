// The command from the packed tarball: on TypeScript, on two Nodes, and with the oldest fast-check.
import assert from 'node:assert/strict';
import { spawnSync } from 'node:child_process';
import { copyFileSync, mkdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { test } from 'node:test';
import { ROOT, consumer, run, tarball, tool } from './support.js';

const withTsx = consumer('with-tsx', tarball, 'fast-check@4', 'tsx@4');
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

function check(node, cwd, ...args) {
  const command = ['node_modules/.bin/ec-dictionary', 'check', ...args];
  return spawnSync(node, command, { cwd, encoding: 'utf8', timeout: 120_000 });
}

const files = ['module', 'commonjs'].map((type) => project(withTsx, type));
const withoutTsx = project(oldest, 'module');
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

test('the oldest fast-check passes a sound backend and fails a broken one', () => {
  copyFileSync(join(ROOT, 'test/support/minimal.js'), join(oldest, 'minimal.mjs'));
  writeFileSync(
    join(oldest, 'check.mjs'),
    `import { GbTree } from 'ec-dictionary';
    import { arbitraryDictionary, checkBackend } from 'ec-dictionary/testing';
    import fc from 'fast-check';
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
  const bare = consumer('bench', tarball);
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
  const bare = consumer('matchers', tarball);
  const names = 'console.log(Object.keys(matchers).join())';
  for (const load of ["require('ec-dictionary/matchers')", "import('ec-dictionary/matchers')"]) {
    const code = `Promise.resolve(${load}).then((matchers) => ${names})`;
    assert.equal(run(bare, 'node', '-e', code), 'dictionaryEquality,dictionarySerializer');
  }
});
