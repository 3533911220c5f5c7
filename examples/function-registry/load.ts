import { createHash } from 'node:crypto';
import { readFile } from 'node:fs/promises';
import { MapDict, type Dictionary } from 'ec-dictionary';
import type { Definitions } from './registry.js';

type Contents = string | Uint8Array;
type Loader = (url: URL) => Contents | Promise<Contents>;

/** Scheme → a function from a URL to its contents. */
export type Loaders = Dictionary<string, Loader>;

/** What a source exports. */
interface Source {
  default?: Definitions | null;
  selfTest?(): unknown;
}

export const LOADERS: Loaders = MapDict.from<string, Loader>([['file:', (url) => readFile(url)]]);

export const sha256 = (contents: Contents) => createHash('sha256').update(contents).digest('hex');

/**
 * The definitions that a source exports by default, once its `selfTest`, if any, has passed.
 * A source is JavaScript. It runs with this program's rights, and can import only Node's own modules.
 */
export async function load(
  loaders: Loaders,
  url: string | URL,
  digest?: string,
): Promise<Definitions> {
  const { protocol } = new URL(url);
  if (!loaders.has(protocol)) {
    throw new Error(`No loader for ${protocol} (there is ${[...loaders.keys()].join(' ')})`);
  }
  const contents = Buffer.from(await loaders.fetch(protocol)(new URL(url)));
  if (digest !== undefined && sha256(contents) !== digest.toLowerCase()) {
    throw new Error(`${url} has the SHA-256 digest ${sha256(contents)}, not ${digest}`);
  }
  // What runs is the very bytes that were checked. New bytes are a new URL, so no cache is stale.
  const source: Source = await import(`data:text/javascript;base64,${contents.toString('base64')}`);
  if (typeof source.default !== 'object' || source.default === null) {
    throw new Error(`${url} exports no definitions`);
  }
  if ((await source.selfTest?.()) === false) throw new Error(`${url} failed its self-test`);
  return source.default;
}
