// The door that every backend comes through: its definition is checked, and its callbacks are laid
// over the derived ones. The sorted half is passed in, so that only sorted backends bundle it.
import { needFunction } from '../keys/key.js';
import { kindOf } from '../keys/kind.js';
import { show } from '../keys/show.js';
import { insertBefore, insertLike, lastEntry, stretches } from './behaviour.js';
import { derive } from './derive.js';
import { makeModule, type Backend } from './make-module.js';
import type { DictionaryModule } from './module.js';
import type { Operations } from './operations.js';
import { isOpaque, linkTo, makerOf, type Maker } from './shell.js';
import { Version } from './version.js';

type Callbacks = Record<PropertyKey, unknown>;
type Ops = Operations<unknown, unknown>;
type DeriveMore = (ops: Ops) => Callbacks;

const Unsorted = /* @__PURE__ */ makerOf(Version);

const ORDERS = ['unspecified', 'insertion', 'sorted'];
const REQUIRED = ['empty', 'size', 'get', 'set', 'remove', 'entries'];
const SORTED_ONLY = ['rank', 'seek', 'slice'];

/** A backend's module, whose dictionaries `Made` makes. */
export function defineWith(
  backend: Backend,
  Made = Unsorted,
  deriveMore?: DeriveMore,
): DictionaryModule {
  if (typeof backend?.name !== 'string' || !ORDERS.includes(backend.order)) {
    throw new TypeError(
      `A backend needs a name and an order in ${show(ORDERS)}, got ${show(backend)}`,
    );
  }
  needFunction(backend.create, `${backend.name}'s create`);
  return makeModule(backend, (module) => {
    const ops = operationsOf(backend, module, Made, deriveMore);
    const state = ops.empty();
    ops.isOpaque = isOpaque(state);
    return new Made(ops, state) as Version<unknown, unknown>;
  });
}

/** Checks a behaviour's callbacks by name. The result has the same shape for every backend. */
function operationsOf(
  backend: Backend,
  module: DictionaryModule,
  Made: Maker,
  deriveMore?: DeriveMore,
): Ops {
  const given = backend.create(module.key as never) as Callbacks | undefined;
  const link = linkTo(module.name, (): Ops => ops);
  const { hashesKeys } = backend;
  const ops = { module, key: module.key, hashesKeys, link, isOpaque: false, Made } as Ops;
  const derived: Callbacks = derive(ops);
  const names = [...REQUIRED, ...Object.keys(derived), ...SORTED_ONLY];
  Object.assign(derived, deriveMore?.(ops));

  // A class instance may have fields and helpers of its own, and needs its `this`.
  const isPlain = kindOf(given) === 'record';
  const unknown = isPlain ? Object.keys(given!).find((name) => !names.includes(name)) : undefined;
  if (unknown !== undefined) {
    throw new TypeError(`${module.name}'s callback ${unknown} is none of ${names.join(', ')}`);
  }
  for (const name of [...names, lastEntry, stretches, insertBefore, insertLike]) {
    const isIgnored = !deriveMore && SORTED_ONLY.includes(name as string);
    let callback = isIgnored ? undefined : (given?.[name] as (() => unknown) | undefined);
    if (callback !== undefined || REQUIRED.includes(name as string)) {
      needFunction(callback, `${module.name}'s callback ${String(name)}`);
      if (!isPlain) callback = callback!.bind(given);
    }
    // After so many assignments by a computed name, V8 would keep the object as a hash table.
    Object.defineProperty(ops, name, { value: callback ?? derived[name], configurable: true });
  }
  return ops;
}
