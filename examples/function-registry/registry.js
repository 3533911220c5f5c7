// A registry is a value: { functions, aliases }. Nothing here changes one.
import { Dict, GbTree, termKey } from 'ec-dictionary';

export const EMPTY = { functions: GbTree.empty(), aliases: Dict.empty() };

const DOTTED_NAME = /^[a-z]\w*(\.[a-z]\w*)+$/i;

/** Replaces all that `source` defined before with `definitions`, as one new version. */
export function install(registry, source, definitions) {
  const others = registry.functions.filter((entry) => entry.source !== source);
  const entries = Object.entries(definitions).map(
    ([name, { run, doc = '', author, tags = [], approved = false }]) => {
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
export function alias(registry, short, name) {
  if (!/^\w+$/.test(short)) throw new Error(`"${short}" cannot be an alias: use one word`);
  registry.functions.fetch(name);
  return { ...registry, aliases: registry.aliases.set(short, name) };
}

export function call({ functions, aliases }, name, ...args) {
  return functions.fetch(aliases.get(name, name)).run(...args);
}

/** '/' is the character after '.', so this range is exactly the names that start with "namespace.". */
export function list({ functions }, namespace) {
  return Array.from(
    functions.range({ gte: `${namespace}.`, lt: `${namespace}/` }),
    ([name]) => name,
  );
}

export function search({ functions }, { author, tag, approved, text = '' }) {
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
export function diff(before, after) {
  const comparable = (entry) => ({ ...entry, run: String(entry.run) });
  const changes = [
    ...before.functions.diff(after.functions, (a, b) =>
      termKey.equals(comparable(a), comparable(b)),
    ),
    ...before.aliases.diff(after.aliases),
  ];
  return changes.map(({ type, key }) => `${type} ${key}`);
}
