// Loading the user's file, which may be TypeScript.
import { createRequire } from 'node:module';
import { resolve } from 'node:path';
import { pathToFileURL } from 'node:url';
import type { CheckOptions } from './suite.js';
import { firstLine } from './protocol.js';

const isTypeScript = (file: string): boolean => /\.[cm]?tsx?$/.test(file);

/** Where tsx is, as seen from the file or else from the working directory. */
function findTsx(file: string): string | undefined {
  for (const from of [file, 'package.json']) {
    try {
      return createRequire(resolve(from)).resolve('tsx');
    } catch {
      // Not installed there.
    }
  }
  return undefined;
}

/** The flags with which Node loads the file: none, if the user has chosen a loader. */
export function loaderFlags(file: string): string[] {
  const hasLoader = /\btsx\b|loader/.test(
    `${process.execArgv.join(' ')} ${process.env.NODE_OPTIONS}`,
  );
  const tsx = isTypeScript(file) && !hasLoader && findTsx(file);
  return tsx ? ['--import', pathToFileURL(tsx).href] : [];
}

/** Node's own reading of TypeScript fails with these where that of tsx may not. */
const NEEDS_TSX =
  /UNKNOWN_FILE_EXTENSION|TYPESCRIPT|TYPE_STRIPPING|SyntaxError|Cannot find module|DIR_IMPORT/;

interface Exports extends Pick<CheckOptions, 'keys' | 'values'> {
  named: [name: string, value: unknown][];
  all: unknown[];
  workloads?: unknown;
}

export async function loadExports(file: string): Promise<Exports> {
  try {
    const exported = (await import(pathToFileURL(file).href)) as Record<string, unknown>;
    // What a CommonJS file exports stands under `default`.
    const common = { ...(exported.default as object) };
    const { keys, values, workloads } = { ...common, ...exported } as Partial<Exports>;
    const named = [...Object.entries(common), ...Object.entries(exported)];
    return { named, all: named.map(([, value]) => value), keys, values, workloads };
  } catch (error) {
    const cause = `${(error as { code?: string } | undefined)?.code} ${String(error)}`;
    if (isTypeScript(file) && NEEDS_TSX.test(cause) && !findTsx(file)) {
      throw new Error(
        `Node ${process.versions.node} cannot load ${file}: compile it to JavaScript, or run "npm install --save-dev tsx" (${firstLine(error)})`,
      );
    }
    throw new Error(`${file} failed to load (run it with node to see where): ${firstLine(error)}`);
  }
}
