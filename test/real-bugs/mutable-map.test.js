// The example adapter for mutable maps, over published ones.
import assert from 'node:assert/strict';
import { spawnSync } from 'node:child_process';
import { mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { test } from 'node:test';
import fc from 'fast-check';
import sortedBtree from 'sorted-btree-1.7.0';
import { SortedMap as Broken } from 'thi-ng-associative-6.1.6';
import { SortedMap as Mended } from 'thi-ng-associative-6.3.65';
import { checkBackend, laws } from '../../dist/testing.js';
import { overMutableMap } from '../../examples/backends/mutable-map.ts';
import { seedsOr } from './bugs.js';

const skip = ['memory'];
const keys = fc.integer();
const skipList = (SortedMap) =>
  overMutableMap('Mine', 'sorted', ({ compare }) => new SortedMap(null, { compare }));

for (const seed of seedsOr([1, 2, 3])) {
  test(`@thi.ng/associative 6.1.6 fails, seed ${seed} (set overwrites a neighbour's value)`, () => {
    const all = laws(skipList(Broken), { seed, keys, skip });
    assert.throws(() => all.forEach((law) => law.run()), /Broken law: get finds what set stored/);
  });
}

test("the manual's file finds that bug through the command", () => {
  const page = readFileSync('../../docs/write-a-backend.md', 'utf8');
  const code = /skip-list\.ts\n([^]*?)```/
    .exec(page)[1]
    .replace('@thi.ng/associative', '../real-bugs/node_modules/thi-ng-associative-6.1.6/index.js')
    .replace('./mutable-map.js', '../../examples/backends/mutable-map.js');
  const file = '../.generated/skip-list.ts';
  mkdirSync('../.generated', { recursive: true });
  writeFileSync(file, code);
  const args = ['../../dist/cli.js', 'check', file, '--skip', 'memory', '--runs', '10'];
  // At thousands of entries the broken list takes seconds to change version, near the time limit.
  args.push('--skip', 'thousands', '--skip', 'deep');
  const { status, stdout } = spawnSync(process.execPath, args, { encoding: 'utf8' });
  assert.equal(status, 1);
  assert.match(stdout, /Broken law: [^]*asked to skip "memory"/);
});

const BTree = sortedBtree.default;
const SOUND = [
  ['@thi.ng/associative 6.3.65', skipList(Mended), { keys }],
  [
    "sorted-btree's mutable methods",
    overMutableMap('Mine', 'sorted', ({ compare }) => new BTree(undefined, compare)),
    { keys },
  ],
  ['a native Map', overMutableMap('Mine', 'unspecified', () => new Map()), { keys: fc.string() }],
];

for (const [name, module, options] of SOUND) {
  for (const seed of seedsOr([1])) {
    test(`${name} passes, seed ${seed}`, () => {
      const report = checkBackend(module, { seed, skip, ...options });
      assert.ok(report.ok, String(report));
    });
  }
}

test('the adapter needs the law on memory skipped', () => {
  const [, module, options] = SOUND.at(-1);
  const law = laws(module, { seed: 1, ...options }).find(({ name }) => name.includes('memory'));
  assert.throws(law.run, /keeps memory alive/);
});
