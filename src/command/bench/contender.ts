// The process of one backend in `ec-dictionary bench`.
import { Dict, GbTree, MapDict, OrdDict, type DictionaryModule } from '../../index.js';
import { show } from '../../keys/show.js';
import { loadExports } from '../load.js';
import { compete, type Events, type Trial } from '../racer/compete.js';
import { outline, walk } from './outline.js';
import { standardWorkloads, type Workloads } from './standard-workloads.js';

/** The module of a set has `withKey` too. */
function makesDictionaries(value: unknown): value is DictionaryModule {
  const module = value as Partial<DictionaryModule> | undefined;
  return typeof module?.withKey === 'function' && typeof module.groupBy === 'function';
}

/** A module whose own name is taken, as after `withKey`, goes by the name of its export. */
function modulesByName(exported: [name: string, value: unknown][]): Map<string, DictionaryModule> {
  const modules = new Map<string, DictionaryModule>(
    Object.entries({ Dict, GbTree, MapDict, OrdDict }),
  );
  const seen = new Set<unknown>();
  for (const [exportName, module] of exported) {
    if (!makesDictionaries(module) || seen.has(module)) continue;
    seen.add(module);
    const alias = ['default', 'module.exports'].includes(exportName) ? module.name : exportName;
    if (modules.get(alias) === module) continue;
    const free = [module.name, alias].find((name) => !modules.has(name));
    modules.set(free ?? `${alias} (${exportName === alias ? 'yours' : exportName})`, module);
  }
  return modules;
}

function checked(workloads: unknown): Workloads {
  if (Object(workloads) !== workloads || Array.isArray(workloads) || !Object.keys(workloads!)[0]) {
    throw new Error(
      `workloads must be an object of functions, such as { count: (Module) => ... }, got ${show(workloads)}`,
    );
  }
  for (const [name, workload] of Object.entries(workloads!)) {
    if (typeof workload !== 'function') {
      throw new Error(`the workload "${name}" must be a function, got ${show(workload)}`);
    }
  }
  return workloads as Workloads;
}

function trialOf(workload: () => unknown): Trial {
  return {
    workload,
    examine(result, prepared) {
      if (result instanceof Promise || Symbol.asyncIterator in Object(result)) {
        throw new Error('a workload must be synchronous, but this one gave a promise or a stream');
      }
      let lazyDepth = -1;
      const first = outline(result, (depth) => (lazyDepth = Math.max(lazyDepth, depth)));
      if (lazyDepth >= 0) this.finish = (next) => walk(next, lazyDepth);
      // A function that uses up what was prepared would have less and less to do.
      this.spoils = !!prepared && !givesAgain(prepared, first.digest);
      return first;
    },
  };
}

function givesAgain(run: () => unknown, digest: number): boolean {
  try {
    return outline(run()).digest === digest;
  } catch {
    return false;
  }
}

const [file, name = 'Dict'] = process.argv.splice(2);

await compete(async () => {
  const exported = await loadExports(file);
  const modules = modulesByName(exported.named);
  if (exported.workloads === undefined && !exported.keys && !exported.all.some(makesDictionaries)) {
    throw new Error(
      `${file} exports no module and no workloads: add "export const workloads = { name(Module) { ... } }"`,
    );
  }
  const workloads =
    exported.workloads === undefined
      ? await standardWorkloads(exported)
      : checked(exported.workloads);
  const module = modules.get(name)!;
  const events: Events = {};
  for (const event of Object.keys(workloads)) {
    events[event] = trialOf(() => workloads[event](module));
  }
  return { events, details: [...modules.keys()] };
});
