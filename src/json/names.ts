// The names that modules and codecs have in the data.
import { Dict, GbTree, MapDict, OrdDict, type DictionaryModule } from '../index.js';
import { MEMBERS, kindOf } from '../keys/kind.js';
import { show } from '../keys/show.js';
import { isSet, type SetModule } from '../set/index.js';
import { isCodec, type Codec } from './codec.js';

/**
 * Modules by the names that they have in the data: every one but the four built in under
 * `termKey`. A module's name serves its dictionaries, its sets and its graphs.
 */
export type Modules = Readonly<Record<string, DictionaryModule | SetModule>>;

/** As {@link Modules}, and codecs too. */
export type ModulesAndCodecs = Readonly<Record<string, DictionaryModule | SetModule | Codec>>;

/** True on the built-in modules of every loaded copy of the package. */
const BUILT_IN = /* @__PURE__ */ Symbol.for('ec-dictionary.builtIn');

function isBuiltIn(module: DictionaryModule): boolean {
  return Reflect.get(module, BUILT_IN) === true;
}

/** The module of the dictionary that a set keeps its members in. */
export function moduleUnder(set: object): DictionaryModule {
  return (set as { [MEMBERS]: { module: DictionaryModule } })[MEMBERS].module;
}

export class Names {
  readonly codecs = new Map<string, Codec>();
  private readonly modules = new Map<string, DictionaryModule>(
    Object.entries({ Dict, GbTree, MapDict, OrdDict }),
  );
  private readonly names = new Map<DictionaryModule, string>();

  /** In reading, any module may stand for a built-in one. In writing it would pass for that one. */
  constructor(given: ModulesAndCodecs, purpose: 'reading' | 'writing') {
    if (kindOf(given) !== 'record' || typeof given.withKey === 'function' || isCodec(given)) {
      throw new TypeError(`modules must be an object such as { Headers }, got ${show(given)}`);
    }
    for (const [name, item] of Object.entries(given)) {
      const module = isCodec(item) ? undefined : dictionaryModuleOf(item, name);
      const mayStandIn = module && (purpose === 'reading' || isBuiltIn(module));
      if (this.modules.has(name) && !mayStandIn) {
        throw new TypeError(`${name} is the name of a built-in module: give yours another`);
      }
      if (module) this.modules.set(name, module);
      else this.codecs.set(name, item as Codec);
      if (module && !this.names.has(module)) this.names.set(module, name);
    }
  }

  nameOf(module: DictionaryModule): string {
    const name = isBuiltIn(module) ? module.name : this.names.get(module);
    if (name !== undefined) return name;
    const which = this.modules.has(module.name) ? `${module.name} under its Key` : module.name;
    throw new TypeError(
      `its module, ${which}, has no name: pass that very module in modules, as { Name: module }`,
    );
  }

  moduleOf(name: unknown): DictionaryModule {
    return this.modules.get(name as string) ?? missing('module', name);
  }

  codecOf(name: unknown): Codec {
    return this.codecs.get(name as string) ?? missing('codec', name);
  }
}

function dictionaryModuleOf(given: DictionaryModule | SetModule, name: string): DictionaryModule {
  if (typeof given?.withKey !== 'function') {
    throw new TypeError(
      `modules[${show(name)}] must be a module, or a codec from defineCodec, got ${show(given)}`,
    );
  }
  const empty = given.empty();
  return isSet(empty) ? moduleUnder(empty) : (given as DictionaryModule);
}

function missing(what: string, name: unknown): never {
  throw new TypeError(`no ${what} is named ${show(name)}: pass it in modules, as encode got it`);
}
