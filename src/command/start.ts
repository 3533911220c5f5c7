// Starting a process that can load the user's file, which may be TypeScript.
import { createRequire } from 'node:module';
import { resolve } from 'node:path';
import { pathToFileURL } from 'node:url';
import { Child, Failure, type Program } from './child/child.js';
import type { Service } from './child/protocol.js';

/** Bun reads TypeScript itself. */
export const needsLoader = (file: string): boolean =>
  /\.[cm]?tsx?$/.test(file) && !process.versions.bun;

/** Where tsx is, as seen from the file or else from the working directory. */
export function findTsx(file: string): string | undefined {
  for (const from of [file, 'package.json']) {
    try {
      return createRequire(resolve(from)).resolve('tsx');
    } catch {
      // Not installed there.
    }
  }
  return undefined;
}

/**
 * The flags to try, in order. A loader that is there already may be the user's choice for
 * TypeScript, or have another job, as Yarn's and a tracer's have. Only trying it tells which.
 */
function loaderFlags(file: string): string[][] {
  const tsx = needsLoader(file) && findTsx(file);
  if (!tsx) return [[]];
  const withTsx = ['--import', pathToFileURL(tsx).href];
  const given = `${process.execArgv.join(' ')} ${process.env.NODE_OPTIONS}`;
  return /\btsx\b|loader/.test(given) ? [[], withTsx] : [withTsx];
}

/** Starts one of the command's scripts on the engine that runs the command. */
export async function startOn<S extends Service>(
  file: string,
  program: Omit<Program, 'command'>,
  seconds?: number,
): Promise<Child<S>> {
  let refusal: unknown;
  for (const flags of loaderFlags(file)) {
    const args = [...process.execArgv, ...flags, ...program.args];
    try {
      return await Child.start({ ...program, command: process.execPath, args }, seconds);
    } catch (error) {
      const isSilent = error instanceof Failure && error.kind !== 'threw';
      if (isSilent) throw new Error(`loading ${file} ${error.message}`);
      refusal = error;
    }
  }
  throw refusal;
}
