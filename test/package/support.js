// Packs the package, and installs it in scratch folders.
import assert from 'node:assert/strict';
import { spawnSync } from 'node:child_process';
import { cpSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { after } from 'node:test';
import { fileURLToPath } from 'node:url';

export const here = (path) => fileURLToPath(new URL(path, import.meta.url));
export const tool = (name) => here(`node_modules/.bin/${name}`);
export const ROOT = here('../..');

export const scratch = mkdtempSync(join(tmpdir(), 'ec-dictionary-'));
after(() => rmSync(scratch, { recursive: true }));

export function run(cwd, command, ...args) {
  const env = { ...process.env, DENO_NO_UPDATE_CHECK: '1', DO_NOT_TRACK: '1', NO_COLOR: '1' };
  const { status, stdout, stderr, error } = spawnSync(command, args, {
    cwd,
    env,
    encoding: 'utf8',
    timeout: 300_000,
  });
  assert.equal(status, 0, `${command} ${args.join(' ')}\n${error ?? ''}${stdout}${stderr}`);
  return stdout.trim();
}

export function consumer(name, ...packages) {
  const folder = join(scratch, name);
  cpSync(here('consumer'), folder, { recursive: true });
  writeFileSync(join(folder, 'package.json'), '{ "private": true }');
  run(folder, 'npm', 'install', '--prefer-offline', ...packages);
  return folder;
}

const manifest = JSON.parse(readFileSync(join(ROOT, 'package.json'), 'utf8'));
export const peers = Object.keys(manifest.peerDependencies).map(
  (name) => `${name}@${manifest.devDependencies[name]}`,
);
export const oldestPeers = Object.entries(manifest.peerDependencies).map(
  ([name, range]) => `${name}@${/[\d.]+/.exec(range)[0]}`,
);
export const newestPeers = Object.keys(manifest.peerDependencies).map((name) => `${name}@latest`);
export const tarball = join(
  scratch,
  run(ROOT, 'npm', 'pack', '--silent', '--ignore-scripts', '--pack-destination', scratch)
    .split('\n')
    .at(-1),
);
