// app.js, bundled by Metro as React Native sets it up, must give what it gives in Node.
import assert from 'node:assert/strict';
import { execFileSync } from 'node:child_process';
import { cpSync, mkdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { before, test } from 'node:test';
import { runInNewContext } from 'node:vm';
import { getDefaultConfig, mergeConfig } from '@react-native/metro-config';
import Metro from 'metro';
import expected from './app.js';

const project = resolve('build/app');
const bundle = join(project, 'bundle.js');
const { exports } = JSON.parse(readFileSync('../../package.json', 'utf8'));
const binaries = { linux: 'linux64-bin', darwin: 'osx-bin' }[process.platform];

before(async () => {
  const installed = join(project, 'node_modules/ec-dictionary');
  rmSync(project, { recursive: true, force: true });
  mkdirSync(installed, { recursive: true });
  for (const name of ['dist', 'package.json']) {
    cpSync(`../../${name}`, join(installed, name), { recursive: true });
  }
  const entryPoints = Object.keys(exports).filter((name) => !/testing|package/.test(name));
  const files = {
    'package.json': '{}',
    'babel.config.js': "module.exports = { presets: ['module:@react-native/babel-preset'] };",
    'app.js': readFileSync('app.js'),
    'index.js': `${entryPoints.map((name) => `import '${join('ec-dictionary', name)}';`).join('')}
      import results from './app.js'; print(results);`,
  };
  for (const [name, text] of Object.entries(files)) writeFileSync(join(project, name), text);

  const config = mergeConfig(getDefaultConfig(project), {
    watchFolders: [project, resolve('node_modules')],
    reporter: { update() {} },
    resolver: { useWatchman: false, blockList: [/hermes-(compiler|engine)/] },
    // These start React Native itself, which is not installed.
    serializer: { getModulesRunBeforeMainModule: () => [], getPolyfills: () => [] },
  });
  const options = { entry: 'index.js', platform: 'android', dev: false, minify: true };
  writeFileSync(bundle, (await Metro.runBuild(config, options)).code);
});

test("today's Hermes compiles the bundle", () => {
  const hermesc = `node_modules/hermes-compiler/hermesc/${binaries}/hermesc`;
  execFileSync(hermesc, ['-w', '-emit-binary', '-out', `${bundle}.hbc`, bundle]);
  assert.ok(readFileSync(`${bundle}.hbc`).length > 0);
});

test('it runs without the built-ins that are newer than ES2022', () => {
  const removal = `
    const typed = Object.getPrototypeOf(Uint8Array.prototype);
    for (const name of ['toSorted', 'toReversed', 'toSpliced', 'with', 'findLast', 'findLastIndex']) {
      delete Array.prototype[name];
      delete typed[name];
    }
    delete Object.groupBy, delete Map.groupBy, delete globalThis.Iterator, delete globalThis.WeakRef;`;
  let printed;
  const host = { print: (text) => (printed = text), atob, btoa };
  runInNewContext(removal + readFileSync(bundle, 'utf8'), host);
  assert.deepEqual(JSON.parse(printed), JSON.parse(expected));
});

// The newest Hermes that npm has as a program is below the floor, so it is brought up to it.
test('it runs on Hermes 0.12, given `at`, `atob` and `btoa`', () => {
  const additions = `
    Object.defineProperty(Array.prototype, 'at', {
      value: function (i) { return this[i < 0 ? this.length + i : i]; },
    });
    globalThis.btoa = function (binary) { return { '\\x00\\xff': '${btoa('\x00\xff')}' }[binary]; };
    globalThis.atob = function (text) { return { '${btoa('\x00\xff')}': '\\x00\\xff' }[text]; };`;
  const file = join(project, 'old-hermes.js');
  writeFileSync(file, additions + readFileSync(bundle, 'utf8'));
  const hermes = `node_modules/hermes-engine-cli/${binaries}/hermes`;
  const printed = execFileSync(hermes, ['-w', file], { encoding: 'utf8', maxBuffer: 2 ** 26 });
  assert.deepEqual(JSON.parse(printed), JSON.parse(expected));
});
