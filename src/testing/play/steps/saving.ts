import { termKey } from '../../../index.js';
import { decode, encode } from '../../../json/index.js';
import { is } from '../expectations.js';
import type { Action, History, Subject } from '../history.js';
import { hasIdentity } from '../literal.js';
import type { Entry } from '../model.js';

/** Given keys are only ever passed on as they are, so of those only primitives are saved. */
function canBeSaved(h: History, { key }: Entry): boolean {
  if (!hasIdentity(key)) return true;
  if (h.target.ownKeyOnly) return false;
  try {
    return h.module.key.equals(decode(encode(key)), key);
  } catch {
    return false;
  }
}

export const saveAndLoad: Action = (h, step) => {
  const { name, dictionary, entries } = h.at(step.back);
  const isSaved = entries.map((entry) => canBeSaved(h, entry));
  const saved = entries.filter((_, i) => isSaved[i]);
  const unsaved = entries.filter((_, i) => !isSaved[i]).map(({ key }) => key);
  const source = (): string =>
    unsaved.length ? `${name}.removeAll([${h.code(...unsaved)}])` : name;
  const modules = { M: h.module };
  const loadedName = h.script.variable('loaded');
  const loaded = h.script.act(
    () =>
      `const ${loadedName} = decode(JSON.parse(JSON.stringify(encode(${source()}, { M }))), { M });`,
    () => {
      const text = JSON.stringify(encode(dictionary.removeAll(unsaved), modules));
      return decode<Subject>(JSON.parse(text), modules);
    },
  );
  // By name, since a built-in module may be that of another copy of the package.
  h.script.observe(
    () => `${loadedName}.module.name`,
    () => loaded.module.name,
    is(h.module.name),
  );
  h.script.observe(
    () => `[...${loadedName}]`,
    () => [...loaded],
    h.pairs(saved, undefined, (a, b) => (hasIdentity(b) ? termKey.equals(a, b) : Object.is(a, b))),
  );
};
