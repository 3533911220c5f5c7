// The command, given backends that would hang or crash it.
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { expect, test } from 'vitest';
import { file, run } from '../suite/command.js';

const backend = (name, callbacks) =>
  file(
    name,
    `import { listBackend } from '../../support/minimal.js';
    export const Mine = listBackend('insertion', (b) => ({ ${callbacks} }));`,
  );

const looping = backend(
  'loops.js',
  'remove(s, k) { while (s.length > 2 && b.remove(s, k) !== s); return b.remove(s, k); }',
);

/** The last line of the counterexample, and what it did. */
const ending = (stdout) => /(.*)\n.*expected: an answer\n.*actual: +(.*)/.exec(stdout)?.slice(1);

test('a loop ends with the seed, the law and the operation', () => {
  const { status, stdout } = run('check', looping, '--seed', '7', '--timeout', '1');
  expect(status).toBe(1);
  expect(stdout.split('\n')[0]).toContain('--seed 7');
  expect(stdout).toContain('Broken law: remove takes out its key and no other (seed 7)');
  expect(ending(stdout)).toEqual([expect.stringContaining('.remove('), 'did not end within 1 s']);
  expect(stdout).toContain('raise --timeout');
});

test.each([
  ['objects', 'for (const all = []; ; ) all.push({ all: [all] });'],
  ['buffers', 'for (const all = []; ; ) all.push(Buffer.alloc(1e6, 1));'],
])('allocating %s for ever ends too, as JSON', (name, loop) => {
  const greedy = backend(
    `${name}.js`,
    `size(s) { if (s.length > 1) { ${loop} } return s.length; }`,
  );
  const { status, stdout, stderr } = run('check', greedy, '--json', '--max-memory', '250');
  const [{ ok, seed, results }] = JSON.parse(stdout);
  expect([status, ok]).toEqual([1, false]);
  expect(stderr).toContain(`--seed ${seed}`);
  expect(results.at(-1)).toMatchObject({
    law: 'size counts the entries',
    status: 'failed',
    counterexample: expect.stringMatching(/console\.log\(d\d+\.size\);$/),
    actual: 'took more than 250 MB',
  });
});

test.each([
  ['loops in a late law', 'if (s.length > 1000) for (;;);', 'did not end within 1 s'],
  [
    'dies in a late law',
    'if (s.length > 1000) process.exit(3);',
    'ended the process with status 3',
  ],
  ['loops while that is shrunk', 'if (globalThis.lost > 20) for (;;);', 'did not end within 1 s'],
])('a plain fault comes first, if the backend then %s', (_, trouble, what) => {
  const both = backend(
    'both.js',
    `set(s, k, v) {
      ${trouble}
      if (b.get(s, k, s) === s) return b.set(s, k, v);
      globalThis.lost = (globalThis.lost ?? 0) + 1;
      return s;
    }`,
  );
  const { status, stdout } = run('check', both, '--seed', '7', '--runs', '9', '--timeout', '1');
  expect([status, stdout.match(/Broken law: .*/g)]).toEqual([
    1,
    ['Broken law: get finds what set stored (seed 7)'],
  ]);
  expect(stdout).toMatch(
    new RegExp(`The check then stopped in the law ".*": an operation ${what}`),
  );
  expect(stdout).not.toContain('If it is sound');
});

test('a backend that ends the process is never a pass', () => {
  const { status, stdout } = run('check', backend('exits.js', 'remove: () => process.exit(0)'));
  expect([status, ending(stdout)]).toEqual([
    1,
    [expect.stringContaining('.remove('), 'ended the process with status 0'],
  ]);
});

test('the limit is on one operation, so a check may take longer', () => {
  const slow = backend(
    'slow.js',
    `size(s) {
      globalThis.naps ??= 0;
      if (naps++ < 40) Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, 100);
      return s.length;
    }`,
  );
  expect(run('check', slow, '--runs', '1', '--timeout', '3').status).toBe(0);
});

test('a looping backend does not outlive the command', async () => {
  const command = spawn(process.execPath, ['dist/cli.js', 'check', looping]);
  await once(command.stdout, 'data');
  command.kill('SIGKILL');
  // The pipes close only when the child, which shares them, is gone too.
  expect(await once(command, 'close')).toEqual([null, 'SIGKILL']);
});
