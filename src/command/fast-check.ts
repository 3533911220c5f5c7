// Telling whether fast-check is the cause of an error.
import { createRequire } from 'node:module';
import { Dict } from '../index.js';
import { importSuite } from './suite.js';
import { firstLine } from './terminal.js';

const require = createRequire(import.meta.url);

/** Nothing if it is not installed. */
function manifest(): { version: string; engines?: { node?: string } } | undefined {
  try {
    return require('fast-check/package.json');
  } catch (error) {
    if ((error as NodeJS.ErrnoException).code === 'MODULE_NOT_FOUND') return undefined;
    // Some releases leave the file out of their `exports`.
    return require(
      require.resolve('fast-check').replace(/(.*fast-check)[\\/].*/, '$1/package.json'),
    );
  }
}

function describe(cause: unknown): string {
  const installed = manifest();
  if (!installed) return 'fast-check is not installed: run "npm install --save-dev fast-check@4"';
  const { version, engines } = installed;
  const wanted = engines?.node ? `, and asks for Node ${engines.node}` : '';
  return `fast-check ${version} does not work here (${firstLine(cause)}). It is on Node ${process.versions.node}${wanted}. For one that works, run "npm install --save-dev fast-check@4"`;
}

/** Throws the error again, unless fast-check fails without the user's code too. Then it says so. */
export async function blameFastCheck(error: unknown): Promise<never> {
  try {
    const { nat } = await import('fast-check');
    const { targetOf } = await importSuite();
    targetOf(Dict, { keys: nat(), values: nat() });
  } catch (cause) {
    throw new Error(describe(cause));
  }
  throw error;
}
