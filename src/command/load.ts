// Loading the user's file, in a child process.
import { pathToFileURL } from 'node:url';
import { loadSuite } from './load-suite.js';
import { findTsx, needsLoader } from './start.js';
import type { CheckOptions } from './suite.js';
import { firstLine } from './terminal.js';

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
    const { code, stack = '' } = Object(error) as NodeJS.ErrnoException;
    // If fast-check threw because it does not work at all, this says so.
    if (/node_modules.fast-check[\\/]/.test(stack)) await loadSuite();
    if (needsLoader(file) && NEEDS_TSX.test(`${code} ${String(error)}`) && !findTsx(file)) {
      throw new Error(
        `Node ${process.versions.node} cannot load ${file}: compile it to JavaScript, or run "npm install --save-dev tsx" (${firstLine(error)})`,
      );
    }
    throw new Error(`${file} failed to load (run it with node to see where): ${firstLine(error)}`);
  }
}
