// `ec-dictionary bench`. Nothing here asserts a time, except through gaps that no noise can close.
import { execFile, spawn } from 'node:child_process';
import { existsSync, readFileSync } from 'node:fs';
import { availableParallelism } from 'node:os';
import { Worker } from 'node:worker_threads';
import { describe, expect, test, vi } from 'vitest';
import { difference, outline, walk } from '../../build/command/bench/outline.js';
import { withinAMinute } from '../../build/command/bench/schedule.js';
import { standingsOf, statusOf } from '../../build/command/bench/standings.js';
import { NODE_FLAGS } from '../../build/command/racer/engine.js';
import { race } from '../../build/command/racer/race.js';
import { Dict, GbTree, MapDict, toTerm } from 'ec-dictionary';
import { HashSet, OrderedSet } from 'ec-dictionary/set';
import { file, run } from '../suite/command.js';

const bench = (...args) =>
  new Promise((resolve) => {
    execFile(process.execPath, ['dist/cli.js', 'bench', ...args], (error, stdout, stderr) =>
      resolve({ status: error?.code ?? 0, stdout, stderr }),
    );
  });

const names = (list) => list.map(({ backend }) => backend);

function isRunning(pid) {
  try {
    // A process that has ended stays listed, as a zombie, until someone asks for its status.
    if (existsSync('/proc/self')) return !/\) Z /.test(readFileSync(`/proc/${pid}/stat`, 'utf8'));
    return process.kill(pid, 0);
  } catch {
    return false;
  }
}

/** Source that notes its process's id in a file and then loops, and a way to read that id. */
function looping(name) {
  const path = file(name, '');
  return {
    code: `{ writeFileSync('${path}', String(process.pid)); for (;;); }`,
    pid: () => Number(readFileSync(path, 'utf8')),
  };
}

describe.concurrent('the command', () => {
  test('ranks the backends, weighs the result, and times only what was not preparation', async () => {
    const path = file(
      'ranks.js',
      `import { GbTree, reverseKey, termKey } from 'ec-dictionary';
      export { GbTree };
      export { HashSet } from 'ec-dictionary/set';
      export const Backwards = GbTree.withKey(reverseKey(termKey));
      const sleep = (ms) => Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, ms);
      export const workloads = {
        drain(M) {
          console.log('noise');
          if (M.name === 'Dict') sleep(60);
          const queue = [1];
          return () => {
            if (M === Backwards) sleep(60);
            return [M.from([[queue.pop().toFixed(), 1]]), new ArrayBuffer(1e6)];
          };
        },
      };`,
    );
    const { status, stdout } = await bench(path, '--json', '--timeout', '20');
    const [{ workload, ranking, unranked, differences }] = JSON.parse(stdout);
    expect([status, workload, unranked, differences]).toEqual([0, 'drain', [], []]);
    expect(names(ranking).sort()).toEqual(['Backwards', 'Dict', 'GbTree', 'MapDict', 'OrdDict']);
    expect(ranking[0].ratio).toBe(1);
    expect(ranking.at(-1)).toMatchObject({ backend: 'Backwards', tooCloseTo: [] });
    for (const { retainedBytes } of ranking) expect(retainedBytes / 1e6).toBeCloseTo(1, 0);
  });

  test('names what hangs, crashes, throws, lacks a method or differs, and goes on', async () => {
    const loop = looping('hangs.pid');
    const path = file(
      'faults.cjs',
      `const { writeFileSync } = require('node:fs');
      exports.workloads = {
        faults(M) {
          if (M.name === 'Dict') return M.empty().floor(1);
          if (M.name === 'GbTree') ${loop.code}
          if (M.name === 'MapDict') process.exit(3);
          throw new Error('out of stock');
        },
        order(M) {
          if (M.name === 'Dict') return Promise.resolve();
          return { keys: [...M.from([['b', 1], ['a', 2]]).keys()] };
        },
      };`,
    );
    const { status, stdout } = await bench(path, '--timeout', '2');
    expect(status).toBe(1);
    expect(stdout).toContain(`faults
  Dict     lacks the method floor
  GbTree   did not end within 2 s
  MapDict  ended the process with status 3
  OrdDict  threw: out of stock
`);
    expect(stdout.match(/^ {2}\w+ +[\d.]+ [nµm]s +[\d.]+× +█+…? +retains /gm)).toHaveLength(3);
    expect(stdout).toContain('Dict     threw: a workload must be synchronous');
    expect(stdout).toContain(
      'MapDict differs at result["keys"][0]: it has "b", where GbTree has "a"',
    );
    expect(stdout).toMatch(/pass --timeout[^]*depends on iteration order/);
    expect(isRunning(loop.pid())).toBe(false);
  });

  test('times the walk of a lazy result, and refuses a stream', async () => {
    const path = file(
      'lazy.js',
      `function* slowly(M) {
        Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, 10);
        yield* M.from([[1, 2]]).values();
      }
      async function* stream() {}
      const forms = {
        Dict: (M) => slowly(M),
        GbTree: (M) => () => ({ rows: [slowly(M)] }),
        MapDict(M) {
          const once = slowly(M);
          return () => once;
        },
        OrdDict: stream,
      };
      export const workloads = { lazy: (M) => forms[M.name](M) };`,
    );
    const [{ ranking, unranked }] = JSON.parse(
      (await bench(path, '--json', '--timeout', '20')).stdout,
    );
    expect(ranking.map(({ milliseconds }) => milliseconds > 9)).toEqual([true, true, true]);
    expect(unranked).toMatchObject([{ message: expect.stringContaining('must be synchronous') }]);
  });

  test('leaves no process behind when it is killed itself', async () => {
    const loop = looping('orphan.pid');
    const path = file(
      'orphan.js',
      `import { writeFileSync } from 'node:fs';
      export const workloads = { loop() ${loop.code} };`,
    );
    const command = spawn(process.execPath, ['dist/cli.js', 'bench', path, '--timeout', '60']);
    await vi.waitUntil(loop.pid, 30_000);
    expect(isRunning(loop.pid())).toBe(true);
    command.kill('SIGKILL');
    await vi.waitUntil(() => !isRunning(loop.pid()), 30_000);
  });
});

test('a race on a busy machine says so, and names no winner', async ({ onTestFinished }) => {
  const path = file(
    'busy.js',
    `const sleep = (ms) => Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, ms);
    export const workloads = {
      nap: (M) => (M.empty().floor(1), sleep(M.name === 'GbTree' ? 5 : 15)),
    };`,
  );
  const loops = Array.from(
    { length: availableParallelism() + 1 },
    () => new Worker('for (;;);', { eval: true }),
  );
  onTestFinished(() => Promise.all(loops.map((loop) => loop.terminate())));
  const { status, stdout, stderr } = await bench(path, '--json');
  const [{ ranking }] = JSON.parse(stdout);
  expect([status, ranking[1].tooCloseTo]).toEqual([0, [ranking[0].backend]]);
  expect(stderr).toContain('The machine was busy during the race');
});

test.each([
  [[], /expected "check FILE" or "bench FILE"/],
  [['a.js', '--seed', '1'], /--seed is an option of check/],
  [[file('bare.js', 'export const x = 1;')], /exports no module and no workloads/],
  [[file('listed.js', 'export const workloads = [];')], /must be an object of functions/],
  [[file('number.js', 'export const workloads = { a: 1 };')], /"a" must be a function, got 1/],
  [[file('no-keys.js', 'export const keys = [1];')], /keys must be a fast-check arbitrary/],
  [[file('exits.js', 'process.exit(4);')], /loading .* ended the process with status 4/],
  [[file('fails.js', "throw new Error('no');")], /failed to load.*: no$/],
])('exits 2 with one line for %j', (args, message) => {
  const { status, stdout, stderr } = run('bench', ...args);
  expect([status, stdout, stderr.trimEnd().split('\n')]).toEqual([
    2,
    '',
    [expect.stringMatching(message)],
  ]);
});

describe('results are compared by value', () => {
  const pairs = [
    ['b', { due: new Date(1) }],
    [[1, 2], 1n],
  ];
  const cycle = (M) => {
    const parent = {};
    parent.children = M.from(pairs.map(([key]) => [key, { parent }]));
    return parent;
  };
  class Money {
    #cents;
    constructor(cents) {
      this.#cents = cents;
    }
    [toTerm]() {
      return this.#cents;
    }
  }

  test.each([
    ['dictionaries of any backend', MapDict.from(pairs), GbTree.from(pairs.toReversed())],
    ['sets of any kind', OrderedSet.from([2, 1]), HashSet.from([1, 2])],
    ['cycles', cycle(MapDict), cycle(Dict)],
  ])('%s are the same', (_, a, b) => expect(outline(a).digest).toBe(outline(b).digest));

  test.each([
    [[1, 2], [2, 1], 'result[0]', '1', '2'],
    [[1], ['1'], 'result[0]', '1', '"1"'],
    [Dict.from([[[7], undefined]]), Dict.empty(), 'result[[7]]', 'undefined', 'nothing'],
    [{ a: HashSet.empty() }, { a: HashSet.from([3]) }, 'result["a"][3]', 'nothing', '3'],
    [[new Money(1)], [new Money(2)], 'result[0]', '1', '2'],
    [new URL('a:b'), new URL('a:c'), 'result', '"a:b"', '"a:c"'],
    [{}, [], 'result', 'an object', 'a list'],
  ])('difference %# is found and placed', (a, b, where, expected, actual) => {
    expect(outline(a).digest).not.toBe(outline(b).digest);
    expect(difference(outline(a), outline(b))).toEqual({ where, expected, actual });
  });

  test('a difference beyond what an outline shows is still found', () => {
    const [a, b] = [1, 2].map((last) => outline([new Array(60_000).fill(0), [last]]));
    expect(difference(a, b)).toMatchObject({
      where: 'result[1]',
      actual: 'a list with other contents',
    });
  });
});

describe('what is walked on the clock', () => {
  let items;
  function* counted() {
    yield items++;
  }
  const Sized = class {
    size = 1;
    [Symbol.iterator] = counted;
  };

  test.each([
    ['a generator', () => counted(), 1],
    ['an iterable', () => ({ [Symbol.iterator]: counted }), 1],
    ['iterators at two depths', () => [counted(), { inner: counted() }], 2],
    ['the values of a dictionary', () => Dict.from([[1, counted()]]), 1],
    ['the groups that an iterator gives', () => [counted(), counted()].values(), 2],
    ['no collection that knows its size', () => [new Sized(), counted()], 1],
  ])('%s', (_, make, expected) => {
    const depths = [];
    outline(make(), (depth) => depths.push(depth));
    items = 0;
    walk(make(), Math.max(...depths));
    expect(items).toBe(expected);
  });

  test('nothing of a result that is whole', () => {
    const onLazy = vi.fn();
    outline([Dict.from([[1, 'a']]), HashSet.from([1]), new Map(), new Uint8Array(1)], onLazy);
    expect(onLazy).not.toHaveBeenCalled();
  });
});

describe('a default race shares its minute', () => {
  /** How many rounds each of four backends gets at workloads that cost each one these seconds. */
  function roundsAt(...costs) {
    let now = 0;
    const schedule = withinAMinute(() => now);
    const field = () => new Map([...'abcd'].map((backend) => [backend, { times: [] }]));
    const results = new Map(costs.map((_, workload) => [workload, field()]));
    for (let round = 0; round < 3; round++) {
      for (const [workload, field] of results) {
        schedule.begin(workload, results);
        for (const [backend, { times }] of field) {
          if (!schedule.admits(backend, workload, round, results)) continue;
          times[round] = 1;
          now += 1000 * costs[workload];
        }
      }
    }
    expect(now).toBeLessThan(50_000);
    return Array.from(results.values(), (field) =>
      Array.from(field.values(), ({ times }) => Object.keys(times).length).join(''),
    );
  }

  test.each([
    ['all, where there is time', [0.5, 0.5, 0.5, 0.5], ['3333', '3333', '3333', '3333']],
    [
      'alike among heavy workloads, but for an odd run',
      [4.9, 4.9, 4.9, 4.9],
      ['1110', '1100', '1100', '1100'],
    ],
    ['with light ones that follow a heavy one', [9, 0.1, 0.1], ['1111', '1111', '1111']],
  ])('%s', (_, costs, rounds) => expect(roundsAt(...costs)).toEqual(rounds));

  const finished = { times: [1], findings: outline(0) };
  const untried = { times: [] };
  const failed = (kind) => ({ times: [], failure: { kind, message: '' } });

  test.each([
    [0, [finished, untried]],
    [2, [untried, untried]],
    [2, [failed('timed out'), untried]],
    [1, [failed('timed out'), failed('timed out')]],
    [1, [failed('out of memory'), untried]],
  ])('and its status is %i for %j', (status, field) => {
    expect(statusOf([standingsOf('', new Map(field.entries()))])).toBe(status);
  });
});

test.each([
  [[10, 10, 10], [12, 12, 12], []],
  [[10, 20, 10], [12, 24, 12], []],
  [[10, 10, 10], [10.5, 10.5, 10.5], ['A']],
  [[10, 14, 10], [13, 13, 13], ['A']],
  [[10], [12], ['A']],
  [[10, 10, 10], [16], []],
  [[10, 10, 10], [12, 25, 14], ['A']],
  [[10, 10, 10], [30, 60, 35], []],
  [[10], Object.assign([], { 1: 30 }), ['A']],
  [[10], Object.assign([], { 1: 3000 }), []],
])('rounds of %j against %j are too close to call with %j', (a, b, tooCloseTo) => {
  const result = (times) => ({ times, findings: outline(0) });
  const { ranking } = standingsOf('', new Map(Object.entries({ B: result(b), A: result(a) })));
  expect(ranking).toMatchObject([{ backend: 'A' }, { backend: 'B', tooCloseTo }]);
});

test.each([
  [170, ['A']],
  [1000, []],
])('on a busy machine, 10 against %i is too close to call with %j', (time, tooCloseTo) => {
  const result = (time) => ({ times: [time, time, time], findings: outline(0) });
  const field = new Map(Object.entries({ A: result(10), B: result(time) }));
  expect(standingsOf('', field, true).ranking[1].tooCloseTo).toEqual(tooCloseTo);
});

describe('the processes of a race', () => {
  /** Each writes its name in each run, after a preparation that takes this long. */
  async function order(names, preparationMs, rules) {
    const log = file('turns.txt', '');
    const script = file(
      'entrant.mjs',
      `import { appendFileSync } from 'node:fs';
      import { compete } from '${new URL('../../build/command/racer/compete.js', import.meta.url)}';
      function workload() {
        Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, ${preparationMs});
        return () => appendFileSync('${log}', process.argv[2]);
      }
      await compete(async () => ({ events: { only: { workload, examine() {} } } }));`,
    );
    const entrants = [...names].map((name) => ({
      name,
      command: process.execPath,
      args: [...NODE_FLAGS, script, name],
    }));
    const usual = { rounds: 1, turns: 3, warmUpMs: 1, turnMs: 1, patienceMs: 1e5, seconds: 30 };
    await race('', entrants, { ...usual, admits: () => true, ...rules });
    return readFileSync(log, 'utf8').replace(/(.)\1+/g, '$1');
  }

  test('take their turns in one order, while they go on', async () => {
    // Each runs once before the turns.
    expect(await order('abc', 0)).toBe('abc'.repeat(4));
    expect(await order('abc', 0, { goesOn: (name) => name !== 'b' })).toMatch(/^abcab?cacac$/);
  });

  test('lose no turn to a preparation that is made once', async () => {
    expect(await order('ab', 600, { patienceMs: 500, turns: 1 })).toBe('abab');
  });
});
