// What a browser downloads for `Dict`, and what each further import adds to that.
import { gzipSync } from 'node:zlib';
import { buildSync } from 'esbuild';
import { inPackage } from '../builds.js';
import { code, count, table, type Tables } from '../tables.js';

const DICT_ALONE =
  "import { Dict } from 'ec-dictionary'; console.log(Dict.from([['a', 1]]).set('b', 2).get('a'));";

const ADDITIONS: [names: string[], entryPoint: string][] = [
  [['GbTree'], 'ec-dictionary'],
  [['MapDict'], 'ec-dictionary'],
  [['getIn', 'setIn', 'updateIn', 'removeIn'], 'ec-dictionary'],
  [['diffIn', 'patchIn'], 'ec-dictionary'],
  [['mergeVersions'], 'ec-dictionary'],
  [['view'], 'ec-dictionary/view'],
  [['HashSet'], 'ec-dictionary/set'],
  [['encode', 'decode'], 'ec-dictionary/json'],
];

function bytesOf(contents: string): number {
  const stdin = { contents, resolveDir: inPackage() };
  const built = buildSync({ stdin, bundle: true, minify: true, format: 'esm', write: false });
  return gzipSync(built.outputFiles[0].text).length;
}

export function bundle(): Tables {
  const alone = bytesOf(DICT_ALONE);
  const lines = ADDITIONS.map(([names, from]) => {
    const bytes = bytesOf(
      `${DICT_ALONE} import { ${names} } from '${from}'; console.log(${names});`,
    );
    return [`and ${names.map(code).join(', ')}`, `+${count(bytes - alone)}`];
  });
  return { bundle: table(['imports', 'bytes'], [['`Dict`', count(alone)], ...lines]) };
}
