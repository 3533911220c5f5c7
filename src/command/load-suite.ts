// Loading the suite, which tries fast-check as it loads.
import { createRequire } from 'node:module';
import { importSuite } from './suite.js';
import { firstLine } from './terminal.js';

const OLDEST_MAJOR = 3;
const INSTALL = 'run "npm install --save-dev fast-check@4"';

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

/** Throws if fast-check is missing or does not work, and says which. */
export async function loadSuite(): ReturnType<typeof importSuite> {
  try {
    // An early release may hang in the suite's trial, or pass it and fail later.
    const { __version } = await import('fast-check');
    if (parseInt(__version) < OLDEST_MAJOR) throw new Error('it is too old');
    return await importSuite();
  } catch (error) {
    const installed = manifest();
    if (!installed) throw new Error(`fast-check is not installed: ${INSTALL}`);
    const { version, engines } = installed;
    const oldestNode = /[\d.]+/.exec(engines?.node ?? '')?.[0] ?? '';
    const { node } = process.versions;
    const cause = firstLine((error as Error).cause ?? error);
    const trouble =
      oldestNode.localeCompare(node, 'en', { numeric: true }) > 0
        ? `needs Node ${oldestNode} or later, and this is ${node}`
        : 'does not work with this ec-dictionary';
    throw new Error(`fast-check ${version} is installed, but ${trouble} (${cause}): ${INSTALL}`);
  }
}
