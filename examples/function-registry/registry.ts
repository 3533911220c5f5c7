import { GbTree, MapDict, termKey, type Dictionary, type SortedDictionary } from 'ec-dictionary';

/** A function, as a source describes it. */
export interface Definition {
  run(...args: unknown[]): unknown;
  doc?: string;
  author?: string;
  tags?: string[];
  approved?: boolean;
}

export type Definitions = Record<string, Definition>;

interface Installed extends Definition {
  doc: string;
  tags: string[];
  approved: boolean;
  source: string;
}

/** A registry is a value. Nothing here changes one. */
export interface Registry {
  readonly functions: SortedDictionary<string, Installed>;
  readonly aliases: Dictionary<string, string>;
}

export interface Query {
  author?: string;
  tag?: string;
  approved?: boolean;
  text?: string;
}

export const EMPTY: Registry = { functions: GbTree.empty(), aliases: MapDict.empty() };

const DOTTED_NAME = /^[a-z]\w*(\.[a-z]\w*)+$/i;

/** Replaces all that `source` defined before with `definitions`, as one new version. */
export function install(registry: Registry, source: string, definitions: Definitions): Registry {
  const others = registry.functions.filter((entry) => entry.source !== source);
  const entries = Object.entries(definitions).map(
    ([name, { run, doc = '', author, tags = [], approved = false }]): [string, Installed] => {
      if (!DOTTED_NAME.test(name))
        throw new Error(`"${name}" is not a dotted name such as text.upper`);
      if (typeof run !== 'function') throw new Error(`${name} has no run function`);
      return [name, { run, doc, author, tags, approved, source }];
    },
  );
  const functions = others.merge(entries, (taken, _, name) => {
    throw new Error(`${name} is already defined by ${taken.source}`);
  });
  return { ...registry, functions };
}

/** An alias has no dot, so it can never hide a function. */
export function alias(registry: Registry, short: string, name: string): Registry {
  if (!/^\w+$/.test(short)) throw new Error(`"${short}" cannot be an alias: use one word`);
  registry.functions.fetch(name);
  return { ...registry, aliases: registry.aliases.set(short, name) };
}

export function call({ functions, aliases }: Registry, name: string, ...args: unknown[]): unknown {
  return functions.fetch(aliases.get(name, name)).run(...args);
}

/** The names within a namespace, in order. */
export function list({ functions }: Registry, namespace: string): string[] {
  return Array.from(functions.range({ prefix: `${namespace}.` }), ([name]) => name);
}

export function search(
  { functions }: Registry,
  { author, tag, approved, text = '' }: Query,
): string[] {
  const found = functions.filter(
    (entry) =>
      (author === undefined || entry.author === author) &&
      (tag === undefined || entry.tags.includes(tag)) &&
      (approved === undefined || entry.approved === approved) &&
      entry.doc.toLowerCase().includes(text.toLowerCase()),
  );
  return [...found.keys()];
}

/** A reload makes every function a new object, so they are compared by their own text. */
export function diff(before: Registry, after: Registry): string[] {
  const comparable = (entry: Installed) => ({ ...entry, run: String(entry.run) });
  const changes = [
    ...before.functions.diff(after.functions, (a, b) =>
      termKey.equals(comparable(a), comparable(b)),
    ),
    ...before.aliases.diff(after.aliases),
  ];
  return changes.map(({ type, key }) => `${type} ${key}`);
}
