// The packed package beside the oldest and the newest release of each peer, and beside future ones.
import assert from 'node:assert/strict';
import { copyFileSync, mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, test } from 'node:test';
import {
  ROOT,
  consumer,
  here,
  newestPeers,
  oldestPeers,
  run,
  scratch,
  tarball,
  tool,
} from './support.js';

/** The guide's use of fast-check, without what it says of Vitest. */
const GUIDE = /^import \{ arbitraryDictionary[^]*?(?=^```)/m
  .exec(readFileSync(join(ROOT, 'docs/guide.md'), 'utf8'))[0]
  .replace(/^.*\bexpect\b.*$/gm, '');

for (const [age, peers, node] of [
  ['oldest', oldestPeers, process.execPath],
  // fast-check 5 needs Node 22.
  ['newest', newestPeers, tool('node')],
]) {
  describe(`beside the ${age} peers`, () => {
    const folder = consumer(age, tarball, ...peers);

    test('both adapters pass a check, by import and by require', (t) => {
      t.diagnostic(run(folder, 'npm', 'ls').replace(/\s+/g, ' '));
      assert.equal(run(folder, node, 'peers.mjs', '5'), 'true,true\ntrue,true');
    });

    test("a check draws on the caller's arbitraries, to the ends of their range", () => {
      copyFileSync(join(ROOT, 'test/support/minimal.js'), join(folder, 'minimal.mjs'));
      assert.equal(run(folder, node, 'given-keys.mjs'), 'true,false');
    });

    test("the guide's property runs", () => {
      writeFileSync(join(folder, 'guide.mjs'), `import { Dict } from 'ec-dictionary';\n${GUIDE}`);
      assert.match(GUIDE, /await fc\.assert/);
      run(folder, node, 'guide.mjs');
    });

    test('the types compile', () => {
      const tsc = here('node_modules/typescript-newest/bin/tsc');
      const flags = '--noEmit --strict --module nodenext --target esnext'.split(' ');
      run(folder, 'node', tsc, ...flags, 'peer-types.ts');
    });
  });
}

describe('beside a next major of each peer that has none of its exports', () => {
  function futurePeer(name, ...files) {
    const folder = join(scratch, `future-${name}`);
    mkdirSync(join(folder, 'lib'), { recursive: true });
    writeFileSync(join(folder, 'package.json'), JSON.stringify({ name, version: '99.0.0' }));
    for (const file of files) writeFileSync(join(folder, file), '');
    return folder;
  }
  const folder = consumer(
    'future',
    tarball,
    '--install-links',
    futurePeer('fast-check', 'index.js'),
    futurePeer('immutable', 'index.js'),
    futurePeer('fp-ts', 'lib/Option.js', 'lib/ReadonlyMap.js'),
  );

  test('the package installs, and the rest of it works', () => {
    assert.equal(run(folder, 'node', 'import.mjs'), 'ok ok,1 a,b');
  });

  for (const [entry, peer] of [
    ['testing', 'fast-check'],
    ['immutable', 'immutable'],
    ['fp-ts', 'fp-ts'],
  ]) {
    test(`ec-dictionary/${entry} says that ${peer} does not work`, () => {
      for (const load of ['import', 'require']) {
        const loading = `(async () => ${load}('ec-dictionary/${entry}'))()`;
        assert.match(
          run(folder, 'node', '-e', `${loading}.catch((error) => console.log(error.message))`),
          new RegExp(`^ec-dictionary/${entry} does not work with the installed version of ${peer}`),
        );
      }
    });
  }
});
