// What the entry point for fp-ts costs in a browser bundle, and that it works there.
import assert from 'node:assert/strict';
import { test } from 'node:test';
import { runInNewContext } from 'node:vm';
import { gzipSync } from 'node:zlib';
import { buildSync } from 'esbuild';
import { consumer, peers, tarball } from './support.js';

const folder = consumer('fp-ts', tarball, ...peers.filter((peer) => peer.startsWith('fp-ts@')));

function bundle(contents) {
  return buildSync({
    stdin: { contents, resolveDir: folder },
    bundle: true,
    minify: true,
    platform: 'browser',
    write: false,
  }).outputFiles[0].text;
}

test('lookup adds at most 500 bytes to a bundle', (t) => {
  const bytesOf = (source) =>
    gzipSync(bundle(`import { Dict } from 'ec-dictionary'; ${source}`)).length;
  const added =
    bytesOf("import { lookup } from 'ec-dictionary/fp-ts'; report(lookup(1)(Dict.empty()));") -
    bytesOf('report(Dict.empty());');
  t.diagnostic(`${added} bytes minified and gzipped`);
  assert.ok(added <= 500, `${added} bytes`);
});

test("a bundle of all the functions runs, and has the program's own none", () => {
  const code = bundle(`
    import * as D from 'ec-dictionary/fp-ts';
    import * as O from 'fp-ts/Option';
    const d = D.FpTsDict.from([['a', 1], ['b', 2]]).remove('b');
    const kept = D.filterMap(O.some)(d);
    report(Object.values(D).includes(undefined), D.lookup('b', d) === O.none, D.lookup('a', kept).value);
  `);
  let reported;
  runInNewContext(code, { report: (...values) => (reported = values) });
  assert.deepEqual(reported, [false, true, 1]);
});
