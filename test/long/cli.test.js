import { spawnSync } from 'node:child_process';
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join, resolve } from 'node:path';
import { expect, test } from 'vitest';
import { file, run } from '../suite/command.js';

const quick = ['--runs', '3', '--seed', '1'];

test('checks every exported module once, and exits 0', () => {
  const two = file(
    'two.js',
    "export { Dict, GbTree, GbTree as default, termKey } from 'ec-dictionary';",
  );
  const { status, stdout, stderr } = run('check', two, ...quick);
  expect(stdout.match(/^\w+: \d+ passed, 0 failed, \d+ skipped \(seed 1\)$/gm)).toHaveLength(2);
  expect([status, stderr]).toEqual([0, '']);
});

test('takes a CommonJS file, and keys from the file', () => {
  expect(
    run('check', file('one.cjs', "module.exports = require('ec-dictionary').MapDict;"), ...quick)
      .status,
  ).toBe(0);
  const { status, stdout } = spawnSync(
    process.execPath,
    ['--import=tsx', 'dist/cli.js', 'check', 'examples/backends/string-trie.ts', ...quick],
    { encoding: 'utf8' },
  );
  expect([status, stdout]).toEqual([
    0,
    expect.stringContaining("only the module's own Key is used"),
  ]);
});

test('exits 1 for a broken law, and prints JSON on request', () => {
  const broken = file(
    'broken.js',
    "import { listBackend } from '../../support/minimal.js'; export const Mine = listBackend('sorted', () => ({ size: () => 0 }));",
  );
  const { status, stdout } = run('check', broken, '--json', ...quick);
  expect(status).toBe(1);
  expect(JSON.parse(stdout)).toMatchObject([{ name: 'Mine', ok: false, seed: 1 }]);
});

test('loads TypeScript and what it imports through tsx, and takes a negative seed', () => {
  file('inner.ts', "export { MapDict } from 'ec-dictionary'; export enum A { B }");
  const outer = file('outer.ts', "export { MapDict } from './inner.js';");
  const { status, stdout } = run('check', outer, '--runs', '1', '--seed', '-5');
  expect([status, stdout]).toEqual([0, expect.stringMatching(/^Checking .* with --seed -5\n/)]);
});

test('asks for tsx where it is not installed', ({ onTestFinished }) => {
  const cwd = mkdtempSync(join(tmpdir(), 'ec-dictionary-'));
  onTestFinished(() => rmSync(cwd, { recursive: true }));
  writeFileSync(join(cwd, 'typed.ts'), 'export enum A { B }');
  const { status, stdout, stderr } = spawnSync(
    process.execPath,
    [resolve('dist/cli.js'), 'check', 'typed.ts'],
    { cwd, encoding: 'utf8', env: { ...process.env, NODE_PATH: '' } },
  );
  expect([status, stdout, stderr.trimEnd().split('\n')]).toEqual([
    2,
    '',
    [expect.stringMatching(/cannot load .*typed.ts: compile it.*install --save-dev tsx/)],
  ]);
});

test('--skip may be repeated', () => {
  const one = file('skips.js', "export { GbTree } from 'ec-dictionary';");
  const { status, stdout } = run('check', one, '--skip', 'thousands', '--skip=deep', ...quick);
  expect([status, stdout.match(/(?<=^ +skip .*asked to skip )".*"/gm)]).toEqual([
    0,
    ['"thousands"', '"deep"'],
  ]);
});

test("the file's process exits of itself, as a coverage tool needs, though a timer is left", () => {
  const path = file(
    'handler.js',
    `export { MapDict } from 'ec-dictionary';
    setInterval(() => {}, 1000);
    process.on('exit', () => console.error('written'));`,
  );
  expect(run('check', path, '--skip', 'e')).toMatchObject({ status: 0, stderr: 'written\n' });
});

test('--help', () => {
  expect(run('--help')).toMatchObject({ status: 0, stdout: expect.stringContaining('--seed N') });
});

test.each([
  [[], /expected "check FILE"/],
  [['check'], /expected "check FILE"/],
  [['check', 'a.js', '--fast'], /Unknown option '--fast'/],
  [['check', 'a.js', '--runs', '0'], /--runs needs a whole number above 0/],
  [['check', 'a.js', '--seed', 'x'], /--seed needs a whole number/],
  [['check', 'missing.js'], /missing.js is not a file/],
  [['check', file('none.js', 'export const x = 1;')], /exports no module: add/],
  [['check', file('throws.js', "throw new Error('two\\nlines');")], /failed to load.*two$/],
  [
    ['check', file('dict.js', "export { Dict } from 'ec-dictionary';"), '--skip', 'memroy'],
    /no law's name contains "memroy"/,
  ],
  [['check', 'a.js', '--timeout', '0'], /--timeout needs a number of seconds above 0/],
  [['check', 'a.js', '--max-memory', '-1'], /--max-memory needs a whole number of megabytes/],
  [
    ['check', file('keys.js', "export { Dict } from 'ec-dictionary'; export const keys = 1;")],
    /keys must be a fast-check/,
  ],
])('exits 2 with one line for %j', (args, message) => {
  const { status, stdout, stderr } = run(...args);
  expect([status, stdout, stderr.trimEnd().split('\n')]).toEqual([
    2,
    '',
    [expect.stringMatching(message)],
  ]);
});

test('laws() runs under node:test', () => {
  const { status, stdout } = spawnSync(
    process.execPath,
    ['--import=tsx', '--test', '--test-reporter=tap', 'examples/backends/assoc-list.test.ts'],
    { encoding: 'utf8' },
  );
  expect([status, stdout]).toEqual([
    0,
    expect.stringMatching(/# pass \d\d\n# fail 0\n.*\n# skipped 11/),
  ]);
});
