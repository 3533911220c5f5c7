// Steps whose answer is somewhere along a walk: `some`, `every`, `findEntry`, `first` and `last`.
import { alike, is, type Pairs } from '../expectations.js';
import type { Action, History, Tracked } from '../history.js';
import type { Code } from '../script.js';
import { testOf } from './bulk.js';

/** Expects what `expected` makes of a plain walk, for a backend may choose its own order. */
function observeByWalk(
  h: History,
  { dictionary }: Tracked,
  code: Code,
  run: () => unknown,
  expected: (pairs: Pairs) => unknown,
): void {
  let wanted: unknown;
  // A backend may give back a copy of a key.
  const same = (a: unknown, b: unknown): boolean =>
    Array.isArray(a) && Array.isArray(b)
      ? a.length === b.length && a.every((item, i) => same(item, b[i]))
      : alike(a, b) || h.keyring.isCopy(a, b);
  h.script.observe(
    code,
    () => {
      wanted = expected([...dictionary]);
      return run();
    },
    { holds: (actual) => same(actual, wanted), explain: (actual) => is(wanted).explain(actual) },
  );
}

export const search: Action = (h, step) => {
  const version = h.at(step.back);
  const [code, test] = testOf(h, step);
  const method = (['some', 'every', 'findEntry'] as const)[step.other % 3];
  observeByWalk(
    h,
    version,
    () => `((calls) => [${version.name}.${method}((v, k) => (calls++, ${code()})), calls])(0)`,
    () => {
      let calls = 0;
      return [version.dictionary[method]((value, key) => (calls++, test(value, key))), calls];
    },
    (pairs) => {
      const stop = pairs.findIndex(([key, value]) => test(value, key) !== (method === 'every'));
      const answers = { some: stop >= 0, every: stop < 0, findEntry: pairs[stop] };
      return [answers[method], stop < 0 ? pairs.length : stop + 1];
    },
  );
};

export function observeEnds(h: History, version: Tracked): void {
  const { name, dictionary } = version;
  observeByWalk(
    h,
    version,
    () => `[${name}.first(), ${name}.last()]`,
    () => [dictionary.first(), dictionary.last()],
    (pairs) => [pairs[0], pairs.at(-1)],
  );
}

export const ends: Action = (h, step) => {
  const version = h.at(step.back);
  observeEnds(h, version);
  // The pairs are the caller's own.
  h.script.act(
    () => `${version.name}.first()?.fill(0);\n${version.name}.last()?.fill(0);`,
    () => [version.dictionary.first()?.fill(0), version.dictionary.last()?.fill(0)],
  );
  h.verify(version, 4);
};
