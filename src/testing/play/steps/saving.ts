import { termKey } from '../../../index.js';
import { decode, encode } from '../../../json/index.js';
import { DEFAULT_VALUES } from '../../generate/samples.js';
import { is, type Same } from '../expectations.js';
import type { Action, History, Subject, Tracked } from '../history.js';
import { hasIdentity } from '../literal.js';
import type { Entry } from '../model.js';
import type { Code } from '../script.js';

/** Given keys and values are only ever passed on as they are, so of those only primitives are saved. */
function canBeSaved(h: History, { key, value }: Entry): boolean {
  if (hasIdentity(value) && h.target.values !== DEFAULT_VALUES) return false;
  if (!hasIdentity(key)) return true;
  if (h.target.ownKeyOnly) return false;
  try {
    return h.module.key.equals(decode(encode(key)), key);
  } catch {
    return false;
  }
}

/** A version without the entries that cannot be saved. */
export function savablePart(
  h: History,
  { name, dictionary, entries }: Tracked,
): { code: Code; dictionary(): Subject; entries: Entry[] } {
  const isSaved = entries.map((entry) => canBeSaved(h, entry));
  const unsaved = entries.filter((_, i) => !isSaved[i]).map(({ key }) => key);
  return {
    code: () => (unsaved.length ? `${name}.removeAll([${h.code(...unsaved)}])` : name),
    dictionary: () => dictionary.removeAll(unsaved),
    entries: entries.filter((_, i) => isSaved[i]),
  };
}

export function reloaded<T>({ module: M }: History, value: T): T {
  return decode<T>(JSON.parse(JSON.stringify(encode(value, { M }))), { M });
}

export function reloadedCode(value: string): string {
  return `decode(JSON.parse(JSON.stringify(encode(${value}, { M }))), { M })`;
}

export const isEqualCopy: Same = (a, b) =>
  Object.is(a, b) || (hasIdentity(b) && termKey.equals(a, b));

export const saveAndLoad: Action = (h, step) => {
  const source = savablePart(h, h.at(step.back));
  const name = h.script.variable('loaded');
  const loaded = h.script.act(
    () => `const ${name} = ${reloadedCode(source.code())};`,
    () => reloaded(h, source.dictionary()),
  );
  // By name, since a built-in module may be that of another copy of the package.
  h.script.observe(
    () => `${name}.module.name`,
    () => loaded.module.name,
    is(h.module.name),
  );
  h.script.observe(
    () => `[...${name}]`,
    () => [...loaded],
    h.pairs(source.entries, undefined, isEqualCopy),
  );
};
